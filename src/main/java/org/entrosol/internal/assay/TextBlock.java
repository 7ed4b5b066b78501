package org.entrosol.internal.assay;

import java.util.List;
import java.util.Map;
import org.entrosol.internal.assay.Skip.Reason;

/** Text about one assay for a terminal: a heading, and indented lines and tables below it. */
final class TextBlock {
    private static final String INDENT = "  ";
    private static final int EXAMPLES = 5;

    private final StringBuilder text = new StringBuilder();

    /** Starts with what is compared, and an account of every row. */
    TextBlock(Assay assay) {
        Target target = assay.target();
        String unit = target.observedUnit().isEmpty() ? "" : ", read as " + target.observedUnit();
        text.append(target.label() + " against the field '" + Wording.excerpt(target.field()) + "'" + unit + "\n");
        line(assay.account());
        for (Map.Entry<Reason, List<Skip>> group : assay.skipsByReason().entrySet()) {
            List<Skip> rows = group.getValue();
            line(INDENT + rows.size() + " " + group.getKey().phrase());
            rows.stream().limit(EXAMPLES).forEach(skip -> line(INDENT + INDENT + skip.describe()));
            if (rows.size() > EXAMPLES) {
                line(INDENT + INDENT + "and " + (rows.size() - EXAMPLES) + " more");
            }
        }
    }

    TextBlock line(String line) {
        text.append(INDENT).append(line.stripTrailing()).append('\n');
        return this;
    }

    /** Adds a gap and the lines, if there are any. */
    TextBlock paragraph(List<String> lines) {
        if (!lines.isEmpty()) {
            text.append('\n');
            lines.forEach(this::line);
        }
        return this;
    }

    /** Adds a gap and a table, whose first column is set to the left and the others to the right. */
    TextBlock table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        return paragraph(rows.stream().map(row -> align(row, widths)).toList());
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String align(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = row.get(column);
            String padding = " ".repeat(widths[column] - cell.length());
            line.append(column == 0 ? cell + padding : INDENT + padding + cell);
        }
        return line.toString();
    }
}
