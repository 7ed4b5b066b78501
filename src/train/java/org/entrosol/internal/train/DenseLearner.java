package org.entrosol.internal.train;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.entrosol.internal.model.network.Rows;

/** A dense layer in training. A batch is held unit by unit, so that the inner loops run over its molecules. */
final class DenseLearner {
    final Parameters matrix;
    final Parameters bias;

    DenseLearner(int inputs, int outputs, float decay, SplittableRandom random) {
        matrix = new Parameters(inputs, outputs, decay).randomized(random, 1 / Math.sqrt(inputs));
        bias = new Parameters(1, outputs, 0);
    }

    /** Returns the outputs of a batch. */
    float[][] forward(float[][] inputs) {
        float[][] columns = Matrices.transpose(matrix.weights);
        float[][] outputs = new float[columns.length][inputs[0].length];
        for (int unit = 0; unit < outputs.length; unit++) {
            Arrays.fill(outputs[unit], bias.weights[0][unit]);
            Rows.addWeighted(outputs[unit], inputs, columns[unit], inputs.length);
        }
        return outputs;
    }

    /** Takes one step, given the loss's slope in each output, and returns its slope in each input before the step. */
    float[][] step(float[][] inputs, float[][] slopes, float rate) {
        float[][] byMolecule = Matrices.transpose(slopes);
        float[][] inputSlopes = new float[inputs.length][byMolecule.length];
        for (int input = 0; input < inputs.length; input++) {
            Rows.addWeighted(inputSlopes[input], slopes, matrix.weights[input], slopes.length);
        }
        matrix.step(rate, (input, sum) -> Rows.addWeighted(sum, byMolecule, inputs[input], byMolecule.length));
        bias.stepBias(rate, byMolecule);
        return inputSlopes;
    }
}
