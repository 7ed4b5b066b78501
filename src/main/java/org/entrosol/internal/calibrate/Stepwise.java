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
     * Adds, one by one, the column that explains most of what is left, while that is more than the best of so many
     * would by chance: t² > 2 ln(columns), the risk inflation criterion of Foster and George.
     */
    void addSignificant(int mostColumns) {
        double[] variations = variations();
        long candidates = Arrays.stream(variations).filter(Double::isFinite).count();
        double leastGain = 2 * StrictMath.log(candidates + 1.0) / estimates.length;
        for (int added = 0; added < mostColumns; added++) {
            double[] pulls = pulls();
            double[] gains = covariations(pulls);
            int best = 0;
            for (int column = 0; column < gains.length; column++) {
                gains[column] *= gains[column] / variations[column];
                best = gains[column] > gains[best] ? column : best;
            }
            if (gains[best] <= leastGain * dot(pulls, pulls) || !add(best)) {
                return;
            }
        }
    }

    /** Returns each column's sum of squares about its mean; infinity rules out one that is rare or constant. */
    private double[] variations() {
        int[] support = new int[weights.length];
        double[] sums = new double[weights.length];
        double[] squares = new double[weights.length];
        for (Compound compound : compounds) {
            Descriptor descriptor = compound.descriptor();
            for (int index = 0; index < descriptor.size(); index++) {
                int column = descriptor.column(index);
                support[column]++;
                sums[column] += descriptor.value(index);
                squares[column] += descriptor.value(index) * descriptor.value(index);
            }
        }
        double[] variations = new double[weights.length];
        for (int column = 0; column < variations.length; column++) {
            double variation = squares[column] - sums[column] * sums[column] / estimates.length;
            boolean usable = support[column] >= LEAST_SUPPORT && variation > LEAST_NEW_SHARE * squares[column];
            variations[column] = usable ? variation : Double.POSITIVE_INFINITY;
        }
        return variations;
    }

    private double[] covariations(double[] pulls) {
        double meanPull = Arrays.stream(pulls).sum() / pulls.length;
        double[] products = new double[weights.length];
        for (int index = 0; index < pulls.length; index++) {
            compounds.get(index).descriptor().addTo(products, pulls[index] - meanPull);
        }
        return products;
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
