package org.entrosol.internal.read;

import org.jspecify.annotations.Nullable;

/**
 * The bytes of one record, as a splitter cut them.
 *
 * @param offset where the record starts in the unpacked input
 * @param line the record's first line, from 1
 * @param fault what the splitter found wrong, if anything
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy would double the cost of splitting.
record Chunk(byte[] bytes, long offset, long line, @Nullable String fault) {
    static final int MAX_BYTES = 10 << 20;
    static final String OVERSIZED = "the record is larger than the limit of 10 MB";
}
