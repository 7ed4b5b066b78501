package org.entrosol.internal.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Ridge regression on all columns, around the weights of an earlier fit.
 *
 * <pre>minimize Σ loss(compound) + penalty |w − w0|² / 2</pre>
 *
 * <p>It is solved by stochastic dual coordinate ascent (Shalev-Shwartz and Zhang), whose time and memory are linear in
 * the compounds: w = w0 + Σ pull x / penalty, and each compound's pull is updated in turn.
 */
final class Ridge {
    private static final int MOST_SWEEPS = 40;
    private static final double TOLERANCE = 0.05;
    private static final long SEED = 1;

    private final List<Compound> compounds;
    private final double[] start;
    private final Loss loss;
    private final double[] squaredLengths;
    private final double[] pulls;
    private final int[] order;
    private final Random random = new Random(SEED);

    Ridge(List<Compound> compounds, double[] start, Loss loss) {
        this.compounds = compounds;
        this.start = start.clone();
        this.loss = loss;
        squaredLengths = compounds.stream()
                .mapToDouble(compound -> compound.descriptor().squaredLength())
                .toArray();
        pulls = new double[compounds.size()];
        order = new int[compounds.size()];
        Arrays.setAll(order, index -> index);
    }

    /** Returns the weights under a penalty, starting from the pulls of the last call. */
    double[] solve(double penalty) {
        double[] weights = start.clone();
        for (int index = 0; index < pulls.length; index++) {
            compounds.get(index).descriptor().addTo(weights, pulls[index] / penalty);
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (sweep(weights, penalty) < TOLERANCE * loss.sigma()) {
                break;
            }
        }
        return weights;
    }

    /** Visits each compound once, and returns the root mean square of how far the pulls were from settled. */
    private double sweep(double[] weights, double penalty) {
        double squares = 0;
        for (int left = order.length; left > 0; left--) {
            int index = draw(left);
            Compound compound = compounds.get(index);
            Descriptor descriptor = compound.descriptor();
            double gap = loss.pull(compound.observed(), compound.base() + descriptor.dot(weights)) - pulls[index];
            double step = gap / (penalty + squaredLengths[index]);
            pulls[index] += step * penalty;
            descriptor.addTo(weights, step);
            squares += gap * gap;
        }
        return Math.sqrt(squares / order.length);
    }

    /** Takes one of the first {@code left} compounds of the order at random, and moves it behind them. */
    private int draw(int left) {
        int place = random.nextInt(left);
        int index = order[place];
        order[place] = order[left - 1];
        order[left - 1] = index;
        return index;
    }
}
