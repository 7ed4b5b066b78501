package org.entrosol.internal.explain;

import java.util.List;

/** The equations of one method, with the numbers filled in so that a reader can redo them. All text is ASCII. */
public record Worksheet(String title, List<Given> givens, List<Step> steps) {
    /** An input, with its unit in the value, and what it is or where it comes from. */
    public record Given(String symbol, String value, String remark) {}

    /**
     * One equation.
     *
     * @param label what it gives, and the name of the column that holds that, if any does
     * @param formula in symbols
     * @param filled in numbers, as a calculator takes them
     * @param result with its unit, and again in the units asked for if the equation is in others
     */
    public record Step(String label, String symbol, String formula, String filled, String result) {}
}
