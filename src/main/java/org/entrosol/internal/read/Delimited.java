package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.List;

/**
 * Cells as RFC 4180 defines them, with any delimiter.
 *
 * <p>A quote that the standard forbids is text, as it is to a spreadsheet: one inside an unquoted cell, and one that
 * ends the quoting before the cell ends.
 */
record Delimited(char delimiter) implements Dialect {
    static final char QUOTE = '"';

    static boolean canSeparate(char c) {
        return c > 0 && c <= '~' && c != QUOTE && c != '\n' && c != '\r';
    }

    @Override
    public List<String> cells(String row) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        while (start <= row.length()) {
            if (cells.size() == MAX_CELLS - 1) {
                cells.add(row.substring(start));
                break;
            }
            start = addCell(row, start, cells) + 1;
        }
        return cells;
    }

    /** Adds the cell that starts at an index, and returns its end. */
    private int addCell(String row, int start, List<String> cells) {
        int open = start;
        while (open < row.length() && row.charAt(open) == ' ' && delimiter != ' ') {
            open++;
        }
        int close = open < row.length() && row.charAt(open) == QUOTE ? closingQuote(row, open) : -1;
        int next = row.indexOf(delimiter, Math.max(start, close));
        int end = next < 0 ? row.length() : next;
        if (close >= 0 && row.substring(close + 1, end).isBlank()) {
            cells.add(row.substring(open + 1, close).replace("\"\"", "\""));
        } else {
            cells.add(row.substring(start, end));
        }
        return end;
    }

    private static int closingQuote(String row, int open) {
        int at = row.indexOf(QUOTE, open + 1);
        while (at >= 0 && at + 1 < row.length() && row.charAt(at + 1) == QUOTE) {
            at = row.indexOf(QUOTE, at + 2);
        }
        return at;
    }
}
