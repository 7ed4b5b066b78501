package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.write.ColumnChoice;
import org.entrosol.internal.write.Destinations;
import org.entrosol.internal.write.OutputFormat;
import org.entrosol.internal.write.OutputPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which rows and columns {@code estimate} and {@code screen} write, and where. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Its extension names the format; add .gz to compress. Default: standard output.")
    private String output = "-";

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv, tsv, sdf, jsonl, xlsx or text.")
    private @Nullable OutputFormat format;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            description = "Exactly these columns or groups, default or all. See entrosol columns.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--keep-fields",
            paramLabel = "A,B",
            description = "Input columns to write first, all or none. Default: all of a table's, none of an SD "
                    + "file's unless SD is written.")
    private List<String> keepFields = new ArrayList<>();

    @Option(
            names = "--prefix",
            paramLabel = "TEXT",
            description = "Goes before each of our names. Default: entrosol_ in SD files, else none.")
    private @Nullable String prefix;

    @Option(names = "--output-header", negatable = true, description = "Whether a table starts with its names.")
    private @Nullable Boolean header;

    @Option(
            names = "--raw-text",
            description = "In CSV and TSV, put no apostrophe before text that looks like a formula.")
    private boolean rawText;

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description = "Write only the rows that pass, as in 'logs > -4 and not flags has mixture'. field:NAME is "
                    + "a column of yours.")
    private List<String> where = new ArrayList<>();

    @Option(names = "--rejects", paramLabel = "FILE", description = "Write the rejected and failed rows here.")
    private @Nullable String rejects;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write an HTML report on every record.")
    private @Nullable String report;

    @Option(names = "--strict", description = "Exit with 1 if a record fails.")
    private boolean strict;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress and no summary.")
    private boolean quiet;

    Path output() {
        return path("-o", output);
    }

    @Nullable
    Path rejects() {
        return rejects == null ? null : path("--rejects", rejects);
    }

    @Nullable
    Path report() {
        return report == null ? null : path("--report", report);
    }

    /** Returns every path that will be written, by its option. */
    Map<String, Path> paths() {
        Map<String, Path> paths = new LinkedHashMap<>();
        paths.put(Destinations.isStandardOutput(output()) ? "the results" : "-o", output());
        if (rejects != null) {
            paths.put("--rejects", path("--rejects", rejects));
        }
        if (report != null) {
            paths.put("--report", path("--report", report));
        }
        return paths;
    }

    OutputFormat format(OutputFormat fallback) {
        return format != null ? format : OutputFormat.of(output(), fallback);
    }

    /** {@code --format} is that of the main output, so a rejects file goes by its own extension first. */
    OutputFormat rejectsFormat(Path file, OutputFormat main) {
        try {
            return OutputFormat.of(file, main);
        } catch (UsageException e) {
            if (format == null) {
                throw e;
            }
            return format;
        }
    }

    OutputPlan.Options planOptions(EstimationOptions estimation, boolean showsAllThatApplies) {
        double ph = estimation.ph();
        ColumnChoice choice = new ColumnChoice(columns, estimation.units(), !Double.isNaN(ph), showsAllThatApplies);
        return new OutputPlan.Options(
                choice, keepFields, prefix, header == null || header, rawText, estimation.temperatureC(), ph);
    }

    List<String> where() {
        return where;
    }

    /** Returns whether the main output holds only the rows that pass. */
    boolean filters() {
        return !where.isEmpty() || rejects != null;
    }

    boolean strict() {
        return strict;
    }

    boolean quiet() {
        return quiet;
    }

    private static Path path(String option, String name) {
        if (name.isEmpty() || name.endsWith("/")) {
            throw new UsageException(option + " takes the name of a file, not '" + name + "'");
        }
        return Path.of(name);
    }
}
