package org.entrosol.internal.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.entrosol.internal.read.InputFormat;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one input before its records are read.
 *
 * @param index its position among the inputs, from 0
 * @param path null for standard input and for a structure given as an argument
 * @param columnNames a table's own columns
 * @param size in bytes, or -1 if unknown
 */
public record Input(
        int index,
        String name,
        @Nullable Path path,
        InputFormat format,
        boolean isTable,
        List<String> columnNames,
        long size) {}
