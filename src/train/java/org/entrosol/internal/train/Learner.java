package org.entrosol.internal.train;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.entrosol.internal.model.Output;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.network.FeatureRows;
import org.entrosol.internal.model.network.Layer;
import org.entrosol.internal.model.network.Network;
import org.entrosol.internal.model.network.Rows;

/** The {@link Network} in training: with dropout, inputs and outputs scaled to about 1, and a gradient. */
final class Learner {
    private static final int FIRST_UNITS = 128;
    private static final int SECOND_UNITS = 64;
    private static final float DROPOUT = 0.5f;
    private static final float FEATURES_WITHOUT_DROPOUT = 30;
    private static final float FEATURES_UNTIL_FULL_DROPOUT = 50;
    private static final float FIRST_DECAY = 1;
    private static final float DENSE_DECAY = 0.05f;

    /** The additive part learns slowly and decays fast: left free, it overshoots on large molecules. */
    private static final float ADDITIVE_RATE = 0.02f;

    private static final float ADDITIVE_DECAY = 4;

    private final SplittableRandom random;
    private final InputScales scales;
    private final SparseLearner first;
    private final Parameters additive;
    private final DenseLearner second;
    private final DenseLearner last;

    Learner(InputScales scales, SplittableRandom random) {
        this.random = random;
        this.scales = scales;
        first = new SparseLearner(scales.size(), FIRST_UNITS, FIRST_DECAY, random);
        additive = new Parameters(1, scales.size() * Objective.OUTPUTS, ADDITIVE_DECAY);
        second = new DenseLearner(FIRST_UNITS, SECOND_UNITS, DENSE_DECAY, random);
        last = new DenseLearner(SECOND_UNITS, Objective.OUTPUTS, DENSE_DECAY, random);
    }

    /** Gives the slope of the loss in each output of each molecule of a batch, all in physical units. */
    interface Loss {
        float[][] slopes(float[][] outputs);
    }

    /**
     * Takes one step down the loss of a batch.
     *
     * @param exactFrom the index from which molecules are seen without dropout
     */
    void learn(List<FeatureVector> batch, int exactFrom, Loss loss, float rate) {
        float[][] sums = new float[batch.size()][];
        for (int m = 0; m < sums.length; m++) {
            sums[m] = first.forward(m, batch.get(m), inputs(batch.get(m), m < exactFrom ? dropout(batch.get(m)) : 0));
        }
        float[][] firstDerivatives = Matrices.activate(sums);
        float[][] firstUnits = Matrices.transpose(sums);
        float[][] secondUnits = second.forward(firstUnits);
        float[][] secondDerivatives = Matrices.activate(secondUnits);
        float[][] outputs = Matrices.transpose(last.forward(secondUnits));
        for (int m = 0; m < outputs.length; m++) {
            finish(batch.get(m), outputs[m]);
        }

        float[][] slopes = loss.slopes(outputs);
        for (float[] slope : slopes) {
            Matrices.multiply(slope, Objective.SPREAD);
        }
        float[][] secondSlopes = last.step(secondUnits, Matrices.transpose(slopes), rate);
        Matrices.multiply(secondSlopes, secondDerivatives);
        float[][] firstSlopes = Matrices.transpose(second.step(firstUnits, secondSlopes, rate));
        Matrices.multiply(firstSlopes, firstDerivatives);
        first.step(firstSlopes, rate);
        additive.step(rate * ADDITIVE_RATE, (row, sum) -> addAdditiveGradient(batch, slopes, sum));
    }

    /** A very small molecule has too few fragments to spare any. */
    private static float dropout(FeatureVector features) {
        float size = (features.size() - FEATURES_WITHOUT_DROPOUT) / FEATURES_UNTIL_FULL_DROPOUT;
        return DROPOUT * Math.max(0, Math.min(1, size));
    }

    /** Hides each fragment at random, so that the network learns to do without those that a new molecule lacks. */
    private float[] inputs(FeatureVector features, float dropout) {
        float[] inputs = new float[features.size()];
        for (int index = 0; index < inputs.length; index++) {
            int id = features.id(index);
            inputs[index] = scales.network(id) * (float) Math.sqrt(features.value(index));
            if (scales.isFragment(id)) {
                inputs[index] *= random.nextFloat() < dropout ? 0 : 1 / (1 - dropout);
            }
        }
        return inputs;
    }

    /** Adds the additive part, and converts to physical units. */
    private void finish(FeatureVector features, float[] outputs) {
        float[] weights = additive.weights[0];
        for (int index = 0; index < features.size(); index++) {
            int id = features.id(index);
            float value = features.value(index) * scales.additive(id);
            for (int output = 0; output < Objective.OUTPUTS; output++) {
                outputs[output] += value * weights[id * Objective.OUTPUTS + output];
            }
        }
        Matrices.multiply(outputs, Objective.SPREAD);
        Rows.add(outputs, Objective.CENTRE, 1);
    }

    private void addAdditiveGradient(List<FeatureVector> batch, float[][] slopes, float[] gradient) {
        for (int m = 0; m < slopes.length; m++) {
            FeatureVector features = batch.get(m);
            for (int index = 0; index < features.size(); index++) {
                int id = features.id(index);
                float value = features.value(index) * scales.additive(id);
                for (int output = 0; output < Objective.OUTPUTS; output++) {
                    gradient[id * Objective.OUTPUTS + output] += value * slopes[m][output];
                }
            }
        }
    }

    /**
     * Returns the network in physical units, each output blended with its ridge regression if it has one.
     *
     * @param contributions each feature's row of outputs, in which the fitted ones are yet to be set
     */
    Network export(List<Ridge> ridges, float[][] contributions) {
        float[] share = new float[Output.FITTED];
        Arrays.fill(share, 1);
        float[] bias = new float[Output.COUNT];
        for (Ridge ridge : ridges) {
            share[ridge.output()] -= ridge.share();
            bias[ridge.output()] = ridge.share() * ridge.intercept();
            for (int id = 0; id < scales.size(); id++) {
                contributions[id][ridge.output()] = ridge.share() * ridge.weight(id);
            }
        }
        float[][] lastRows = new float[SECOND_UNITS][Output.COUNT];
        for (int output = 0; output < Output.FITTED; output++) {
            float factor = share[output] * Objective.SPREAD[output];
            bias[output] += share[output] * Objective.CENTRE[output] + factor * last.bias.weights[0][output];
            for (int unit = 0; unit < SECOND_UNITS; unit++) {
                lastRows[unit][output] = factor * last.matrix.weights[unit][output];
            }
            for (int id = 0; id < scales.size(); id++) {
                contributions[id][output] +=
                        factor * scales.additive(id) * additive.weights[0][id * Objective.OUTPUTS + output];
            }
        }
        float[][] firstRows = new float[scales.size()][FIRST_UNITS];
        for (int id = 0; id < firstRows.length; id++) {
            Rows.add(firstRows[id], first.matrix.weights[id], scales.network(id));
        }
        return new Network(
                FeatureRows.rounded(firstRows, contributions),
                first.bias.weights[0],
                new Layer(second.matrix.weights, second.bias.weights[0]),
                new Layer(lastRows, bias));
    }
}
