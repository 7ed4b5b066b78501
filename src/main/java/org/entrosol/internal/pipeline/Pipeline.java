package org.entrosol.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.entrosol.Entrosol;
import org.entrosol.internal.pipeline.Inputs.Batch;
import org.entrosol.internal.read.InputRecord;
import org.entrosol.internal.read.Notation;
import org.entrosol.internal.read.RawRecord;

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
        List<Row> rows = new ArrayList<>(batch.records().size());
        for (RawRecord raw : batch.records()) {
            rows.add(estimate(estimator, measured, batch.firstNumber() + rows.size(), batch.input(), raw.decode()));
        }
        return rows;
    }

    /** Returns the row of one record, whatever goes wrong with it. */
    public static Row estimate(
            Entrosol estimator, MeasuredFields measured, long number, Input input, InputRecord record) {
        String unreadable = record.error();
        if (unreadable != null) {
            return Row.failed(number, input, record, unreadable);
        }
        // The API tells a molblock by its line breaks. One cut down to its title must not pass for a SMILES.
        String structure = record.structure();
        if (record.notation() == Notation.MOLBLOCK && structure.strip().indexOf('\n') < 0) {
            return Row.failed(number, input, record, "the record ends before its atoms");
        }
        try {
            return Row.of(number, input, record, estimator.estimate(structure, measured.of(record)));
        } catch (RuntimeException | StackOverflowError e) {
            String fault = e.getClass().getSimpleName();
            return Row.failed(number, input, record, "entrosol itself failed on this structure (" + fault + ")");
        }
    }
}
