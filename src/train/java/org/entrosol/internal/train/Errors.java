package org.entrosol.internal.train;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Estimates against measurements, and the statistics of their differences. */
final class Errors {
    private final double[] measured;
    private final double[] estimated;

    /** Takes the model's own estimates. */
    Errors(Table table, List<Scored> all) {
        this(table, all, scored -> scored.estimate(table));
    }

    Errors(Table table, List<Scored> all, ToDoubleFunction<Scored> estimate) {
        List<Scored> rows = Scored.measuredIn(table, all);
        measured = rows.stream().mapToDouble(row -> row.measured(table)).toArray();
        estimated = rows.stream().mapToDouble(estimate).toArray();
    }

    int count() {
        return measured.length;
    }

    double rmse() {
        return Math.sqrt(mean(row -> error(row) * error(row)));
    }

    double mae() {
        return mean(row -> Math.abs(error(row)));
    }

    double bias() {
        return mean(this::error);
    }

    /** Returns Spearman's rank correlation. Ties are too few to matter, and keep their order. */
    double spearman() {
        int[] first = ranks(measured);
        int[] second = ranks(estimated);
        double meanSquare = mean(row -> (double) (first[row] - second[row]) * (first[row] - second[row]));
        return 1 - 6 * meanSquare / ((double) count() * count() - 1);
    }

    private static int[] ranks(double[] values) {
        Integer[] order = IntStream.range(0, values.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(row -> values[row]));
        int[] ranks = new int[values.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[order[rank]] = rank;
        }
        return ranks;
    }

    private double error(int row) {
        return estimated[row] - measured[row];
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, count()).mapToDouble(value).average().orElse(Double.NaN);
    }
}
