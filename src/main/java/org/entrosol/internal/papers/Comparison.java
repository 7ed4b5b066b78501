package org.entrosol.internal.papers;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One quantity of one table: our values beside the paper's and the measured ones. NaN is a value that is not given.
 *
 * @param table the table's short name
 * @param source the paper and the place in it
 * @param remark what a reader should know of the whole comparison, such as misprints; may be empty
 */
public record Comparison(
        String table, String source, String quantity, String unit, int decimals, List<Line> lines, String remark) {

    /** One substance. */
    public record Line(String name, String smiles, double ours, double printed, double observed, String note) {}

    /** Returns the mean of |ours − printed|, over the lines that have both. */
    public double oursFromPrinted() {
        return meanSize(line -> line.ours - line.printed);
    }

    /** Returns the mean of |ours − observed|. */
    public double oursFromObserved() {
        return meanSize(line -> line.ours - line.observed);
    }

    /** Returns the mean of |printed − observed|, the paper's own error. */
    public double printedFromObserved() {
        return meanSize(line -> line.printed - line.observed);
    }

    private double meanSize(ToDoubleFunction<Line> difference) {
        return lines.stream()
                .mapToDouble(difference)
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElse(Double.NaN);
    }
}
