package org.entrosol.internal.train;

import org.entrosol.internal.model.network.Rows;

/** Element-wise steps on a batch. */
final class Matrices {
    private Matrices() {}

    static float[][] transpose(float[][] matrix) {
        float[][] result = new float[matrix[0].length][matrix.length];
        for (int column = 0; column < result.length; column++) {
            float[] target = result[column];
            for (int row = 0; row < target.length; row++) {
                target[row] = matrix[row][column];
            }
        }
        return result;
    }

    /** Applies {@link Rows#activate} in place, and returns its derivative. */
    static float[][] activate(float[][] values) {
        float[][] derivatives = new float[values.length][];
        for (int row = 0; row < values.length; row++) {
            derivatives[row] = values[row].clone();
            differentiate(derivatives[row]);
            Rows.activate(values[row]);
        }
        return derivatives;
    }

    private static void differentiate(float[] values) {
        for (int i = 0; i < values.length; i++) {
            float x = values[i];
            float sine = x / (float) Math.sqrt(x * x + Rows.BEND);
            values[i] = 0.5f + sine * (1 - 0.5f * sine * sine);
        }
    }

    static void multiply(float[][] values, float[][] factors) {
        for (int row = 0; row < values.length; row++) {
            multiply(values[row], factors[row]);
        }
    }

    static void multiply(float[] values, float[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }
}
