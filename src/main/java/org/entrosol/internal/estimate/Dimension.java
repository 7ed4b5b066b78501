package org.entrosol.internal.estimate;

import java.util.Map;
import org.entrosol.internal.equation.Constants;

/** What kind of quantity a measurement is, and so which units it may be written in. */
enum Dimension {
    TEMPERATURE("deg C", Map.of("c", 1.0, "celsius", 1.0)) {
        @Override
        double convert(double value, String unit) {
            return switch (unit) {
                case "k" -> value - Constants.ZERO_CELSIUS_K;
                case "f" -> (value - 32) / 1.8;
                default -> super.convert(value, unit);
            };
        }
    },
    VOLUME("cm3/mol", Map.of("cm3/mol", 1.0, "ml/mol", 1.0, "l/mol", 1e3, "m3/mol", 1e6)),
    DENSITY("g/cm3", Map.of("g/cm3", 1.0, "g/ml", 1.0, "g/cc", 1.0, "kg/l", 1.0, "kg/m3", 1e-3, "g/l", 1e-3)),
    ENTROPY(
            "J/(mol K)",
            Map.of(
                    "j/molk", 1.0,
                    "j/mol/k", 1.0,
                    "j/kmol", 1.0,
                    "cal/molk", Constants.JOULES_PER_CALORIE,
                    "cal/mol/k", Constants.JOULES_PER_CALORIE,
                    "cal", Constants.JOULES_PER_CALORIE,
                    "eu", Constants.JOULES_PER_CALORIE)),
    PRESSURE(
            "Pa",
            Map.of(
                    "pa", 1.0,
                    "hpa", 1e2,
                    "kpa", 1e3,
                    "mbar", 1e2,
                    "bar", 1e5,
                    "atm", Constants.ATMOSPHERE_PA,
                    "mmhg", 133.322,
                    "torr", 133.322)),
    LENGTH("angstrom", Map.of("a", 1.0, "å", 1.0, "angstrom", 1.0, "pm", 0.01, "nm", 10.0)),
    NUMBER("", Map.of());

    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, Double> factors;

    Dimension(String unit, Map<String, Double> factors) {
        this.unit = unit;
        this.factors = factors;
    }

    /** Returns the unit of a bare number. */
    String unit() {
        return unit;
    }

    /** Converts from a unit, spelled in lower case and without punctuation. Returns NaN if it is unknown. */
    double convert(double value, String unit) {
        return unit.isEmpty() ? value : value * factors.getOrDefault(unit, Double.NaN);
    }
}
