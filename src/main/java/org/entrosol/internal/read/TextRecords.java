package org.entrosol.internal.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The records of a text input: a splitter's chunks, numbered and paired with their decoder. */
final class TextRecords implements Records {
    private final Description description;
    private final Origin origin;
    private final Splitter splitter;
    private final Decoder decoder;
    private final long firstOffset;
    private long count;

    TextRecords(Description description, Origin origin, Splitter splitter, Decoder decoder, long firstOffset) {
        this.description = description;
        this.origin = origin;
        this.splitter = splitter;
        this.decoder = decoder;
        this.firstOffset = firstOffset;
    }

    /** Returns the offset at which the search for records starts, below any header. */
    long firstOffset() {
        return firstOffset;
    }

    Splitter splitter() {
        return splitter;
    }

    Decoder decoder() {
        return decoder;
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public @Nullable RawRecord next() throws IOException {
        Chunk chunk = splitter.next();
        return chunk == null ? null : new RawRecord(chunk, ++count, origin, decoder);
    }
}
