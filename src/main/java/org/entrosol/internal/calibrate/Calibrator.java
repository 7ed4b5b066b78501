package org.entrosol.internal.calibrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.entrosol.internal.estimate.Correction;
import org.entrosol.internal.estimate.Evaluation;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.model.SolubilityCycle;
import org.jspecify.annotations.Nullable;

/**
 * Fits a dataset with this release's model. The result depends neither on the order of the rows nor on the machine.
 * Structures that the model cannot estimate are left out, and stay in the dataset for a release that can.
 */
public final class Calibrator {
    private final Dataset dataset;
    private final Map<Property, Validation> validations = new EnumMap<>(Property.class);

    /** Does all the fitting. */
    public Calibrator(Dataset dataset) {
        this.dataset = dataset;
        dataset.measurements()
                .forEach(
                        (property, rows) -> validations.put(property, new Validation(property, merge(property, rows))));
    }

    public Map<Property, Validation> validations() {
        return Collections.unmodifiableMap(validations);
    }

    public Calibration calibration() {
        Map<Property, Fit> fits = new EnumMap<>(Property.class);
        validations.forEach((property, validation) -> fits.put(property, validation.fit()));
        return new Calibration(dataset, fits);
    }

    /** Returns one compound for each structure. Their order, that of a hash, shuffles them for the folds. */
    private List<Compound> merge(Property property, List<Measurement> rows) {
        Validation melting = validations.get(Property.MP_C);
        Correction earlier = melting == null ? null : new UnseenMeltingPoints(melting);
        Map<Long, List<Compound>> replicates = new TreeMap<>();
        for (Measurement row : rows) {
            compound(property, row, earlier)
                    .ifPresent(compound -> replicates
                            .computeIfAbsent(compound.identity(), identity -> new ArrayList<>(1))
                            .add(compound));
        }
        return replicates.values().stream().map(Compound::median).toList();
    }

    private Optional<Compound> compound(Property property, Measurement row, @Nullable Correction earlier) {
        return row.evaluate(dataset.conditions(null)).map(plain -> {
            Prediction prediction = Objects.requireNonNull(plain.fitted().prediction());
            Evaluation base = earlier == null
                    ? plain
                    : row.evaluate(dataset.conditions(earlier)).orElseThrow();
            boolean solubility = property == Property.LOGS;
            return new Compound(
                    Descriptor.identity(prediction),
                    new Descriptor(property, plain.parent().molecule(), prediction).trimmed(),
                    row.observed(),
                    solubility ? plain.solubility().logS() : prediction.mpC(),
                    solubility ? base.solubility().logS() : prediction.mpC(),
                    solubility ? SolubilityCycle.maxLogS(prediction.vm()) : Double.POSITIVE_INFINITY,
                    property.halfWidth(prediction));
        });
    }

    /**
     * The calibrated melting points as a new compound would get them. If a compound's own melting point had shaped its
     * crystal term, the cross-validated error of log S would be too low.
     */
    private static final class UnseenMeltingPoints implements Correction {
        private final Fit fit;
        private final Map<Long, Double> outOfFold;

        UnseenMeltingPoints(Validation melting) {
            fit = melting.fit();
            outOfFold = melting.outOfFoldChanges();
        }

        @Override
        public String version() {
            return "";
        }

        @Override
        public boolean includesPh() {
            return false;
        }

        @Override
        public Shift meltingPoint(Molecule parent, Prediction prediction) {
            Shift shift = fit.shift(Property.MP_C, parent, prediction);
            return new Shift(
                    outOfFold.getOrDefault(Descriptor.identity(prediction), shift.change()), shift.halfWidth());
        }

        @Override
        public @Nullable Shift logS(Molecule parent, Prediction prediction) {
            return null;
        }
    }
}
