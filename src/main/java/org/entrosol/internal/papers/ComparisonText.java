package org.entrosol.internal.papers;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Decimals;

/** Comparisons as aligned text, closed by a summary of their mean deviations. */
public final class ComparisonText {
    private static final int NUMBER_WIDTH = 10;
    private static final int MEAN_WIDTH = 18;
    private static final String ABSENT = "-";

    private ComparisonText() {}

    public static String of(List<Comparison> comparisons) {
        StringBuilder text = new StringBuilder();
        for (Comparison comparison : comparisons) {
            text.append(table(comparison)).append('\n');
        }
        return text.append(summary(comparisons)).toString();
    }

    private static String table(Comparison comparison) {
        int width = comparison.lines().stream()
                .mapToInt(line -> line.name().length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder(comparison.table() + ": " + heading(comparison) + "\n");
        text.append(comparison.source()).append('\n');
        text.append(row("", width, List.of("ours", "printed", "observed"), NUMBER_WIDTH, ""));
        for (Comparison.Line line : comparison.lines()) {
            List<String> cells = numbers(comparison.decimals(), line.ours(), line.printed(), line.observed());
            text.append(row(line.name(), width, cells, NUMBER_WIDTH, line.note()));
        }
        List<String> means = means(comparison);
        text.append("  Mean absolute deviation: ours from printed " + means.get(0) + ", ours from observed "
                + means.get(1) + ", printed from observed " + means.get(2) + "\n");
        return text + (comparison.remark().isEmpty() ? "" : "  " + comparison.remark() + "\n");
    }

    private static String summary(List<Comparison> comparisons) {
        int width = comparisons.stream()
                .mapToInt(comparison -> heading(comparison).length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder("Mean absolute deviations\n");
        text.append(row("", width, List.of("ours-printed", "ours-observed", "printed-observed"), MEAN_WIDTH, ""));
        String table = "";
        for (Comparison comparison : comparisons) {
            if (!comparison.table().equals(table)) {
                table = comparison.table();
                text.append(table).append('\n');
            }
            text.append(row(heading(comparison), width, means(comparison), MEAN_WIDTH, ""));
        }
        return text.toString();
    }

    private static String heading(Comparison comparison) {
        return comparison.quantity() + ", " + comparison.unit();
    }

    private static List<String> means(Comparison comparison) {
        return numbers(
                comparison.decimals(),
                comparison.oursFromPrinted(),
                comparison.oursFromObserved(),
                comparison.printedFromObserved());
    }

    private static List<String> numbers(int decimals, double... values) {
        List<String> cells = new ArrayList<>();
        for (double value : values) {
            cells.add(Double.isNaN(value) ? ABSENT : Decimals.fixed(value, decimals));
        }
        return cells;
    }

    private static String row(String name, int nameWidth, List<String> cells, int cellWidth, String note) {
        StringBuilder row = new StringBuilder("  " + name + " ".repeat(nameWidth - name.length()));
        for (String cell : cells) {
            row.append(" ".repeat(Math.max(1, cellWidth - cell.length()))).append(cell);
        }
        return row + (note.isEmpty() ? "" : "  " + note) + "\n";
    }
}
