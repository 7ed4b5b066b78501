package org.entrosol.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Walks the lines of a byte stream without decoding them, and can go back to any line that it still holds.
 *
 * <p>A line ends at LF, CR LF, CR, or the CR CR LF that a second conversion to Windows text leaves. Of a line over the
 * record limit only the start is held. A <em>position</em> counts the bytes that were kept, so it equals the offset in
 * the stream until such a line has passed.
 */
final class LineScanner {
    private static final int BUFFER_BYTES = 1 << 17;
    private static final int MAX_GROWTH_BYTES = 4 << 20;
    private static final int OVERSIZED_LINE_KEPT_BYTES = 200;
    private static final long ONE_PAST_CR_IN_EACH_BYTE = 0x0E0E0E0E0E0E0E0EL;
    private static final long HIGH_BIT_OF_EACH_BYTE = 0x8080808080808080L;

    private final InputStream in;

    /** For the position of each oversized line, the bytes dropped from it and from those before it. */
    private final TreeMap<Long, Long> cuts = new TreeMap<>();

    private byte[] buffer = new byte[BUFFER_BYTES];
    private ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private long base;
    private int limit;
    private boolean exhausted;
    private long heldFrom;
    private boolean pinned;
    private int start;
    private int end;
    private int following;
    private long line;

    /** Scans a stream whose first byte has the given offset. */
    LineScanner(InputStream in, long offset) {
        this.in = in;
        this.base = offset;
        this.heldFrom = offset;
    }

    /** Moves to the next line, and returns whether there was one. */
    boolean next() throws IOException {
        start = following;
        end = start;
        while (!findLineEnd()) {
            if (end - start > Chunk.MAX_BYTES) {
                dropRestOfLine();
                break;
            }
            if (!fill()) {
                break;
            }
        }
        if (end - start > Chunk.MAX_BYTES) {
            dropRestOfLine();
        }
        if (start == limit) {
            return false;
        }
        int ending = lineEndingLength();
        following = end + ending;
        line++;
        return true;
    }

    /** Moves {@code end} to the next CR or LF in the buffer, passing eight ordinary bytes at a time. */
    private boolean findLineEnd() {
        int at = end;
        while (at < limit) {
            if (at + Long.BYTES <= limit) {
                long word = words.getLong(at);
                long controls = (word - ONE_PAST_CR_IN_EACH_BYTE) & ~word & HIGH_BIT_OF_EACH_BYTE;
                if (controls == 0) {
                    at += Long.BYTES;
                    continue;
                }
                at += Long.numberOfTrailingZeros(controls) / Byte.SIZE;
            }
            if (buffer[at] == '\n' || buffer[at] == '\r') {
                end = at;
                return true;
            }
            at++;
        }
        end = at;
        return false;
    }

    private int lineEndingLength() throws IOException {
        if (end == limit) {
            return 0;
        }
        if (buffer[end] == '\n') {
            return 1;
        }
        int second = peek(1);
        if (second == '\n') {
            return 2;
        }
        return second == '\r' && peek(2) == '\n' ? 3 : 1;
    }

    private int peek(int ahead) throws IOException {
        while (end + ahead >= limit) {
            if (!fill()) {
                return -1;
            }
        }
        return buffer[end + ahead];
    }

    private void dropRestOfLine() throws IOException {
        long dropped = cuts.isEmpty() ? 0 : cuts.lastEntry().getValue();
        boolean found;
        do {
            found = findLineEnd();
            int kept = start + OVERSIZED_LINE_KEPT_BYTES;
            System.arraycopy(buffer, end, buffer, kept, limit - end);
            dropped += end - kept;
            limit -= end - kept;
            end = kept;
        } while (!found && fill());
        cuts.put(lineStart(), dropped);
    }

    private boolean fill() throws IOException {
        if (exhausted) {
            return false;
        }
        if (limit == buffer.length) {
            makeRoom();
        }
        int count = in.read(buffer, limit, Math.min(buffer.length - limit, BUFFER_BYTES));
        exhausted = count < 0;
        limit += Math.max(count, 0);
        return !exhausted;
    }

    private void makeRoom() {
        int released = (int) (heldFrom - base);
        int held = limit - released;
        int capacity = held <= BUFFER_BYTES / 2 ? BUFFER_BYTES : held + Math.min(held, MAX_GROWTH_BYTES);
        byte[] target = capacity == buffer.length ? buffer : new byte[capacity];
        System.arraycopy(buffer, released, target, 0, held);
        buffer = target;
        words = ByteBuffer.wrap(target).order(ByteOrder.LITTLE_ENDIAN);
        base += released;
        limit = held;
        start -= released;
        end -= released;
        following -= released;
    }

    /** Lets go of the bytes before a position, unless the scanner is pinned. */
    void release(long position) {
        if (!pinned) {
            heldFrom = position;
        }
    }

    /** While pinned, the scanner holds all that it reads, so that detection can go over it several times. */
    void pin(boolean hold) {
        pinned = hold;
    }

    /** Makes the line at a position that is still held the next one, with the given number. */
    void rewind(long position, long lineNumber) {
        following = (int) (position - base);
        line = lineNumber - 1;
    }

    /** Returns the number of the current line, from 1. */
    long line() {
        return line;
    }

    long lineStart() {
        return base + start;
    }

    /** Returns the position of the current line's ending. */
    long lineEnd() {
        return base + end;
    }

    /** Returns the position of the next line. */
    long position() {
        return base + following;
    }

    /** Returns the offset in the stream of the line at a position. */
    long offset(long position) {
        Map.Entry<Long, Long> cut = cuts.isEmpty() ? null : cuts.lowerEntry(position);
        return cut == null ? position : position + cut.getValue();
    }

    /** Returns whether the current line passed the limit, so that only its start is held. */
    boolean isOversized() {
        return !cuts.isEmpty() && cuts.containsKey(lineStart());
    }

    int length() {
        return end - start;
    }

    byte at(int index) {
        return buffer[start + index];
    }

    /** Returns the index of the current line's first byte that is no space or control code, else its length. */
    int indent() {
        int at = start;
        while (at < end && buffer[at] >= 0 && buffer[at] <= ' ') {
            at++;
        }
        return at - start;
    }

    boolean isBlank() {
        return indent() == length();
    }

    /** Returns whether the current line starts with an ASCII prefix. */
    boolean startsWith(String prefix) {
        if (length() < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (at(i) != prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    String text() {
        return Text.decode(copy(lineStart(), lineEnd()));
    }

    byte[] copy(long from, long to) {
        return Arrays.copyOfRange(buffer, (int) (from - base), (int) (to - base));
    }
}
