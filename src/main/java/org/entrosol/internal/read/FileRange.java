package org.entrosol.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The records of one part of a large SD or SMILES file, so that several machines can share the file.
 *
 * <p>Ranges that touch give each record exactly once. A line belongs to the range in which it starts. So does an SD
 * record, except that one with no {@code $$$$} before it stays with the record above. Records and lines are not
 * counted from the top of the file, so messages name a record's byte offset.
 */
public final class FileRange implements Closeable {
    /** Reading starts this far before the range, to see whether a line or a record starts at its very first byte. */
    private static final int RUN_UP_BYTES = 4096;

    private final InputStream in;
    private final Origin origin;
    private final Splitter splitter;
    private final Decoder decoder;
    private final long start;
    private final long end;
    private long count;

    /** A file that can be read from any offset. */
    public interface Source {
        /** Opens a new stream, from the offset to the end of the file. */
        InputStream from(long offset) throws IOException;
    }

    private FileRange(Source source, String name, TextRecords whole, long start, long end) throws IOException {
        long first = whole.firstOffset();
        long from = Math.max(first, start - RUN_UP_BYTES);
        this.in = source.from(from);
        this.origin = new Origin(name, Origin.Style.BYTE);
        this.splitter = whole.splitter().on(new LineScanner(in, from));
        this.decoder = whole.decoder();
        this.start = start;
        this.end = end;
    }

    /** Returns whether offsets in the file are offsets in its text, as they are not in gzip, xlsx or UTF-16. */
    public static boolean canSplit(Source source) throws IOException {
        try (PushbackInputStream in = Streams.withLookAhead(source.from(0))) {
            return Streams.isPlainText(Streams.signature(in));
        }
    }

    /**
     * Opens the bytes from {@code start} up to {@code end} of a file that {@link #canSplit}. The format and any header
     * are detected at the top of the file. A table must not have line breaks in its cells.
     */
    public static FileRange open(Source source, String name, ReadOptions options, long start, long end) {
        try (PushbackInputStream top = Streams.withLookAhead(source.from(0))) {
            return new FileRange(source, name, TextDetector.detect(top, name, options), start, end);
        } catch (IOException e) {
            throw ReadFailure.of(name, e);
        }
    }

    /** Returns the next record of the range, numbered from 1 within it, or null at its end. */
    public @Nullable RawRecord next() {
        try {
            Chunk chunk = splitter.next();
            while (chunk != null && splitter.boundary() < start) {
                chunk = splitter.next();
            }
            return chunk == null || splitter.boundary() >= end ? null : new RawRecord(chunk, ++count, origin, decoder);
        } catch (IOException e) {
            throw ReadFailure.of(origin.name(), e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw ReadFailure.of(origin.name(), e);
        }
    }
}
