package org.entrosol.internal.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts an SD file at each {@code $$$$} line and, where one is missing, at the header of the next molblock. */
final class SdSplitter implements Splitter {
    /** A power of two that spans an item's header, a molblock's header, its counts line and its first atom. */
    private static final int RECENT_LINES = 8;

    /** How far back a header is looked for in a record that is too large to hold. */
    private static final int LOOK_BACK_BYTES = 1 << 16;

    private static final int TITLE_BYTES = 200;

    private final LineScanner lines;
    private final long[] recentStarts = new long[RECENT_LINES];
    private long boundary;
    private boolean afterDelimiter = true;

    // The record in hand. Line numbers are 0 until such a line is seen.
    private long start;
    private long firstLine;
    private long countsLine;
    private long endLine;
    private long itemHeaderLine;
    private long firstTextLine;
    private byte @Nullable [] oversizedTitle;

    SdSplitter(LineScanner lines) {
        this.lines = lines;
    }

    @Override
    public long boundary() {
        return boundary;
    }

    @Override
    public Splitter on(LineScanner part) {
        return new SdSplitter(part);
    }

    @Override
    public @Nullable Chunk next() throws IOException {
        begin();
        while (lines.next()) {
            long lineStart = lines.lineStart();
            recentStarts[slot(lines.line())] = lineStart;
            if (SdLines.isDelimiter(lines) && !(followsItemHeader() && isValue())) {
                afterDelimiter = true;
                return lacksEnd() ? withEnd(chunk(lineStart)) : chunk(lineStart);
            }
            long nextRecord = inspectLine();
            if (nextRecord > firstLine) {
                long end = recentStarts[slot(nextRecord)];
                lines.rewind(end, nextRecord);
                return chunk(end);
            }
            limitSize();
        }
        return firstTextLine == 0 ? null : chunk(lines.position());
    }

    private void begin() {
        start = lines.position();
        firstLine = lines.line() + 1;
        countsLine = 0;
        endLine = 0;
        itemHeaderLine = 0;
        firstTextLine = 0;
        oversizedTitle = null;
        lines.release(start);
        if (afterDelimiter) {
            boundary = lines.offset(start);
            afterDelimiter = false;
        }
    }

    private boolean followsItemHeader() {
        return itemHeaderLine > 0 && itemHeaderLine == lines.line() - 1;
    }

    /** Tells a price band of four dollars from a delimiter: after its blank line the data items go on, or end. */
    private boolean isValue() throws IOException {
        long position = lines.lineStart();
        long line = lines.line();
        boolean value = lines.next()
                && lines.isBlank()
                && lines.next()
                && (SdLines.isItemHeader(lines) || SdLines.isDelimiter(lines));
        lines.rewind(position, line);
        return lines.next() && value;
    }

    /** Notes the line's part in the record. Returns the first line of the next record if it shows one, else 0. */
    private long inspectLine() {
        long line = lines.line();
        if (firstTextLine == 0 && !lines.isBlank()) {
            firstTextLine = line;
        }
        if (lines.length() == 0) {
            return 0;
        }
        if (SdLines.isItemHeader(lines)) {
            itemHeaderLine = line;
        } else if (lines.startsWith(SdLines.END)) {
            endLine = line;
        } else if (SdLines.isVersionedCounts(lines)) {
            return inspectCounts(line);
        } else if (endLine > countsLine && SdLines.isAtom(lines)) {
            return inspectCounts(line - 1);
        }
        return 0;
    }

    private long inspectCounts(long line) {
        long title = line - SdLines.HEADER_LINES;
        boolean second =
                endLine > 0 || oversizedTitle != null || (countsLine > 0 ? title > countsLine : followsDebris(title));
        boolean insideItem = itemHeaderLine > 0 && itemHeaderLine >= title - 1;
        countsLine = line;
        if (!second || insideItem) {
            return 0;
        }
        long first = Math.max(title, endLine + 1);
        while (first < lines.line() && lines.lineStart() - recentStarts[slot(first)] > LOOK_BACK_BYTES) {
            first++;
        }
        return first;
    }

    /** Tells the remains of a record that was cut above its counts line from a header with a line too many. */
    private boolean followsDebris(long title) {
        if (firstTextLine >= title) {
            return false;
        }
        byte[] second = lines.copy(recentStarts[slot(title + 1)], recentStarts[slot(title + 2)]);
        return title - firstTextLine >= SdLines.HEADER_LINES || SdLines.isProgram(Text.decode(second));
    }

    private void limitSize() {
        if (oversizedTitle == null && (lines.position() - start > Chunk.MAX_BYTES || lines.isOversized())) {
            oversizedTitle = lines.copy(start, start + TITLE_BYTES);
        }
        if (oversizedTitle != null) {
            lines.release(Math.max(start, lines.lineStart() - LOOK_BACK_BYTES));
        }
    }

    private Chunk chunk(long end) {
        return oversizedTitle == null
                ? new Chunk(lines.copy(start, end), lines.offset(start), firstLine, null)
                : new Chunk(oversizedTitle, lines.offset(start), firstLine, Chunk.OVERSIZED);
    }

    /** Old programs write no last line of the molblock. The delimiter shows that the record was not cut there. */
    private boolean lacksEnd() {
        return endLine == 0 && itemHeaderLine == 0 && firstTextLine > 0 && oversizedTitle == null;
    }

    private static Chunk withEnd(Chunk chunk) {
        byte[] end = (SdLines.END + "\n").getBytes(StandardCharsets.US_ASCII);
        byte[] bytes = Arrays.copyOf(chunk.bytes(), chunk.bytes().length + end.length);
        System.arraycopy(end, 0, bytes, chunk.bytes().length, end.length);
        return new Chunk(bytes, chunk.offset(), chunk.line(), null);
    }

    private static int slot(long line) {
        return (int) line & (RECENT_LINES - 1);
    }
}
