package org.entrosol;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.entrosol.internal.calibrate.CalibrationReader;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.estimate.Conditions;
import org.entrosol.internal.estimate.Correction;
import org.entrosol.internal.estimate.Evaluation;
import org.entrosol.internal.estimate.Remarks;
import org.entrosol.internal.structure.Drawing;
import org.entrosol.internal.structure.Structures;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtomContainer;

/**
 * Estimates entropies and solubility from a structure. Immutable, and safe to share among threads.
 *
 * <pre>{@code
 * Entrosol entrosol = Entrosol.builder().columns(Columns.LOGS, Columns.LIMITED_BY).build();
 * Estimate aspirin = entrosol.estimate("CC(=O)Oc1ccccc1C(=O)O", Measurements.none().with("mp", 135));
 * Optional<Double> logS = aspirin.get(Columns.LOGS);
 * }</pre>
 *
 * <p>A bad structure throws nothing: it gives an {@link Estimate} that is not ok and names the cause.
 */
public final class Entrosol {
    /** So many structures pass each stage together, which keeps its code and tables in the processor's caches. */
    private static final int GROUP = 32;

    private final List<Column<?>> columns;
    private final int[] slots;
    private final boolean wantsIons;
    private final Conditions conditions;

    private Entrosol(List<Column<?>> columns, Conditions conditions) {
        this.columns = columns;
        this.conditions = conditions;
        slots = new int[Columns.all().size()];
        Arrays.fill(slots, -1);
        boolean ions = false;
        for (int slot = 0; slot < columns.size(); slot++) {
            slots[columns.get(slot).index()] = slot;
            ions |= columns.get(slot).group().equals(Columns.IONS);
        }
        wantsIons = ions;
    }

    /** {@return an estimator of every column, at 25 °C} */
    public static Entrosol create() {
        return builder().build();
    }

    /** {@return a builder that starts with the settings of {@link #create}} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return the columns that each estimate holds} */
    public List<Column<?>> columns() {
        return columns;
    }

    /**
     * {@return the estimate from the structure alone}
     *
     * @param structure a SMILES string, or a V2000 or V3000 molblock
     */
    public Estimate estimate(String structure) {
        return estimate(structure, Measurements.none());
    }

    /**
     * {@return the estimate, with measured values in place of the estimated ones}
     *
     * @param structure a SMILES string, or a V2000 or V3000 molblock
     * @param measurements what is known of the compound
     */
    public Estimate estimate(String structure, Measurements measurements) {
        return estimateAll(List.of(structure), List.of(measurements)).get(0);
    }

    /**
     * {@return an estimate for each structure, in order} This is faster than one at a time, and gives the same values.
     *
     * @param structures SMILES strings or molblocks
     * @param measurements what is known of each compound
     * @throws IllegalArgumentException if the lists differ in length
     */
    public List<Estimate> estimateAll(List<String> structures, List<Measurements> measurements) {
        if (structures.size() != measurements.size()) {
            throw new IllegalArgumentException(
                    structures.size() + " structures have " + measurements.size() + " sets of measurements");
        }
        List<Estimate> estimates = new ArrayList<>(structures.size());
        for (int start = 0; start < structures.size(); start += GROUP) {
            int end = Math.min(start + GROUP, structures.size());
            estimates.addAll(estimateGroup(structures.subList(start, end), measurements.subList(start, end)));
        }
        return estimates;
    }

    /**
     * {@return the estimate from the structure alone}
     *
     * @param molecule a CDK molecule, which is left as it is
     */
    public Estimate estimate(IAtomContainer molecule) {
        return estimate(molecule, Measurements.none());
    }

    /**
     * {@return the estimate, with measured values in place of the estimated ones}
     *
     * @param molecule a CDK molecule, which is left as it is
     * @param measurements what is known of the compound
     */
    public Estimate estimate(IAtomContainer molecule, Measurements measurements) {
        Objects.requireNonNull(molecule, "molecule");
        try {
            return evaluate(List.of(Structures.container(molecule)), List.of(measurements))
                    .get(0);
        } catch (StructureException e) {
            return failure(e, "");
        }
    }

    private List<Estimate> estimateGroup(List<String> structures, List<Measurements> measurements) {
        @Nullable Estimate[] failures = new Estimate[structures.size()];
        List<Drawing> drawings = new ArrayList<>(failures.length);
        List<Measurements> ofDrawings = new ArrayList<>(failures.length);
        for (int index = 0; index < failures.length; index++) {
            String structure = structures.get(index);
            try {
                drawings.add(Structures.parse(structure));
                ofDrawings.add(measurements.get(index));
            } catch (StructureException e) {
                boolean oneLine = structure.indexOf('\n') < 0 && structure.indexOf('\r') < 0;
                failures[index] = failure(e, oneLine ? structure.strip() : "");
            }
        }
        List<Estimate> estimates = evaluate(drawings, ofDrawings);
        for (int index = 0; index < failures.length; index++) {
            Estimate failure = failures[index];
            if (failure != null) {
                estimates.add(index, failure);
            }
        }
        return estimates;
    }

