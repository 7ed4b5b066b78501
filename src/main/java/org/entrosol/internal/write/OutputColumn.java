package org.entrosol.internal.write;

import org.entrosol.Column;
import org.entrosol.Units;
import org.entrosol.internal.pipeline.Row;

/**
 * A computed column as it is written.
 *
 * @param optional whether it is left out, with the other optional ones, if no row has a value in any of them
 */
record OutputColumn(Column<?> column, Units units, boolean optional) {
    String name() {
        return column.name(units);
    }

    String text(Row row) {
        return row.text(column, units);
    }

    boolean isNumber() {
        return Number.class.isAssignableFrom(column.type());
    }

    boolean isBoolean() {
        return column.type() == Boolean.class;
    }
}
