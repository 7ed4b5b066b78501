package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.estimate.FlagCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Describes the columns and the flags. */
@Command(
        name = "columns",
        description = "List the columns: name, unit, standard state, meaning and source.",
        footer = {"", "Examples:", "  entrosol columns solubility", "  entrosol columns --flags"})
final class ColumnsCommand implements Callable<Integer> {
    private static final int NAME_WIDTH = 30;

    private enum Format {
        TEXT,
        CSV,
        TSV
    }

    private final Streams streams;

    @Parameters(paramLabel = "NAME", description = "Columns or groups, or default. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--flags", description = "List the codes of the flags column instead.")
    private boolean flags;

    @Option(names = "--format", paramLabel = "text|csv|tsv", description = "Default: text.")
    private Format format = Format.TEXT;

    @Option(names = "--units", paramLabel = "si|cal", description = "For entropies and energies. Default: si.")
    private Units units = Units.SI;

    ColumnsCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        List<Column<?>> columns = Columns.select(names.isEmpty() ? "all" : String.join(",", names));
        streams.print(flags ? flagList() : format == Format.TEXT ? columnText(columns) : columnTable(columns));
        return 0;
    }

    private String columnText(List<Column<?>> columns) {
        List<Column<?>> defaults = Columns.select("default");
        StringBuilder text = new StringBuilder();
        String group = "";
        for (Column<?> column : columns) {
            if (!column.group().equals(group)) {
                group = column.group();
                text.append(group).append('\n');
            }
            text.append(entry((defaults.contains(column) ? "* " : "  ") + column.name(units), column.meaning()));
            List<String> facts = new ArrayList<>(List.of(column.unit(units), column.standardState(), column.source()));
            facts.removeIf(String::isEmpty);
            text.append(entry("", "[" + String.join("; ", facts) + "]"));
        }
        return text.append("\n* written by default\n").toString();
    }

    private String columnTable(List<Column<?>> columns) {
        List<Column<?>> defaults = Columns.select("default");
        StringBuilder text =
                new StringBuilder(row("name", "group", "default", "unit", "standard_state", "meaning", "source"));
        for (Column<?> column : columns) {
            text.append(row(
                    column.name(units),
                    column.group(),
                    String.valueOf(defaults.contains(column)),
                    column.unit(units),
                    column.standardState(),
                    column.meaning(),
                    column.source()));
        }
        return text.toString();
    }

    private String flagList() {
        StringBuilder text = new StringBuilder(format == Format.TEXT ? "" : row("code", "meaning"));
        for (Map.Entry<String, String> flag : FlagCatalogue.meanings().entrySet()) {
            text.append(
                    format == Format.TEXT
                            ? entry(flag.getKey(), flag.getValue())
                            : row(flag.getKey(), flag.getValue()));
        }
        return text.toString();
    }

    private static String entry(String name, String text) {
        return name + " ".repeat(Math.max(1, NAME_WIDTH - name.length())) + text + "\n";
    }

    /** Our own descriptions hold no quote, tab or line break, so a comma is all that needs quoting. */
    private String row(String... cells) {
        List<String> row = new ArrayList<>(List.of(cells));
        if (format == Format.CSV) {
            row.replaceAll(cell -> cell.contains(",") ? '"' + cell + '"' : cell);
        }
        return String.join(format == Format.CSV ? "," : "\t", row) + "\n";
    }
}
