package org.entrosol.internal.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts an input into records. */
interface Splitter {
    /** Returns the next record, or null at the end. */
    @Nullable
    Chunk next() throws IOException;

    /**
     * Returns the last offset, at or before the latest record, that any reader would recognize as the start of a
     * record, wherever in the file it began to read.
     */
    long boundary();

    /** Returns a splitter with the same rules for another part of the input. */
    Splitter on(LineScanner part);
}
