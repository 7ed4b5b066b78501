package org.entrosol.internal.read;

import java.util.List;

/** A way to divide a row of text into cells. */
sealed interface Dialect permits Delimited, Spaced {
    /** The most columns that a spreadsheet holds. The last cell of a longer row takes the rest. */
    int MAX_CELLS = 16_384;

    /** Returns the row's cells, at least one, in a list that the caller may change. */
    List<String> cells(String row);

    /** Returns the character that stands between cells. */
    char delimiter();
}
