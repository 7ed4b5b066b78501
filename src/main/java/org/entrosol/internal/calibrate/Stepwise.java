package org.entrosol.internal.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A regression without a penalty that grows by one column at a time. It finds the offset, the slope, and the few
 * substructures with a large effect, which a ridge penalty would smear over all that occur beside them.
 *
 * <p>Each new column is made orthogonal to the earlier ones (Gram and Schmidt), so that no matrix need be inverted.
 */
final class Stepwise {
    private static final int MOST_ROUNDS = 40;
    private static final double TOLERANCE = 1e-3;
    private static final double LEAST_NEW_SHARE = 1e-6;

    /** A column needs this many compounds, so that it describes a class and not an outlier. */
    private static final int LEAST_SUPPORT = 4;

    /** A unit vector over the compounds, and the weights that give it. */
    private static final class Axis {
        final double[] values;
        final double[] weights;

        Axis(double[] values, double[] weights) {
            this.values = values;
            this.weights = weights;
        }
    }

    private final List<Compound> compounds;
    private final List<Axis> axes = new ArrayList<>();
    private final double[] weights;
    private final double[] estimates;
    private Loss loss;

    Stepwise(Property property, List<Compound> compounds) {
        this.compounds = compounds;
        loss = Loss.initial(property);
        estimates = compounds.stream().mapToDouble(Compound::base).toArray();
        int columns = Descriptor.ESTIMATE + 1;
        for (Compound compound : compounds) {
            Descriptor descriptor = compound.descriptor();
            columns = Math.max(columns, descriptor.column(descriptor.size() - 1) + 1);
        }
        weights = new double[columns];
    }

    double[] weights() {
        return weights.clone();
    }

    Loss loss() {
        return loss;
    }

    /** Adds a column and refits, unless the earlier columns already say all that it does. */
    boolean add(int column) {
        Axis axis = new Axis(new double[estimates.length], new double[weights.length]);
        Arrays.setAll(axis.values, index -> compounds.get(index).descriptor().valueIn(column));
        axis.weights[column] = 1;
        double whole = dot(axis.values, axis.values);
        for (Axis earlier : axes) {
            move(axis.values, axis.weights, earlier, -dot(axis.values, earlier.values));
        }
        double left = dot(axis.values, axis.values);
        if (left <= LEAST_NEW_SHARE * whole) {
            return false;
        }
        Axis unit = new Axis(new double[estimates.length], new double[weights.length]);
        move(unit.values, unit.weights, axis, 1 / Math.sqrt(left));
        axes.add(unit);
        refit();
        return true;
    }

    /**
     * Adds the column that explains most of what is left, if that is more than the best of so many would by chance:
     * t² > 2 ln(columns), the risk inflation criterion of Foster and George.
     */
    boolean addBest() {
        double[] pulls = pulls();
        int[] support = new int[weights.length];
        double[] sums = new double[weights.length];
        double[] squares = new double[weights.length];
        double[] products = new double[weights.length];
        for (int row = 0; row < pulls.length; row++) {
            Descriptor descriptor = compounds.get(row).descriptor();
            for (int index = 0; index < descriptor.size(); index++) {
                int column = descriptor.column(index);
                double value = descriptor.value(index);
                support[column]++;
                sums[column] += value;
                squares[column] += value * value;
                products[column] += value * pulls[row];
            }
        }
        double totalPull = Arrays.stream(pulls).sum();
        int candidates = 0;
        int best = Descriptor.CONSTANT;
        double bestGain = 0;
        for (int column = 0; column < weights.length; column++) {
            double mean = sums[column] / pulls.length;
            double variation = squares[column] - mean * sums[column];
            if (support[column] >= LEAST_SUPPORT && variation > LEAST_NEW_SHARE * squares[column]) {
                candidates++;
                double covariation = products[column] - mean * totalPull;
                double gain = covariation * covariation / variation;
                if (gain > bestGain) {
                    bestGain = gain;
                    best = column;
                }
            }
        }
        return bestGain > 2 * StrictMath.log(candidates + 1.0) * dot(pulls, pulls) / pulls.length && add(best);
    }

    /** Regresses the pulls on the axes until they vanish. Without bounds or outliers, the first round is exact. */
    private void refit() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] pulls = pulls();
            double moved = 0;
            for (Axis axis : axes) {
                double step = dot(pulls, axis.values);
                move(estimates, weights, axis, step);
                moved += step * step;
            }
            loss = loss.refined(compounds, estimates);
            if (Math.sqrt(moved / estimates.length) < TOLERANCE * loss.sigma()) {
                return;
            }
        }
    }

    private double[] pulls() {
        double[] pulls = new double[estimates.length];
        Arrays.setAll(pulls, index -> loss.pull(compounds.get(index).observed(), estimates[index]));
        return pulls;
    }

    private static void move(double[] values, double[] weights, Axis axis, double step) {
        for (int index = 0; index < values.length; index++) {
            values[index] += step * axis.values[index];
        }
        for (int column = 0; column < weights.length; column++) {
            weights[column] += step * axis.weights[column];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int index = 0; index < a.length; index++) {
            sum += a[index] * b[index];
        }
        return sum;
    }
}
