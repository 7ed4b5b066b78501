package org.entrosol.internal.read;

import org.jspecify.annotations.Nullable;

/** A record that has been cut from its input but not yet looked at. Immutable, and cheap to make. */
public final class RawRecord {
    private final Chunk chunk;
    private final int size;
    private final long number;
    private final Origin origin;
    private final Decoder decoder;

    RawRecord(Chunk chunk, long number, Origin origin, Decoder decoder) {
        this(chunk, chunk.bytes().length, number, origin, decoder);
    }

    /** Makes a record whose content, of the given size, is held by its decoder. */
    RawRecord(Chunk chunk, int size, long number, Origin origin, Decoder decoder) {
        this.chunk = chunk;
        this.size = size;
        this.number = number;
        this.origin = origin;
        this.decoder = decoder;
    }

    /** Returns the record's place in its input, from 1. Headers, titles and empty lines do not count. */
    public long number() {
        return number;
    }

    /** Returns where the record starts, in bytes of unpacked text; 0 in a workbook. */
    public long offset() {
        return chunk.offset();
    }

    /** Returns the record's first line, or its row in a workbook, from 1. */
    public long line() {
        return chunk.line();
    }

    /** Returns the number of bytes held. */
    public int size() {
        return size;
    }

    /** Reads the record, on any thread. A fault becomes the result's {@link InputRecord#error()}. */
    public InputRecord decode() {
        return decoder.decode(this);
    }

    String text() {
        return Text.decode(chunk.bytes());
    }

    @Nullable
    String fault() {
        return chunk.fault();
    }

    String location() {
        return origin.locate(this);
    }
}
