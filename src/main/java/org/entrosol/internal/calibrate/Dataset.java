package org.entrosol.internal.calibrate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.entrosol.internal.estimate.Conditions;
import org.entrosol.internal.estimate.Correction;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.estimate.Readings;
import org.jspecify.annotations.Nullable;

/**
 * All that a fit needs: the user's measurements and the conditions of their assay.
 *
 * @param temperatureC at which the solubilities were measured
 * @param asDrawn whether counter-ions and charges stay
 * @param intrinsic whether the solubilities are those of the neutral form
 */
public record Dataset(
        double temperatureC, boolean asDrawn, boolean intrinsic, Map<Property, List<Measurement>> measurements) {
    /** The most measurements of one property. Memory grows with them, and so does the time to refit on loading. */
    public static final int MOST_MEASUREMENTS = 50_000;

    /** The measured values that bear on a calibration. */
    public static final List<Quantity> CYCLE_INPUTS = List.of(Quantity.MP, Quantity.LOGP);

    public Dataset {
        Map<Property, List<Measurement>> ordered = new EnumMap<>(Property.class);
        measurements.forEach((property, rows) -> ordered.put(property, List.copyOf(rows)));
        measurements = Collections.unmodifiableMap(ordered);
    }

    /** Returns a test of whether a SMILES is, in any form, one of the structures with a value of the property. */
    public Predicate<String> holds(Property property) {
        Set<Long> seen = new HashSet<>();
        for (Measurement row : measurements.getOrDefault(property, List.of())) {
            identity(row.smiles()).ifPresent(seen::add);
        }
        return smiles ->
                !seen.isEmpty() && identity(smiles).filter(seen::contains).isPresent();
    }

    Conditions conditions(@Nullable Correction correction) {
        return new Conditions(temperatureC, Double.NaN, Double.NaN, asDrawn, correction);
    }

    private Optional<Long> identity(String smiles) {
        return Measurement.evaluate(smiles, Readings.NONE, conditions(null))
                .map(evaluation -> evaluation.fitted().prediction())
                .map(Descriptor::identity);
    }
}
