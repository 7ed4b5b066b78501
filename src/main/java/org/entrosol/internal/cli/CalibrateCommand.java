package org.entrosol.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.internal.assay.Assay;
import org.entrosol.internal.assay.AssayReader;
import org.entrosol.internal.assay.CalibrationSummary;
import org.entrosol.internal.assay.Target;
import org.entrosol.internal.calibrate.Calibration;
import org.entrosol.internal.calibrate.CalibrationWriter;
import org.entrosol.internal.calibrate.Calibrator;
import org.entrosol.internal.calibrate.Dataset;
import org.entrosol.internal.calibrate.Measurement;
import org.entrosol.internal.calibrate.Property;
import org.entrosol.internal.calibrate.Validation;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.estimate.Conditions;
import org.entrosol.internal.pipeline.Inputs;
import org.entrosol.internal.write.Destinations;
import org.entrosol.internal.write.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a correction to the user's solubilities or melting points, and writes it as a file for {@code --model}. */
@Command(
        name = "calibrate",
        description = {
            "Fit a correction to your own log S or melting points, for use with --model.",
            "The file that it writes contains your structures and measurements."
        },
        footer = {
            "",
            "Examples:",
            "  entrosol calibrate assay.csv --observed logs=Sol --observed-unit uM -o ours.json",
            "  entrosol screen library.sdf --model ours.json"
        })
final class CalibrateCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "FILE", description = "Structures with measurements. Default: standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private AssayOptions assay = new AssayOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The calibration, as JSON. With -, the summary goes to standard error.")
    private Path output = Destinations.STANDARD_OUTPUT;

    @Option(names = "--intrinsic", description = "The solubilities are those of the neutral form, so --ph may be used.")
    private boolean intrinsic;

    @Option(names = "--temperature", paramLabel = "T", description = "Of the solubility assay, in deg C. Default: 25.")
    private @Nullable String temperature;

    @Option(names = "--as-drawn", description = "Keep counter-ions, solvents and charges.")
    private boolean asDrawn;

    @Option(names = "--quiet", description = "Print no summary.")
    private boolean quiet;

    @Mixin
    private InputOptions input = new InputOptions();

    CalibrateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        AssayReader reader = assay.reader();
        check(reader.targets());
        double temperatureC = OptionValues.temperatureC(temperature);
        Entrosol estimator = Entrosol.builder()
                .columns(reader.columns())
                .temperatureCelsius(temperatureC)
                .asDrawn(asDrawn)
                .build();
        try (Inputs inputs = input.openFiles(files, streams)) {
            Destinations.requireSeparate(Map.of("-o", output), AssayOptions.paths(inputs));
            try (OutputFile file = OutputFile.open(output, streams.out())) {
                List<Assay> assays = reader.read(inputs, estimator, input.threads(), streams::tell);
                Calibrator calibrator = new Calibrator(new Dataset(temperatureC, asDrawn, intrinsic, rows(assays)));
                calibrator.validations().forEach(CalibrateCommand::requireEnough);
                write(calibrator.calibration(), file);
                if (!quiet) {
                    summarize(assays, calibrator, file.name());
                }
            }
        }
        return 0;
    }

    private void check(List<Target> targets) {
        for (Target target : targets) {
            if (target.column() != Columns.LOGS && target.column() != Columns.MP) {
                throw new UsageException("only logs and mp_c can be calibrated, not " + target.name());
            }
        }
        if (!Dataset.CYCLE_INPUTS.containsAll(assay.measuredFields().keySet())) {
            throw new UsageException("--measured: only mp and logp bear on a calibration");
        }
    }

    private static Map<Property, List<Measurement>> rows(List<Assay> assays) {
        Map<Property, List<Measurement>> rows = new EnumMap<>(Property.class);
        for (Assay each : assays) {
            List<Measurement> measurements = each.measurements();
            if (measurements.size() > Dataset.MOST_MEASUREMENTS) {
                throw new RunException("a calibration takes at most " + Dataset.MOST_MEASUREMENTS + " values of "
                        + each.target().name() + ", not " + measurements.size() + "; use the most recent or a sample");
            }
            rows.put(each.target().property().orElseThrow(), measurements);
        }
        return rows;
    }

    private static void requireEnough(Property property, Validation validation) {
        if (!validation.hasEnoughData()) {
            throw new RunException("calibrating " + property.key() + " needs at least " + Validation.LEAST_COMPOUNDS
                    + " different compounds, " + Validation.LEAST_EXACT + " of them with exact values, but found "
                    + validation.compoundCount() + " and " + validation.exactCount()
                    + "; entrosol evaluate lists any rows that were left out");
        }
    }

    private static void write(Calibration calibration, OutputFile file) {
        try {
            CalibrationWriter.write(calibration, file.stream());
        } catch (IOException e) {
            throw file.failure(e);
        }
        file.commit();
    }

    private void summarize(List<Assay> assays, Calibrator calibrator, String fileName) {
        StringBuilder text = new StringBuilder();
        for (Assay each : assays) {
            text.append(CalibrationSummary.render(each, calibrator)).append('\n');
        }
        Calibration calibration = calibrator.calibration();
        double temperatureC = calibration.dataset().temperatureC();
        text.append("Wrote ").append(fileName).append(". It contains your structures and measurements.\n");
        text.append("Apply it with --model");
        if (temperatureC != Conditions.STANDARD.temperatureC()) {
            text.append(" and --temperature ").append(Decimals.fixed(temperatureC, 1));
        }
        text.append(calibration.includesPh() ? "; logs then predicts this assay, at its own pH.\n" : ".\n");
        if (Destinations.isStandardOutput(output)) {
            streams.err().print(text);
        } else {
            streams.print(text);
        }
    }
}
