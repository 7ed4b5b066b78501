package org.entrosol.internal.read;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a table's row ends. A quoted cell may span lines, but an unclosed quote costs only its own row. */
final class QuotedRows {
    private static final String UNCLOSED_QUOTE = "a quote is opened and never closed";

    /** This many whole rows inside one quoted cell show that the quote was a mistake. */
    private static final int SWALLOWED_ROWS = 2;

    private final LineScanner lines;
    private final Dialect dialect;
    private final @Nullable Layout layout;
    private final QuoteState quotes;

    /** The lines of the row in hand, after its first, that could be rows themselves. */
    private int wholeRows;

    QuotedRows(LineScanner lines, Dialect dialect, @Nullable Layout layout) {
        this.lines = lines;
        this.dialect = dialect;
        this.layout = layout;
        this.quotes = new QuoteState(dialect.delimiter());
    }

    /**
     * Moves the scanner from a row's first line to its last. If a quote never closes, that is the end of the molblock
     * that it holds, or else the first line.
     *
     * @return null, or the reason why the row has no proper end
     */
    @Nullable
    String moveToLastLine() throws IOException {
        quotes.start(lines);
        if (!quotes.isOpen()) {
            return null;
        }
        long start = lines.lineStart();
        Place lastSureLine = new Place(start, lines.line());
        wholeRows = 0;
        boolean afterMolblock = false;
        while (quotes.isOpen()) {
            String fault = followNextLine(start, afterMolblock);
            if (fault != null) {
                lastSureLine.restore(lines);
                lines.next();
                return fault;
            }
            afterMolblock = wholeRows == 0
                    && quotes.isOpen()
                    && lines.startsWith(SdLines.END)
                    && !lines.text().contains("\"");
            if (afterMolblock) {
                lastSureLine = new Place(lines.lineStart(), lines.line());
            }
        }
        return null;
    }

    private @Nullable String followNextLine(long rowStart, boolean afterMolblock) throws IOException {
        int width = layout == null ? Dialect.MAX_CELLS : layout.width();
        if (quotes.cells() > 2 * width || !lines.next()) {
            return UNCLOSED_QUOTE;
        }
        if (lines.isOversized() || lines.lineEnd() - rowStart > Chunk.MAX_BYTES) {
            return UNCLOSED_QUOTE + " within the limit of 10 MB for a record";
        }
        quotes.follow(lines);
        wholeRows += isWholeRow() ? 1 : 0;
        boolean misfit = !quotes.isOpen() && wholeRows > 0 && quotes.cells() != width;
        boolean runaway = quotes.closedEarly() || wholeRows == SWALLOWED_ROWS || (afterMolblock && startsNextRow());
        return misfit || runaway ? UNCLOSED_QUOTE : null;
    }

    /** Below a molblock, a quote that comes after a delimiter opens the next row's cell. */
    private boolean startsNextRow() {
        String text = lines.text();
        int quote = text.indexOf(Delimited.QUOTE);
        return quote > 0 && text.charAt(quote - 1) == dialect.delimiter();
    }

    private boolean isWholeRow() {
        if (layout == null) {
            return false;
        }
        List<String> cells = dialect.cells(lines.text());
        return cells.size() == layout.width() && Cells.isTellingStructure(Cells.at(cells, layout.structureColumn()));
    }
}
