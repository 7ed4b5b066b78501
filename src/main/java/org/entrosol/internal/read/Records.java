package org.entrosol.internal.read;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The records of an input whose format and layout are known. */
interface Records extends Closeable {
    Description description();

    /** Returns the next record, or null at the end. */
    @Nullable
    RawRecord next() throws IOException;

    /** Releases what is held besides the input's own stream. */
    @Override
    default void close() throws IOException {}
}
