package org.entrosol.internal.explain;

import org.entrosol.internal.core.Decimals;

/** A part of log S. It is held as printed, in hundredths, so that a column of terms adds up for its reader. */
public record Term(String label, double value, String remark) {
    static final int DECIMALS = 2;

    public Term {
        value = round(value);
    }

    /** Returns the value with its sign, as in {@code +0.50}. */
    public String signed() {
        return (value > 0 ? "+" : "") + Decimals.fixed(value, DECIMALS);
    }

    static double round(double value) {
        return Decimals.round(value, DECIMALS);
    }
}
