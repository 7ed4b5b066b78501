package org.entrosol.internal.read;

import org.entrosol.internal.core.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about an input. Whatever is null is detected.
 *
 * @param structureColumn a column's name or its number from 1; in an SD file, a field's name
 * @param idColumn a column's name or its number from 1; in an SD file, a field's name
 * @param header false also makes every line a record, empty ones included, so that positions hold
 */
public record ReadOptions(
        @Nullable InputFormat format,
        @Nullable String structureColumn,
        @Nullable String idColumn,
        @Nullable Character delimiter,
        @Nullable Boolean header) {
    /** Detects everything. */
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, null);

    public ReadOptions {
        if (delimiter != null && !Delimited.canSeparate(delimiter)) {
            throw new UsageException("--delimiter must be one ASCII character other than a quote or a line break");
        }
    }

    boolean hasHeader() {
        return header != null && header;
    }

    boolean hasNoHeader() {
        return header != null && !header;
    }
}
