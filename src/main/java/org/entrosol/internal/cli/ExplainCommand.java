package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.explain.Explainer;
import org.entrosol.internal.explain.Explanation;
import org.entrosol.internal.explain.ExplanationText;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.Inputs;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.pipeline.Pipeline;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.report.ExplanationPage;
import org.entrosol.internal.write.Destinations;
import org.entrosol.internal.write.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entrosol explain}: each count, equation, term and atom behind an estimate. */
@Command(
        description = {
            "Show the counts, equations, terms and atoms behind an estimate.",
            "Given several structures, it also shows what changed from the first."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  entrosol explain 'CCCCOC(=O)c1ccc(N)cc1' --mp 58",
            "  entrosol explain lead.mol analogues.smi -o why.html"
        })
final class ExplainCommand implements Callable<Integer>, TakesOperands {
    /** The layouts, each with the most structures that it takes. */
    enum Format {
        TEXT(1000),
        HTML(100);

        private final int mostStructures;

        Format(int mostStructures) {
            this.mostStructures = mostStructures;
        }
    }

    private final Streams streams;

    @Parameters(paramLabel = "STRUCTURE", description = "SMILES strings or files; - is standard input.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private Path output = Destinations.STANDARD_OUTPUT;

    @Option(
            names = "--format",
            paramLabel = "text|html",
            description = "Default: html if FILE ends in .html, else text.")
    private @Nullable Format format;

    @Mixin
    private final EstimationOptions estimation = new EstimationOptions();

    @Mixin
    private final MeasurementOptions measurements = new MeasurementOptions();

    @Mixin
    private final InputOptions input = new InputOptions();

    ExplainCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void setOperands(List<String> operands) {
        arguments = operands;
    }

    @Override
    public Integer call() {
        Entrosol estimator = estimation.estimator(Columns.all());
        MeasuredFields measured = measurements.measuredFields();
        try (Inputs inputs = input.openStructuresOrFiles(arguments, streams)) {
            Destinations.requireSeparate(Map.of("-o", output), filesRead(inputs));
            try (OutputFile file = OutputFile.open(output, streams.out())) {
                List<Row> rows = read(new Pipeline(inputs, estimator, measured, input.threads()));
                measured.warnings().forEach(streams::tell);
                List<String> failures = rows.stream()
                        .filter(row -> !row.isOk())
                        .map(Row::message)
                        .toList();
                failures.forEach(streams::tell);
                if (failures.size() < rows.size()) {
                    file.write(layOut(explain(rows, estimator, measured), failures));
                    file.commit();
                }
                return failures.isEmpty() ? 0 : Failures.FAILED;
            }
        }
    }

    private List<Path> filesRead(Inputs inputs) {
        return Stream.concat(inputs.list().stream().map(Input::path), Stream.of(estimation.model()))
                .filter(Objects::nonNull)
                .toList();
    }

    private List<Row> read(Pipeline pipeline) {
        int most = format().mostStructures;
        List<Row> rows = new ArrayList<>();
        pipeline.run(batch -> batch, batch -> {
            rows.addAll(batch);
            if (rows.size() > most) {
                throw new UsageException("explain takes at most " + most + " structures for "
                        + format().name().toLowerCase(Locale.ROOT) + "; for a library, use screen --report");
            }
        });
        if (rows.isEmpty()) {
            throw new RunException("the input has no structure to explain");
        }
        return rows;
    }

    private List<Explanation> explain(List<Row> rows, Entrosol estimator, MeasuredFields measured) {
        Explainer explainer = new Explainer(
                estimator,
                estimation.temperatureC(),
                estimation.ph(),
                estimation.molality(),
                estimation.asDrawn(),
                estimation.units());
        return rows.stream()
                .filter(Row::isOk)
                .map(row -> explainer.explain(row, measured.of(row.record())))
                .toList();
    }

    private String layOut(List<Explanation> explanations, List<String> failures) {
        if (format() == Format.TEXT) {
            return ExplanationText.of(explanations);
        }
        ExplanationPage page = new ExplanationPage();
        page.warning().ifPresent(streams::tell);
        return page.html(explanations, failures);
    }

    private Format format() {
        if (format != null) {
            return format;
        }
        return output.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?(\\.gz)?") ? Format.HTML : Format.TEXT;
    }
}
