package org.entrosol.internal.train;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.network.Rows;

/** The first layer in training. A batch is held molecule by molecule. */
final class SparseLearner {
    private static final double INITIAL_BOUND = 0.03;

    final Parameters matrix;
    final Parameters bias;

    /** The batch's inputs, sorted by feature, so that a row's gradient is summed while the row is in the cache. */
    private final int[][] molecules;

    private final float[][] inputs;
    private final int[] uses;

    SparseLearner(int features, int units, float decay, SplittableRandom random) {
        matrix = new Parameters(features, units, decay).randomized(random, INITIAL_BOUND);
        bias = new Parameters(1, units, 0);
        molecules = new int[features][1];
        inputs = new float[features][1];
        uses = new int[features];
    }

    /** Returns the units' inputs for the molecule at an index of the batch, and notes its nonzero inputs. */
    float[] forward(int molecule, FeatureVector features, float[] values) {
        float[][] rows = new float[values.length][];
        float[] weights = new float[values.length];
        int count = 0;
        for (int index = 0; index < values.length; index++) {
            if (values[index] != 0) {
                rows[count] = matrix.weights[features.id(index)];
                weights[count++] = values[index];
                note(features.id(index), molecule, values[index]);
            }
        }
        float[] sums = bias.weights[0].clone();
        Rows.addWeighted(sums, rows, weights, count);
        return sums;
    }

    private void note(int id, int molecule, float value) {
        if (uses[id] == inputs[id].length) {
            molecules[id] = Arrays.copyOf(molecules[id], 2 * uses[id]);
            inputs[id] = Arrays.copyOf(inputs[id], 2 * uses[id]);
        }
        molecules[id][uses[id]] = molecule;
        inputs[id][uses[id]++] = value;
    }

    /** Takes one step, given the loss's slope in each unit's input for each molecule of the batch. */
    void step(float[][] slopes, float rate) {
        float[][] rows = new float[slopes.length][];
        matrix.step(rate, (id, gradient) -> {
            for (int use = 0; use < uses[id]; use++) {
                rows[use] = slopes[molecules[id][use]];
            }
            Rows.addWeighted(gradient, rows, inputs[id], uses[id]);
            uses[id] = 0;
        });
        bias.stepBias(rate, slopes);
    }
}
