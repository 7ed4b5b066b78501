package org.entrosol;

import org.jspecify.annotations.Nullable;

/**
 * A typed key to one value of an {@link Estimate}, with its name, unit and meaning. {@link Columns} holds them all.
 *
 * @param <T> {@link Double}, {@link Integer}, {@link Long}, {@link Boolean} or {@link String}
 */
public final class Column<T> {
    private final int index;
    private final Class<T> type;
    private final ColumnSpec spec;
    private final String siName;

    Column(int index, Class<T> type, ColumnSpec spec) {
        this.index = index;
        this.type = type;
        this.spec = spec;
        siName = spec.stem() + spec.notation().suffix(Units.SI);
    }

    /** {@return the name in SI units, such as {@code s_gas_j_mol_k}} */
    public String name() {
        return siName;
    }

    /**
     * {@return the name in the given units, such as {@code s_gas_cal_mol_k}}
     *
     * @param units the system of units
     */
    public String name(Units units) {
        return units == Units.SI ? siName : spec.stem() + spec.notation().suffix(units);
    }

    /** {@return the class of the values} */
    public Class<T> type() {
        return type;
    }

    /** {@return the name of the column's group, such as {@code solubility}} */
    public String group() {
        return spec.group();
    }

    /**
     * {@return the unit in ASCII, or an empty string for a pure number or text}
     *
     * @param units the system of units
     */
    public String unit(Units units) {
        return spec.notation().unit(units);
    }

    /** {@return a few words that label the value for a reader} */
    public String label() {
        return spec.label();
    }

    /** {@return what the value means} */
    public String meaning() {
        return spec.meaning();
    }

    /** {@return the state and conditions that the value refers to, or an empty string} */
    public String standardState() {
        return spec.standardState();
    }

    /** {@return the paper or model that the value comes from} */
    public String source() {
        return spec.source();
    }

    /**
     * {@return the value as the command line prints it}
     *
     * @param value a value of this column, in SI units
     * @param units the units to print it in
     */
    public String format(T value, Units units) {
        return formatAny(value, units);
    }

    @Override
    public String toString() {
        return siName;
    }

    String formatAny(@Nullable Object value, Units units) {
        if (value instanceof Double real) {
            return spec.notation().format(real, units);
        }
        return value == null ? "" : value.toString();
    }

    int index() {
        return index;
    }

    ColumnSpec spec() {
        return spec;
    }
}
