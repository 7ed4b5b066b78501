package org.entrosol.internal.assay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Measurements;
import org.entrosol.internal.calibrate.Dataset;
import org.entrosol.internal.calibrate.Observation;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.estimate.ReadingParser;
import org.entrosol.internal.pipeline.Inputs;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.pipeline.Pipeline;
import org.entrosol.internal.pipeline.Row;

/** Estimates the inputs just as {@code screen} does, and sets each target's measurements beside the estimates. */
public final class AssayReader {
    private final List<Target> targets;
    private final Map<Quantity, String> measuredFields;

    /** {@code measuredFields} names the fields whose values replace estimates. */
    public AssayReader(List<Target> targets, Map<Quantity, String> measuredFields) {
        this.targets = targets;
        this.measuredFields = measuredFields;
    }

    public List<Target> targets() {
        return targets;
    }

    /** Returns what the estimator must compute. */
    public List<Column<?>> columns() {
        List<Column<?>> columns =
                new ArrayList<>(List.of(Columns.INPUT_SMILES, Columns.MOLAR_MASS, Columns.IN_DOMAIN, Columns.LOGS));
        for (Target target : targets) {
            columns.add(target.column());
            columns.addAll(target.interval());
        }
        return columns;
    }

    /** Returns an assay for each target. */
    public List<Assay> read(Inputs inputs, Entrosol estimator, int threads, Consumer<String> warnings) {
        targets.forEach(target -> MeasuredFields.requireField("--observed", target.field(), inputs.list()));
        MeasuredFields measured = new MeasuredFields(Measurements.none(), measuredFields);
        List<AssayBuilder> builders = targets.stream().map(AssayBuilder::new).toList();
        new Pipeline(inputs, estimator, measured, threads)
                .run(rows -> rows, rows -> rows.forEach(row -> add(row, builders)));
        measured.warnings().forEach(warnings);
        return builders.stream().map(AssayBuilder::build).toList();
    }

    private void add(Row row, List<AssayBuilder> builders) {
        if (!row.isOk()) {
            builders.forEach(builder -> builder.addFailure(row));
            return;
        }
        Sample sample = new Sample(
                row.number(),
                row.id(),
                row.get(Columns.INPUT_SMILES).orElse(""),
                row.get(Columns.MOLAR_MASS).orElse(Double.NaN),
                row.get(Columns.IN_DOMAIN).orElse(false),
                row.flags(),
                cycleInputs(row));
        builders.forEach(builder -> builder.add(row, sample));
    }

    private Map<Quantity, Observation> cycleInputs(Row row) {
        Map<Quantity, Observation> values = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Dataset.CYCLE_INPUTS) {
            String field = measuredFields.get(quantity);
            String text = field == null ? null : MeasuredFields.valueOf(row.record(), field);
            if (text != null) {
                Observation.of(ReadingParser.parse(quantity, text)).ifPresent(value -> values.put(quantity, value));
            }
        }
        return Map.copyOf(values);
    }
}