    private List<Estimate> evaluate(List<Drawing> drawings, List<Measurements> measurements) {
        Evaluation[] evaluations = new Evaluation[drawings.size()];
        @Nullable Object[][] values = new Object[evaluations.length][];
        for (int index = 0; index < evaluations.length; index++) {
            evaluations[index] =
                    new Evaluation(drawings.get(index), measurements.get(index).readings(), conditions, wantsIons);
            values[index] = new Object[columns.size()];
        }
        for (int slot = 0; slot < columns.size(); slot++) {
            ColumnSpec spec = columns.get(slot).spec();
            for (int index = 0; index < evaluations.length; index++) {
                values[index][slot] = spec.valueFor(evaluations[index]);
            }
        }
        List<Estimate> estimates = new ArrayList<>(evaluations.length);
        for (int index = 0; index < evaluations.length; index++) {
            estimates.add(new Estimate(columns, slots, values[index], true, evaluations[index].remarksOnDemand()));
        }
        return estimates;
    }

    private Estimate failure(StructureException cause, String smiles) {
        String message = String.valueOf(cause.getMessage());
        @Nullable Object[] values = new Object[columns.size()];
        put(values, Columns.RECORD, 1L);
        put(values, Columns.STATUS, "error");
        put(values, Columns.MESSAGE, message);
        if (!smiles.isEmpty()) {
            put(values, Columns.INPUT_SMILES, smiles);
        }
        Remarks remarks = Remarks.of(message);
        return new Estimate(columns, slots, values, false, () -> remarks);
    }

    private <T> void put(@Nullable Object[] values, Column<T> column, T value) {
        if (slots[column.index()] >= 0) {
            values[slots[column.index()]] = value;
        }
    }

    /** Chooses the columns and conditions. Not for use by several threads. */
    public static final class Builder {
        private List<Column<?>> columns = Columns.all();
        private double temperatureC = Conditions.STANDARD.temperatureC();
        private double ph = Double.NaN;
        private double molality = Double.NaN;
        private boolean asDrawn;
        private @Nullable Path calibration;

        private Builder() {}

        /**
         * Computes these columns alone, which saves time.
         *
         * @param columns the columns, of which a repeated one counts once
         * @return this builder
         */
        public Builder columns(Collection<? extends Column<?>> columns) {
            this.columns = List.copyOf(new LinkedHashSet<>(columns));
            return this;
        }

        /**
         * Computes these columns alone, which saves time.
         *
         * @param columns the columns, of which a repeated one counts once
         * @return this builder
         */
        public Builder columns(Column<?>... columns) {
            return columns(Arrays.asList(columns));
        }

        /**
         * Sets the temperature of the crystal term, of the ideal solubility and of a measured vapour pressure.
         *
         * @param temperature in °C; 25 by default
         * @return this builder
         */
        public Builder temperatureCelsius(double temperature) {
            temperatureC = temperature;
            return this;
        }

        /**
         * Sets the pH of {@link Columns#LOGS_PH}. An ionizable molecule also needs a measured pKa.
         *
         * @param ph from 0 to 14
         * @return this builder
         */
        public Builder ph(double ph) {
            this.ph = ph;
            return this;
        }

        /**
         * Sets the concentration of a salt, from which its activity coefficient follows.
         *
         * @param molality in mol/kg; infinite dilution by default
         * @return this builder
         */
        public Builder molality(double molality) {
            this.molality = molality;
            return this;
        }

        /**
         * Says whether counter-ions, solvents and charges stay.
         *
         * @param asDrawn false, the default, to estimate the neutral parent
         * @return this builder
         */
        public Builder asDrawn(boolean asDrawn) {
            this.asDrawn = asDrawn;
            return this;
        }

        /**
         * Applies a calibration, which {@link #build} reads.
         *
         * @param file written by {@code entrosol calibrate}
         * @return this builder
         */
        public Builder calibration(Path file) {
            calibration = file;
            return this;
        }

        /**
         * {@return the estimator}
         *
         * @throws IllegalArgumentException if a setting is out of range, or the calibration rules out a pH
         * @throws java.io.UncheckedIOException if the calibration is unreadable, damaged or from a newer release
         */
        public Entrosol build() {
            Correction correction = calibration == null ? null : CalibrationReader.read(calibration);
            return new Entrosol(columns, new Conditions(temperatureC, ph, molality, asDrawn, correction));
        }
    }
}
