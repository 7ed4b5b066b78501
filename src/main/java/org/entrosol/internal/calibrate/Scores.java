package org.entrosol.internal.calibrate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How well estimates agree with observations. A bound that the estimate obeys counts as no error, and one that it
 * breaks by the distance to it. A figure that is undefined is NaN.
 *
 * @param bias the mean of estimate less observation
 * @param spearman the rank correlation, over the exact values alone
 * @param coverage the share of the intervals that agree with their observation
 * @param intervalWidth the mean width of the intervals
 */
public record Scores(
        int n, double rmse, double mae, double bias, double spearman, double coverage, double intervalWidth) {
    private static final int LEAST_TO_RANK = 3;

    /** An observation and its estimate, with the ends of the interval, which are NaN if there is none. */
    public record Pair(Observation observed, double estimate, double low, double high) {
        public double error() {
            return observed.error(estimate);
        }
    }

    public static Scores of(List<Pair> pairs) {
        List<Pair> exact =
                pairs.stream().filter(pair -> !pair.observed.isBound()).toList();
        List<Pair> intervals =
                pairs.stream().filter(pair -> !Double.isNaN(pair.low)).toList();
        return new Scores(
                pairs.size(),
                Math.sqrt(mean(pairs, pair -> pair.error() * pair.error())),
                mean(pairs, pair -> Math.abs(pair.error())),
                mean(pairs, Pair::error),
                rankCorrelation(exact),
                mean(intervals, pair -> pair.observed.meets(pair.low, pair.high) ? 1 : 0),
                mean(intervals, pair -> pair.high - pair.low));
    }

    private static double mean(List<Pair> pairs, ToDoubleFunction<Pair> value) {
        return pairs.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    private static double rankCorrelation(List<Pair> pairs) {
        if (pairs.size() < LEAST_TO_RANK) {
            return Double.NaN;
        }
        double[] x = centredRanks(pairs, Pair::estimate);
        double[] y = centredRanks(pairs, pair -> pair.observed.value());
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int index = 0; index < x.length; index++) {
            xy += x[index] * y[index];
            xx += x[index] * x[index];
            yy += y[index] * y[index];
        }
        return xy / Math.sqrt(xx * yy);
    }

    /** Returns each rank less the mean rank. Equal values share the mean of their ranks. */
    private static double[] centredRanks(List<Pair> pairs, ToDoubleFunction<Pair> value) {
        double[] values = pairs.stream().mapToDouble(value).toArray();
        Integer[] order = new Integer[values.length];
        Arrays.setAll(order, index -> index);
        Arrays.sort(order, Comparator.comparingDouble(index -> values[index]));
        double[] ranks = new double[values.length];
        int start = 0;
        for (int end = 1; end <= order.length; end++) {
            if (end == order.length || values[order[end]] != values[order[start]]) {
                for (int place = start; place < end; place++) {
                    ranks[order[place]] = (start + end - order.length) / 2.0;
                }
                start = end;
            }
        }
        return ranks;
    }
}
