package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells of a SMILES file: divided by tabs if the line has any, else by spaces. A CXSMILES block stays with its
 * SMILES, and no cell spans lines.
 *
 * @param width the number of cells that spaces divide a line into
 * @param textColumn the column that takes the spare words of a line, such as the name
 */
record Spaced(int width, int textColumn) implements Dialect {
    /** Makes a cell of every word, for looking at lines whose columns are not known yet. */
    static final Spaced WORDS = new Spaced(MAX_CELLS, MAX_CELLS - 1);

    private static final Delimited TABS = new Delimited('\t');

    @Override
    public char delimiter() {
        return ' ';
    }

    @Override
    public List<String> cells(String row) {
        String line = Text.trim(row);
        int firstEnd = wordEnd(line, 0);
        if (row.indexOf('\t') < 0) {
            return words(line, firstEnd);
        }
        String first = line.substring(0, firstEnd).replace('\t', ' ');
        boolean plain = row.charAt(0) != '\t' && (firstEnd == line.length() || line.charAt(firstEnd) == '\t');
        if (!plain && !Cells.resemblesSmiles(first)) {
            return TABS.cells(row);
        }
        List<String> cells = firstEnd < line.length() ? TABS.cells(afterGap(line, firstEnd)) : new ArrayList<>();
        cells.add(0, first);
        return cells;
    }

    private static String afterGap(String line, int from) {
        int at = from;
        while (line.charAt(at) == ' ') {
            at++;
        }
        return line.substring(line.charAt(at) == '\t' ? at + 1 : at);
    }

    private List<String> words(String line, int firstEnd) {
        List<String> cells = new ArrayList<>(2);
        int start = 0;
        while (cells.size() < textColumn && start < line.length()) {
            int end = start == 0 ? firstEnd : wordEnd(line, start);
            cells.add(line.substring(start, end));
            start = skipSpace(line, end);
        }
        if (start < line.length() || cells.isEmpty()) {
            addTextAndRest(line.substring(start), cells);
        }
        return cells;
    }

    /** Adds the text column, leaving one word for each column after it. */
    private void addTextAndRest(String rest, List<String> cells) {
        int after = width - 1 - textColumn;
        if (after == 0) {
            cells.add(rest);
            return;
        }
        List<String> words = WORDS.cells(rest);
        int textWords = Math.max(1, words.size() - after);
        cells.add(String.join(" ", words.subList(0, textWords)));
        cells.addAll(words.subList(textWords, words.size()));
    }

    /** Returns the end of the word at an index, or of the CXSMILES block that follows it. */
    private static int wordEnd(String line, int start) {
        int end = start;
        while (end < line.length() && !Text.isInvisible(line.charAt(end))) {
            end++;
        }
        int open = skipSpace(line, end);
        if (open == line.length() || line.charAt(open) != '|') {
            return end;
        }
        int close = line.indexOf('|', open + 1);
        return close > 0 && isExtension(line.substring(open + 1, close)) ? close + 1 : end;
    }

    /** Tells a CXSMILES block from a name between bars: its features are marked by signs, or are the lone flag r. */
    private static boolean isExtension(String content) {
        return content.isEmpty()
                || content.equals("r")
                || content.charAt(0) == '('
                || content.charAt(0) == '$'
                || (content.indexOf(':') > 0 && content.lastIndexOf(' ', content.indexOf(':')) < 0);
    }

    private static int skipSpace(String line, int from) {
        int at = from;
        while (at < line.length() && Text.isInvisible(line.charAt(at))) {
            at++;
        }
        return at;
    }
}
