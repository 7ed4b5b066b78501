package org.entrosol.internal.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a SMILES file or a table into rows. A quoted cell may span lines, but an unclosed quote costs only its own. */
final class RowSplitter implements Splitter {
    private static final String UNCLOSED_QUOTE = "a quote is opened and never closed";

    /** Marks the start and end of a block that was copied from a chat or a wiki. */
    private static final String CODE_FENCE = "```";

    /** This many whole rows inside one quoted cell show that the quote was a mistake. */
    private static final int SWALLOWED_ROWS = 2;

    private final LineScanner lines;
    private final Dialect dialect;
    private final @Nullable Layout layout;
    private final boolean everyLine;
    private final QuoteState quotes;
    private final byte[] header;
    private long boundary;

    /**
     * Prepares to split from the scanner's position.
     *
     * @param layout the columns, or null while they are being detected
     * @param header the bytes of the header, which joined files repeat; none if there is no header
     * @param everyLine whether empty lines and comments are records too
     */
    RowSplitter(LineScanner lines, Dialect dialect, @Nullable Layout layout, byte[] header, boolean everyLine) {
        this.lines = lines;
        this.dialect = dialect;
        this.layout = layout;
        this.header = header;
        this.everyLine = everyLine;
        this.quotes = new QuoteState(dialect.delimiter());
    }

    /** Returns a splitter for the first rows, whose columns are not known yet. */
    static RowSplitter forSample(LineScanner lines, Dialect dialect) {
        return new RowSplitter(lines, dialect, null, new byte[0], false);
    }

    @Override
    public long boundary() {
        return boundary;
    }

    @Override
    public long offset() {
        return lines.offset(lines.position());
    }

    @Override
    public Splitter on(LineScanner part) {
        return new RowSplitter(part, dialect, layout, header, everyLine);
    }

    @Override
    public @Nullable Chunk next() throws IOException {
        while (true) {
            lines.release(lines.position());
            if (!lines.next() || (layout == null && lines.lineStart() > TextSample.MAX_BYTES)) {
                return null;
            }
            if (everyLine || lines.isOversized() || !(isEmptyRow() || isComment() || lines.startsWith(CODE_FENCE))) {
                Chunk row = row();
                if (header.length == 0 || !repeatsHeader(row.bytes())) {
                    boundary = row.offset();
                    return row;
                }
            }
        }
    }

    private boolean repeatsHeader(byte[] row) {
        int mark = row.length - header.length;
        return (mark == 0 || (mark == Streams.UTF8_MARK_BYTES && row[0] < 0))
                && Arrays.equals(row, mark, row.length, header, 0, header.length);
    }

    /** A lone pair of quotes is not empty: that is how a table of one column writes a missing value. */
    private boolean isEmptyRow() {
        boolean quoted = false;
        boolean divided = false;
        byte previous = 0;
        for (int i = 0; i < lines.length(); i++) {
            byte b = lines.at(i);
            if (b == Delimited.QUOTE && previous != b && i + 1 < lines.length() && lines.at(i + 1) == b) {
                quoted = true;
                i++;
            } else if (b == dialect.delimiter()) {
                divided = true;
            } else if (Byte.toUnsignedInt(b) > ' ') {
                return false;
            }
            previous = b;
        }
        return divided || !quoted;
    }

    /** A row may start with the sign too, as an ID or a header does, so a line with all its cells is no comment. */
    private boolean isComment() {
        int indent = lines.indent();
        if (indent == lines.length() || lines.at(indent) != '#') {
            return false;
        }
        String text = lines.text().strip();
        List<String> cells = dialect.cells(text);
        if (layout == null) {
            return text.startsWith("# ") && (dialect instanceof Spaced || cells.size() == 1);
        }
        String structure = Cells.at(cells, layout.structureColumn());
        if (isSpreadsheetError(structure)) {
            return false;
        }
        if (layout.structureColumn() == 0 && (dialect instanceof Spaced || layout.width() == 1)) {
            return true;
        }
        return cells.size() < layout.width() && (layout.structureColumn() == 0 || !Cells.resemblesSmiles(structure));
    }

    /** Recognizes #N/A, #REF! and their like, which stand where a formula failed to find a structure. */
    private static boolean isSpreadsheetError(String cell) {
        return cell.matches("#(N/A|NV|[A-Z/0]+[!?])");
    }

    private Chunk row() throws IOException {
        long start = lines.lineStart();
        long line = lines.line();
        long end = lines.lineEnd();
        String fault = lines.isOversized() ? Chunk.OVERSIZED : null;
        if (fault == null && dialect instanceof Delimited) {
            quotes.start(lines);
            if (quotes.isOpen()) {
                long second = lines.position();
                fault = readQuotedLines(start);
                if (fault == null) {
                    end = lines.lineEnd();
                } else {
                    lines.rewind(second, line + 1);
                }
            }
        }
        return new Chunk(lines.copy(start, end), lines.offset(start), line, fault);
    }

    /** Reads to the end of a row that spans lines. Returns null, or the reason why it has no end. */
    private @Nullable String readQuotedLines(long start) throws IOException {
        int widest = layout == null ? Dialect.MAX_CELLS : layout.width();
        int wholeRows = 0;
        while (quotes.isOpen()) {
            if (quotes.cells() > 2 * widest || !lines.next()) {
                return UNCLOSED_QUOTE;
            }
            if (lines.isOversized() || lines.lineEnd() - start > Chunk.MAX_BYTES) {
                return UNCLOSED_QUOTE + " within the limit of 10 MB for a record";
            }
            quotes.follow(lines);
            wholeRows += isWholeRow() ? 1 : 0;
            if (quotes.closedEarly() || wholeRows == SWALLOWED_ROWS) {
                return UNCLOSED_QUOTE;
            }
        }
        return wholeRows > 0 && layout != null && quotes.cells() != widest ? UNCLOSED_QUOTE : null;
    }

    private boolean isWholeRow() {
        if (layout == null) {
            return false;
        }
        List<String> cells = dialect.cells(lines.text());
        return cells.size() == layout.width() && Cells.isTellingStructure(Cells.at(cells, layout.structureColumn()));
    }
}
