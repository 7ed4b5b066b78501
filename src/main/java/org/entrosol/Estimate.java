package org.entrosol;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.entrosol.internal.estimate.Remarks;
import org.jspecify.annotations.Nullable;

/** The values for one structure, or the reason why there are none. Immutable. */
public final class Estimate {
    private final List<Column<?>> columns;
    private final int[] slots;
    private final @Nullable Object[] values;
    private final boolean ok;
    private final Supplier<Remarks> remarks;

    /** {@code slots} maps a column's index to its place in {@code columns} and {@code values}, or to -1. */
    Estimate(List<Column<?>> columns, int[] slots, @Nullable Object[] values, boolean ok, Supplier<Remarks> remarks) {
        this.columns = columns;
        this.slots = slots;
        this.values = values;
        this.ok = ok;
        this.remarks = remarks;
    }

    /** {@return whether the structure was read; single values may still be absent} */
    public boolean isOk() {
        return ok;
    }

    /** {@return the cause of a failure, or why a value is missing, or an empty string} */
    public String message() {
        return remarks.get().message();
    }

    /** {@return stable codes such as {@code salt_stripped}; later releases may add new ones} */
    public List<String> flags() {
        return remarks.get().codes();
    }

    /** {@return the columns that were computed} */
    public List<Column<?>> columns() {
        return columns;
    }

    /**
     * {@return the value in SI units, or nothing if none applies; never NaN}
     *
     * @param <T> the column's type
     * @param column one of {@link #columns}
     * @throws IllegalArgumentException if the column was not asked for
     */
    public <T> Optional<T> get(Column<T> column) {
        return Optional.ofNullable(column.type().cast(value(column)));
    }

    /**
     * {@return the value as the command line prints it, or an empty string}
     *
     * @param column one of {@link #columns}
     * @param units the units to print it in
     * @throws IllegalArgumentException if the column was not asked for
     */
    public String text(Column<?> column, Units units) {
        return column.formatAny(value(column), units);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Estimate[", "]");
        for (Column<?> column : columns) {
            if (value(column) != null) {
                text.add(column + "=" + text(column, Units.SI));
            }
        }
        return text.toString();
    }

    private @Nullable Object value(Column<?> column) {
        int slot = slots[column.index()];
        if (slot < 0) {
            throw new IllegalArgumentException(column + " was not computed; name it in Entrosol.Builder.columns");
        }
        return values[slot];
    }
}
