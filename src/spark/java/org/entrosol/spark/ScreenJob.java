package org.entrosol.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.read.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit}: from SMILES, SD, CSV, TSV or Parquet files to a folder of Parquet files. */
@Command(
        name = "spark-submit entrosol-spark.jar",
        description = "Screen a library on a cluster, from SMILES, SD, CSV, TSV or Parquet files.",
        footer = {"", "Example:", "  spark-submit entrosol-spark.jar library.sdf -o screened.parquet"},
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ScreenJob {
    private static final int FAILED = 1;
    private static final int USAGE = 2;
    private static final String PARQUET_SIGNATURE = "PAR1";

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, folders or globs.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "-o", required = true, paramLabel = "FOLDER", description = "For the Parquet files; must be new.")
    private String output = "";

    @Option(names = "--columns", paramLabel = "A,B", description = "Columns or groups to compute.")
    private @Nullable String columns;

    @Option(names = "--keep-fields", split = ",", paramLabel = "FIELD", description = "Or none. Default: a table's.")
    private @Nullable List<String> keepFields;

    @Option(names = "--structure-column", paramLabel = "COLUMN", description = "Default: detected.")
    private @Nullable String structureColumn;

    @Option(names = "--id-column", paramLabel = "COLUMN", description = "Default: detected.")
    private @Nullable String idColumn;

    @Option(names = "--measured", paramLabel = "NAME=FIELD", description = "As in mp=MeltingPoint. May be repeated.")
    private Map<String, String> measured = new LinkedHashMap<>();

    @Option(names = "--temperature", paramLabel = "T", description = "In deg C. Default: 25.")
    private double temperatureC = Settings.STANDARD.temperatureC();

    @Option(names = "--ph", paramLabel = "PH", description = "Adds logs_ph.")
    private double ph = Settings.STANDARD.ph();

    @Option(names = "--as-drawn", description = "Keep counter-ions, solvents and charges.")
    private boolean asDrawn;

    @Option(names = "--model", paramLabel = "FILE", description = "A calibration, on the driver's disk.")
    private @Nullable Path model;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private ScreenJob() {}

    /**
     * Runs the job. The exit code is 0 if it finished, even with bad records, 1 if it could not, and 2 for wrong usage.
     *
     * @param args as {@code --help} lists them
     */
    public static void main(String[] args) {
        int exitCode = run(args, System.out, System.err);
        SparkSession.getDefaultSession().foreach(spark -> {
            spark.stop();
            return spark;
        });
        // A cluster manager takes any call of exit for a failure.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    static int run(String[] args, PrintStream out, PrintStream err) {
        ScreenJob job = new ScreenJob();
        CommandLine line = new CommandLine(job).setExpandAtFiles(false);
        try {
            line.parseArgs(args);
            if (job.help) {
                line.usage(out, CommandLine.Help.Ansi.OFF);
            } else {
                job.screen();
            }
            return 0;
        } catch (Exception e) {
            err.println("entrosol: " + describe(e));
            return e instanceof ParameterException || e instanceof UsageException ? USAGE : FAILED;
        }
    }

    /** Finds our own message where Spark has wrapped a task's failure, and else takes the first line. */
    private static String describe(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RunException) {
                return String.valueOf(cause.getMessage());
            }
        }
        boolean isForeseen = failure instanceof IllegalArgumentException
                || failure instanceof ParameterException
                || failure instanceof UncheckedIOException
                || failure instanceof SparkThrowable;
        String text = isForeseen ? String.valueOf(failure.getMessage()) : failure.toString();
        return text.lines().findFirst().orElse("");
    }

    private void screen() throws IOException {
        EntrosolSpark entrosol = entrosol();
        SparkSession spark = SparkSession.builder().getOrCreate();
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        var folder = new org.apache.hadoop.fs.Path(output);
        if (folder.getFileSystem(hadoop).exists(folder)) {
            throw new RunException("cannot write " + output + ": it exists; remove it or name another folder");
        }
        List<StoredFile> files = StoredFile.list(inputs, hadoop);
        ReadOptions options = new ReadOptions(null, structureColumn, idColumn, null, null);
        Dataset<Row> screened = areParquet(files, hadoop)
                ? screenParquet(spark, entrosol)
                : new TextScreen(entrosol, options, keepFields).run(spark, files);
        screened.write().parquet(output);
    }

    private EntrosolSpark entrosol() {
        EntrosolSpark entrosol =
                EntrosolSpark.create().withTemperatureCelsius(temperatureC).withPh(ph);
        for (Map.Entry<String, String> field : measured.entrySet()) {
            entrosol = entrosol.withMeasured(field.getKey(), field.getValue());
        }
        entrosol = columns == null ? entrosol : entrosol.withColumns(columns);
        entrosol = model == null ? entrosol : entrosol.withCalibration(model);
        return asDrawn ? entrosol.asDrawn() : entrosol;
    }

    private static boolean areParquet(List<StoredFile> files, Configuration hadoop) throws IOException {
        int count = 0;
        for (StoredFile file : files) {
            count += file.startsWith(PARQUET_SIGNATURE, hadoop) ? 1 : 0;
        }
        if (count > 0 && count < files.size()) {
            throw new UsageException("Parquet files cannot be screened together with other files");
        }
        return count > 0;
    }

    private Dataset<Row> screenParquet(SparkSession spark, EntrosolSpark entrosol) {
        if (keepFields != null || idColumn != null) {
            throw new UsageException("--keep-fields and --id-column do not apply to Parquet, whose columns all stay");
        }
        Dataset<Row> frame = spark.read().option("mergeSchema", true).parquet(inputs.toArray(String[]::new));
        return entrosol.transform(frame, structureColumn == null ? onlyStructureColumn(frame) : structureColumn);
    }

    private static String onlyStructureColumn(Dataset<Row> frame) {
        List<String> candidates = Arrays.stream(frame.columns())
                .filter(name -> name.matches("(?i).*smiles.*|structure|molblock|molfile"))
                .toList();
        if (candidates.size() != 1) {
            throw new UsageException(
                    "name the structures with --structure-column, one of " + String.join(", ", frame.columns()));
        }
        return candidates.get(0);
    }
}
