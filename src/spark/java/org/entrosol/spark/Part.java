package org.entrosol.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.read.FileRange;
import org.entrosol.internal.read.InputFile;
import org.entrosol.internal.read.InputFormat;
import org.entrosol.internal.read.ReadOptions;

/**
 * The bytes of a text file that one task reads, from {@code start} up to {@code end}.
 *
 * @param columnNames those of the file's header, if it has one
 */
record Part(StoredFile file, InputFormat format, List<String> columnNames, long start, long end)
        implements Serializable {
    private static final String ZIP_SIGNATURE = "PK\3\4";

    /**
     * Divides a file into parts of about the given size. A table stays whole, since a line break may lie inside a
     * quoted cell, and so does a compressed file.
     */
    static List<Part> divide(StoredFile file, ReadOptions options, long partBytes, Configuration hadoop)
            throws IOException {
        if (file.startsWith(ZIP_SIGNATURE, hadoop)) {
            throw new RunException("cannot read " + file.name() + ": Spark takes no workbook or zip file");
        }
        try (InputFile top = InputFile.open(file.open(0, hadoop), file.name(), options)) {
            boolean divisible = !top.isTable() && FileRange.canSplit(offset -> file.open(offset, hadoop));
            long step = divisible ? partBytes : file.size();
            List<Part> parts = new ArrayList<>();
            long start = 0;
            do {
                long end = Math.min(file.size(), start + step);
                parts.add(new Part(file, top.format(), List.copyOf(top.columnNames()), start, end));
                start = end;
            } while (start < file.size());
            return parts;
        }
    }

    boolean isWholeFile() {
        return start == 0 && end == file.size();
    }

    Input input() {
        return new Input(0, file.name(), null, format, format.isTable(), columnNames, file.size());
    }
}
