package org.entrosol.internal.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a SMILES file or a table into rows. It passes over empty rows, comments and repeats of the header. */
final class RowSplitter implements Splitter {
    /** Marks the start and end of a block that was copied from a chat or a wiki. */
    private static final String CODE_FENCE = "```";

    private final LineScanner lines;
    private final Dialect dialect;
    private final @Nullable Layout layout;
    private final boolean everyLine;
    private final QuotedRows quotedRows;
    private final byte[] header;
    private long boundary;
    private boolean afterLooseMolblock;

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
        this.quotedRows = new QuotedRows(lines, dialect, layout);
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
        String fault = lines.isOversized() ? Chunk.OVERSIZED : null;
        // A molblock whose opening quote was lost still has its closing one, which must not open a cell.
        boolean closingQuote = afterLooseMolblock && lines.startsWith("\"");
        afterLooseMolblock = lines.startsWith(SdLines.END);
        if (fault == null && dialect instanceof Delimited && !closingQuote) {
            fault = quotedRows.moveToLastLine();
        }
        return new Chunk(lines.copy(start, lines.lineEnd()), lines.offset(start), line, fault);
    }
}
