package org.entrosol.internal.read;

import java.util.List;

/**
 * Where things are in a table. Rows and columns count from 0.
 *
 * @param names a name for each column
 * @param idColumns the columns to take an ID from, best first
 * @param firstRecord the number of rows, not counting empty ones, above the first record
 * @param headerRow which of those rows is the header, or {@link HeaderFinder#NONE}
 * @param notes what was decided that the user might want otherwise
 */
record Layout(
        List<String> names,
        int structureColumn,
        List<Integer> idColumns,
        int firstRecord,
        int headerRow,
        List<String> notes) {
    boolean hasHeader() {
        return headerRow != HeaderFinder.NONE;
    }

    int width() {
        return names.size();
    }
}
