package org.entrosol.internal.train;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.entrosol.internal.model.network.Rows;

/** A matrix of weights, updated by AdamW (Loshchilov and Hutter, 2019). */
final class Parameters {
    private static final float MOMENTUM = 0.9f;
    private static final float SQUARE_MOMENTUM = 0.999f;
    private static final float EPSILON = 1e-8f;

    /** Every gradient starts from this, so that the averages of an unused row never sink to slow subnormal floats. */
    private static final float FLOOR = 1e-15f;

    final float[][] weights;
    private final float[][] mean;
    private final float[][] meanSquare;
    private final float[] rowGradient;
    private final float decay;
    private double meanBias = 1;
    private double squareBias = 1;

    /** Supplies the loss's gradient one row at a time, so that it never has to be stored whole. */
    interface Gradient {
        void addRow(int row, float[] sum);
    }

    Parameters(int rows, int columns, float decay) {
        weights = new float[rows][columns];
        mean = new float[rows][columns];
        meanSquare = new float[rows][columns];
        rowGradient = new float[columns];
        this.decay = decay;
    }

    Parameters randomized(SplittableRandom random, double bound) {
        for (float[] row : weights) {
            for (int column = 0; column < row.length; column++) {
                row[column] = (float) (bound * (2 * random.nextDouble() - 1));
            }
        }
        return this;
    }

    void step(float rate, Gradient gradient) {
        meanBias *= MOMENTUM;
        squareBias *= SQUARE_MOMENTUM;
        float corrected = (float) (rate * Math.sqrt(1 - squareBias) / (1 - meanBias));
        for (int row = 0; row < weights.length; row++) {
            Arrays.fill(rowGradient, FLOOR);
            gradient.addRow(row, rowGradient);
            average(mean[row], meanSquare[row], rowGradient);
            descend(weights[row], mean[row], meanSquare[row], corrected, 1 - rate * decay);
        }
    }

    /** Steps a single row of biases, whose gradient is the sum of the molecules' slopes. */
    void stepBias(float rate, float[][] slopes) {
        step(rate, (row, sum) -> {
            for (float[] slope : slopes) {
                Rows.add(sum, slope, 1);
            }
        });
    }

    private static void average(float[] mean, float[] meanSquare, float[] gradient) {
        for (int i = 0; i < mean.length; i++) {
            float slope = gradient[i];
            mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * slope;
            meanSquare[i] = SQUARE_MOMENTUM * meanSquare[i] + (1 - SQUARE_MOMENTUM) * slope * slope;
        }
    }

    private static void descend(float[] weights, float[] mean, float[] meanSquare, float rate, float kept) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = kept * weights[i] - rate * mean[i] / ((float) Math.sqrt(meanSquare[i]) + EPSILON);
        }
    }
}
