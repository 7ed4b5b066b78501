package org.entrosol.internal.write;

import java.util.List;

/** Writes entries in one format. */
interface Encoder extends AutoCloseable {
    /** Does the costly part for a batch, on any thread, and returns the step that writes it. */
    Runnable encode(List<Entry> entries);

    /** Writes whatever follows the last entry, and returns any warnings. */
    default List<String> finish() {
        return List.of();
    }

    @Override
    default void close() {}
}
