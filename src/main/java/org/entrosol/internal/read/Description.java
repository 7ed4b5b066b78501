package org.entrosol.internal.read;

import java.util.List;

/** What detection found out about an input. {@link InputFile} documents each part. */
record Description(InputFormat format, List<String> columnNames, List<String> notes) {
    /** Describes an input that has no columns and left no doubt. */
    static Description of(InputFormat format) {
        return new Description(format, List.of(), List.of());
    }
}
