package org.entrosol.internal.pipeline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.entrosol.Measurements;
import org.entrosol.internal.pipeline.Inputs.Batch;
import org.entrosol.internal.read.InputRecord;
import org.entrosol.internal.read.Notation;
import org.entrosol.internal.read.RawRecord;
import org.entrosol.internal.structure.Structures;
import org.jspecify.annotations.Nullable;

/** Gives one row for every record of the inputs, in order, with all the work on the workers. */
public final class Pipeline {
    private final Inputs inputs;
    private final Entrosol estimator;
    private final MeasuredFields measured;
    private final int threads;

    /** Throws a usage error if the measurements name a column that the inputs lack. */
    public Pipeline(Inputs inputs, Entrosol estimator, MeasuredFields measured, int threads) {
        measured.check(inputs.list());
        this.inputs = inputs;
        this.estimator = estimator;
        this.measured = measured;
        this.threads = threads;
    }

    /**
     * Runs to the end of the inputs, or to the first failure, which it throws.
     *
     * @param stage filters or formats the rows of one batch, all from one input; it runs on several threads at once
     * @param sink takes the stage's results in the order of the input, on one thread at a time
     */
    public <T> void run(Function<List<Row>, T> stage, Consumer<T> sink) {
        new OrderedWorkers<>(threads, inputs::next, batch -> stage.apply(estimate(batch)), sink).run();
    }

    private List<Row> estimate(Batch batch) {
        List<InputRecord> records = new ArrayList<>(batch.records().size());
        for (RawRecord raw : batch.records()) {
            records.add(raw.decode());
        }
        return estimate(estimator, measured, batch.firstNumber(), batch.input(), records);
    }

    /** Returns a row for each of some consecutive records, whatever goes wrong with them. */
    public static List<Row> estimate(
            Entrosol estimator, MeasuredFields measured, long firstNumber, Input input, List<InputRecord> records) {
        try {
            return estimateTogether(estimator, measured, firstNumber, input, records);
        } catch (RuntimeException | StackOverflowError e) {
            if (records.size() == 1) {
                String cause = "entrosol itself failed on this structure ("
                        + e.getClass().getSimpleName() + ")";
                return List.of(Row.failed(firstNumber, input, records.get(0), cause));
            }
            // One at a time, so that only the record at fault fails.
            List<Row> rows = new ArrayList<>(records.size());
            for (InputRecord record : records) {
                rows.addAll(estimate(estimator, measured, firstNumber + rows.size(), input, List.of(record)));
            }
            return rows;
        }
    }

    private static List<Row> estimateTogether(
            Entrosol estimator, MeasuredFields measured, long firstNumber, Input input, List<InputRecord> records) {
        List<@Nullable String> faults = new ArrayList<>(records.size());
        List<String> structures = new ArrayList<>(records.size());
        List<Measurements> measurements = new ArrayList<>(records.size());
        for (InputRecord record : records) {
            String fault = fault(record);
            faults.add(fault);
            if (fault == null) {
                structures.add(record.structure());
                measurements.add(measured.of(record));
            }
        }
        Iterator<Estimate> estimates =
                estimator.estimateAll(structures, measurements).iterator();
        List<Row> rows = new ArrayList<>(records.size());
        for (int index = 0; index < records.size(); index++) {
            String fault = faults.get(index);
            rows.add(
                    fault == null
                            ? Row.of(firstNumber + index, input, records.get(index), estimates.next())
                            : Row.failed(firstNumber + index, input, records.get(index), fault));
        }
        return rows;
    }

    private static @Nullable String fault(InputRecord record) {
        // The API tells a molblock by its line breaks. One cut down to its title must not pass for a SMILES.
        boolean cut = record.error() == null
                && record.notation() == Notation.MOLBLOCK
                && !Structures.hasSeveralLines(record.structure());
        return cut ? "the record ends before its atoms" : record.error();
    }
}
