package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.internal.cli.Router.Share;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.filter.Filter;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.Inputs;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.pipeline.Pipeline;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.report.DeckReport;
import org.entrosol.internal.write.Destinations;
import org.entrosol.internal.write.OutputFormat;
import org.entrosol.internal.write.OutputPlan;
import org.entrosol.internal.write.RowWriter;

/** One run of {@code estimate} or {@code screen}: every check first, then the rows, then what there is to say. */
final class Screening {
    /** What differs between the two commands. */
    enum Purpose {
        /** A few structures, for a reader. A failure is told at once, and sets the exit code. */
        ESTIMATE,
        /** A library, for a program or a spreadsheet. Failures are rows, and a summary closes the run. */
        SCREEN
    }

    private static final Path STANDARD_INPUT_DEVICE = Path.of("/dev/stdin");

    private final boolean forReader;
    private final RunOptions options;
    private final OutputOptions output;
    private final Streams streams;
    private final OutputFormat format;
    private final OutputPlan.Options planOptions;
    private final Filter filter;
    private final MeasuredFields measured;
    private final int threads;

    /** Checks all that can be checked without the inputs, one of which may be a pipe that is slow to start. */
    Screening(Purpose purpose, RunOptions options, Streams streams) {
        this.forReader = purpose == Purpose.ESTIMATE;
        this.options = options;
        this.output = options.output;
        this.streams = streams;
        format = output.format(forReader ? OutputFormat.TEXT : OutputFormat.CSV);
        planOptions = output.planOptions(options.estimation, forReader);
        filter = new Filter(output.where(), !Double.isNaN(planOptions.ph()));
        measured = options.measurements.measuredFields();
        threads = options.input.threads();
        if (format == OutputFormat.XLSX && writesToTerminal()) {
            throw new UsageException("an xlsx file cannot be shown in a terminal; name a file with -o");
        }
    }

    /** Returns the exit code. */
    int run(Inputs inputs) {
        List<Input> list = inputs.list();
        filter.check(list);
        Destinations.requireSeparate(output.paths(), readFiles(list));
        OutputPlan plan = new OutputPlan(format, planOptions, list);
        Path rejects = output.rejects();
        OutputPlan rejectsPlan =
                rejects == null ? plan : new OutputPlan(output.rejectsFormat(rejects, format), planOptions, list);
        Entrosol estimator = options.estimation.estimator(columns(plan, rejectsPlan));
        Pipeline pipeline = new Pipeline(inputs, estimator, measured, threads);
        boolean showsProgress = streams.terminals().err() && !output.quiet() && !writesToTerminal();
        Progress progress = new Progress(streams.err(), showsProgress, inputs::fractionRead, System::nanoTime);
        Tally tally = Outputs.writeAll(output.paths().values(), streams, outputs -> {
            try (progress) {
                Router router = route(outputs, plan, rejectsPlan, list);
                Tally counts = router.run(pipeline, soFar -> progress.update(soFar.records()));
                if (readsPipe(list)) {
                    outputs.allowForSignal();
                }
                return counts;
            }
        });
        if (tally.records() > 0) {
            warnOfMissingFields(plan, rejectsPlan);
        }
        return conclude(tally, progress.seconds());
    }

    private Router route(Outputs outputs, OutputPlan plan, OutputPlan rejectsPlan, List<Input> inputs) {
        Router router = new Router(filter);
        // Standard error tells a reader of a failure, which need not be shown twice.
        boolean passedOnly = output.filters() || (forReader && format == OutputFormat.TEXT && writesToStandardOutput());
        router.send(passedOnly ? Share.PASSED : Share.ALL, outputs.start(output.output(), plan::open)::format);
        Path rejects = output.rejects();
        if (rejects != null) {
            router.send(Share.OTHERS, outputs.start(rejects, rejectsPlan::open)::format);
        }
        Path report = output.report();
        if (report != null) {
            RowWriter page = outputs.start(report, file -> new ReportOutput(inputs, options.settings(), filter, file));
            router.send(Share.ALL, page::format);
        }
        if (forReader) {
            router.send(Share.OTHERS, rows -> () -> tellFailures(rows));
        }
        return router;
    }

    private void tellFailures(List<Row> rows) {
        for (Row row : rows) {
            if (!row.isOk()) {
                streams.tell(row.message());
            }
        }
    }

    private Set<Column<?>> columns(OutputPlan plan, OutputPlan rejectsPlan) {
        Set<Column<?>> columns = new LinkedHashSet<>(plan.columns());
        columns.addAll(rejectsPlan.columns());
        columns.addAll(filter.columns());
        if (!output.where().isEmpty()) {
            columns.add(Columns.IONIZATION);
        }
        if (output.report() != null) {
            columns.addAll(DeckReport.COLUMNS);
        }
        return columns;
    }

    private static boolean readsPipe(List<Input> inputs) {
        for (Input input : inputs) {
            if (input.size() < 0) {
                return true;
            }
        }
        return false;
    }

    /** Standard input may be redirected from a file, and that is an input like any other. */
    private List<Path> readFiles(List<Input> inputs) {
        List<Path> files = new ArrayList<>();
        for (Input input : inputs) {
            files.add(input.path() == null ? STANDARD_INPUT_DEVICE : input.path());
        }
        Path model = options.estimation.model();
        if (model != null) {
            files.add(model);
        }
        return files;
    }

    /** A misspelt field of an SD file shows only at the end. It changes the results, so even a quiet run says so. */
    private void warnOfMissingFields(OutputPlan plan, OutputPlan rejectsPlan) {
        for (String warning : measured.warnings()) {
            streams.tell(warning);
        }
        for (String field : filter.missingFields()) {
            streams.tell("--where: no record has the field '" + field + "'");
        }
        for (String field : plan.missingFields()) {
            if (rejectsPlan.missingFields().contains(field)) {
                streams.tell("--keep-fields: no record that was written has the field '" + field + "'");
            }
        }
    }

    private int conclude(Tally tally, double seconds) {
        boolean fails = tally.failed() > 0 && (forReader || output.strict());
        if (!forReader && (fails || !output.quiet())) {
            for (String failure : tally.failures()) {
                streams.tell(failure);
            }
        }
        if (!output.quiet() && (!forReader || output.filters())) {
            streams.tell(tally.summary(output.filters(), seconds));
        }
        if (forReader && tally.records() == 0) {
            throw new RunException("the input holds no structure");
        }
        return fails ? Failures.FAILED : 0;
    }

    private boolean writesToStandardOutput() {
        return Destinations.isStandardOutput(output.output());
    }

    private boolean writesToTerminal() {
        return writesToStandardOutput() && streams.terminals().out();
    }
}
