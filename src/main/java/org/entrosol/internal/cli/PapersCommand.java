package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.papers.Comparison;
import org.entrosol.internal.papers.ComparisonCsv;
import org.entrosol.internal.papers.ComparisonText;
import org.entrosol.internal.papers.PaperTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lets anyone check the published methods against the printed tables. */
@Command(
        name = "papers",
        description = {
            "Recompute the papers' tables, beside the printed and observed values.",
            "Each row is estimated from its SMILES by the same code as screen, in the paper's own units."
        },
        footer = {"", "Examples:", "  entrosol papers", "  entrosol papers cobble1 marcus --format csv"})
final class PapersCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        CSV
    }

    private final Streams streams;

    @Parameters(
            paramLabel = "TABLE",
            description = "The start of a table's name: cobble3, yalkowsky, cobble1, abdelhalim, marcus. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|csv", description = "Default: text.")
    private Format format = Format.TEXT;

    PapersCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        List<PaperTable> tables = names.isEmpty()
                ? PaperTable.all()
                : names.stream()
                        .flatMap(name -> matching(name).stream())
                        .distinct()
                        .toList();
        List<Comparison> comparisons =
                tables.stream().flatMap(table -> table.recompute().stream()).toList();
        streams.print(format == Format.CSV ? ComparisonCsv.of(comparisons) : ComparisonText.of(comparisons));
        return 0;
    }

    private static List<PaperTable> matching(String name) {
        String start = name.toLowerCase(Locale.ROOT).replace("abdel-halim", "abdelhalim");
        List<PaperTable> tables = PaperTable.all().stream()
                .filter(table -> table.name().startsWith(start))
                .toList();
        if (tables.isEmpty()) {
            List<String> known = PaperTable.all().stream().map(PaperTable::name).toList();
            throw new UsageException("unknown table '" + name + "'; use one of " + String.join(", ", known));
        }
        return tables;
    }
}
