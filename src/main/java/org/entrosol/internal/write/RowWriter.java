package org.entrosol.internal.write;

import java.util.List;
import org.entrosol.internal.pipeline.Row;

/** Writes rows to one output, in two steps so that the formatting can run on all cores. */
public interface RowWriter extends AutoCloseable {
    /** Formats a batch, on any thread. The steps that it returns must run in order, one at a time. */
    Runnable format(List<Row> rows);

    /** Writes whatever follows the last row, and returns a line for each thing that the user should know. */
    default List<String> finish() {
        return List.of();
    }

    @Override
    default void close() {}
}
