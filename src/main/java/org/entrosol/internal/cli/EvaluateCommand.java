package org.entrosol.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.internal.assay.AssayReader;
import org.entrosol.internal.assay.Assessment;
import org.entrosol.internal.assay.AssessmentFormat;
import org.entrosol.internal.assay.AssessmentPage;
import org.entrosol.internal.assay.Target;
import org.entrosol.internal.calibrate.CalibrationReader;
import org.entrosol.internal.calibrate.Dataset;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.Inputs;
import org.entrosol.internal.write.Destinations;
import org.entrosol.internal.write.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores estimates against the user's measurements. */
@Command(
        name = "evaluate",
        description = "Score any estimated column against your own measurements.",
        footer = {
            "",
            "Examples:",
            "  entrosol evaluate assay.csv --observed logs=Sol --observed-unit uM",
            "  entrosol evaluate assay.sdf --observed mp_c=MP --model ours.json --report parity.html"
        })
final class EvaluateCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "FILE", description = "Structures with measurements. Default: standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private AssayOptions assay = new AssayOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "For the scores. Default: standard output.")
    private Path output = Destinations.STANDARD_OUTPUT;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, csv, tsv or json. Default: by -o, else text.")
    private @Nullable AssessmentFormat format;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write an HTML page with a parity plot.")
    private @Nullable Path report;

    @Option(names = "--quiet", description = "With csv and tsv, do not count the rows on standard error.")
    private boolean quiet;

    @Mixin
    private EstimationOptions estimation = new EstimationOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    EvaluateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        AssayReader reader = assay.reader();
        reader.targets().forEach(this::check);
        Entrosol estimator = estimation.estimator(reader.columns());
        try (Inputs inputs = input.openFiles(files, streams)) {
            protect(inputs);
            try (OutputFile scores = OutputFile.open(output, streams.out());
                    OutputFile page = report == null ? null : OutputFile.open(report, streams.out())) {
                List<Assessment> assessments = assess(reader, inputs, estimator);
                if (page != null) {
                    String source = inputs.list().stream().map(Input::name).collect(Collectors.joining(", "));
                    page.write(AssessmentPage.render(assessments, source));
                    page.commit();
                }
                scores.write(format().render(assessments));
                scores.commit();
                if (!quiet) {
                    format().remarks(assessments).forEach(streams::tell);
                }
            }
        }
        return 0;
    }

    private List<Assessment> assess(AssayReader reader, Inputs inputs, Entrosol estimator) {
        Path model = estimation.model();
        // The estimator has read the file already, and a pipe cannot be read twice.
        Dataset calibration =
                model == null || !Files.isRegularFile(model) ? null : CalibrationReader.readDataset(model);
        return reader.read(inputs, estimator, input.threads(), streams::tell).stream()
                .map(each -> new Assessment(each, estimation.temperatureC(), calibration))
                .toList();
    }

    private void check(Target target) {
        String inUnits = target.column().name(estimation.units());
        if (!inUnits.equals(target.name())
                && target.name().equals(target.column().name())) {
            throw new UsageException("with --units cal, name the column " + inUnits + " in --observed");
        }
        if (target.column() == Columns.LOGS_PH && Double.isNaN(estimation.ph())) {
            throw new UsageException("logs_ph needs --ph");
        }
        if (target.column() == Columns.LOGS && !Double.isNaN(estimation.ph())) {
            streams.tell("--ph does not change logs; to score an assay at that pH, name logs_ph in --observed");
        }
    }

    private void protect(Inputs inputs) {
        Map<String, Path> outputs = new LinkedHashMap<>(Map.of("-o", output));
        if (report != null) {
            outputs.put("--report", report);
        }
        List<Path> read = new ArrayList<>(AssayOptions.paths(inputs));
        Path model = estimation.model();
        if (model != null) {
            read.add(model);
        }
        Destinations.requireSeparate(outputs, read);
    }

    private AssessmentFormat format() {
        if (format != null) {
            return format;
        }
        String name = output.toString().toUpperCase(Locale.ROOT).replaceFirst("\\.GZ$", "");
        for (AssessmentFormat candidate : AssessmentFormat.values()) {
            if (name.endsWith("." + candidate.name())) {
                return candidate;
            }
        }
        return AssessmentFormat.TEXT;
    }
}
