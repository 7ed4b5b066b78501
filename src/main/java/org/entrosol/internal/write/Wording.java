package org.entrosol.internal.write;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.model.LimitedBy;

/**
 * The words that text adds to the columns' own labels.
 *
 * @param ph NaN if none was given
 */
record Wording(double temperatureC, double ph) {
    static final String MEASURED = "measured";

    private static final List<String> IONIZABLE = List.of("acid", "base", "ampholyte");

    /** The measurements that can replace each estimate. */
    private static final Map<Column<?>, List<Quantity>> MEASUREMENTS = Map.of(
            Columns.VM, List.of(Quantity.VM, Quantity.DENSITY, Quantity.SOLID_DENSITY),
            Columns.MP, List.of(Quantity.MP),
            Columns.BP, List.of(Quantity.BP),
            Columns.LOGP, List.of(Quantity.LOGP),
            Columns.S_GAS, List.of(Quantity.S_GAS));

    String heading(String group, List<String> flags) {
        return switch (group) {
            case "solubility" ->
                "Solubility in water at " + shortest(temperatureC) + " °C, "
                        + (flags.contains("calibrated") ? "with your calibration" : "neutral form");
            case "published" -> "From the published equations";
            case "fitted" -> "Physical properties";
            case "ions" -> "Ions, salts and complexes in water";
            default -> group.substring(0, 1).toUpperCase(Locale.ROOT) + group.substring(1);
        };
    }

    String label(Column<?> column) {
        return column == Columns.LOGS_PH ? "log S at pH " + shortest(ph) : column.label();
    }

    /** Says where a number comes from: a measurement, a fitted model or a paper. */
    static String origin(Column<?> column, List<String> flags) {
        if (column.group().equals(Columns.S_GAS_COBBLE.group())) {
            return column.source();
        }
        if (column != Columns.LOGS && !column.group().equals(Columns.MP.group())) {
            return "";
        }
        String origin = "estimated";
        for (Quantity quantity : MEASUREMENTS.getOrDefault(column, List.of())) {
            String name = quantity.name().toLowerCase(Locale.ROOT);
            if (flags.contains("measured_" + name)) {
                boolean direct = quantity != Quantity.DENSITY && quantity != Quantity.SOLID_DENSITY;
                return direct ? MEASURED : "from the measured " + quantity.meaning();
            }
            origin = flags.contains("bounded_" + name) ? "estimated within the given bound" : origin;
        }
        return origin;
    }

    /** Explains a value of {@code limited_by}. */
    static String verdict(String limitedBy) {
        return switch (LimitedBy.valueOf(limitedBy.toUpperCase(Locale.ROOT))) {
            case CRYSTAL -> "The crystal is hard to break up, so a lower melting point would help most.";
            case SOLVATION -> "Water solvates the molecule poorly, so a lower log P would help most.";
            case BOTH -> "The crystal and poor solvation both hold it down: lower the melting point or log P.";
            case NEITHER -> "Neither the crystal nor poor solvation holds the solubility down much.";
        };
    }

    /** Returns a printed value as a reader would write it. */
    String value(Column<?> column, String printed) {
        if (column.type() == Boolean.class) {
            return Boolean.parseBoolean(printed) ? "yes" : "no";
        }
        if (column == Columns.IONIZATION && Double.isNaN(ph) && IONIZABLE.contains(printed)) {
            return printed + "; give --ph and a pKa to count the charged form";
        }
        // Three figures of 8130.0 are significant. Its point is only for programs that guess a column's type.
        boolean concentration = column == Columns.SOLUBILITY_MG_ML || column == Columns.SOLUBILITY_UM;
        return concentration && printed.endsWith(".0") && printed.length() > "10.0".length()
                ? printed.substring(0, printed.length() - ".0".length())
                : printed;
    }

    /** Restores the symbols that our ASCII descriptions spell out. */
    static String symbols(String text) {
        return text.replace("deg C", "°C").replace("cm3", "cm³").replace("umol", "µmol");
    }

    private static String shortest(double value) {
        String text = Decimals.fixed(value, 2);
        int needless = text.endsWith(".00") ? ".00".length() : text.endsWith("0") ? 1 : 0;
        return text.substring(0, text.length() - needless);
    }
}
