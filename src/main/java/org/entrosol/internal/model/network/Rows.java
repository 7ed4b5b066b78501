package org.entrosol.internal.model.network;

/**
 * The arithmetic of the network. Java 17 vectorizes a loop over whole, separate arrays but not a sum of floats, so
 * every product is written as a weighted sum of rows. The results are the same with or without vector instructions.
 */
public final class Rows {
    /** The square of the width of the activation's bend; 4 follows SiLU closely. */
    public static final float BEND = 4;

    private Rows() {}

    /** Adds the first {@code count} rows, each times its weight, to the sum. */
    public static void addWeighted(float[] sum, float[][] rows, float[] weights, int count) {
        int row = 0;
        for (; row + 4 <= count; row += 4) {
            addFour(sum, rows, weights, row);
        }
        for (; row < count; row++) {
            add(sum, rows[row], weights[row]);
        }
    }

    /** Adds one row, times its weight, to the sum. */
    public static void add(float[] sum, float[] row, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    /** Four rows to a pass share the loop's overhead, which on short rows exceeds the arithmetic. */
    private static void addFour(float[] sum, float[][] rows, float[] weights, int first) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        float wa = weights[first];
        float wb = weights[first + 1];
        float wc = weights[first + 2];
        float wd = weights[first + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
        }
    }

    /**
     * Adds a weighted sum of a few columns of all the rows, from a given column on. They are too few for vectors to pay,
     * so they are summed in registers, four at a time.
     */
    static void addColumns(float[] sum, float[][] rows, float[] weights, int firstColumn) {
        for (int i = 0; i < sum.length; i += 4) {
            int column = firstColumn + i;
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            for (int index = 0; index < rows.length; index++) {
                float[] row = rows[index];
                float weight = weights[index];
                a += weight * row[column];
                b += weight * row[column + 1];
                c += weight * row[column + 2];
                d += weight * row[column + 3];
            }
            sum[i] += a;
            sum[i + 1] += b;
            sum[i + 2] += c;
            sum[i + 3] += d;
        }
    }

    /** Applies x (1 + x / √(x² + 4)) / 2 in place: a smooth rectifier that needs no exponential. */
    public static void activate(float[] values) {
        for (int i = 0; i < values.length; i++) {
            float x = values[i];
            values[i] = 0.5f * x * (1 + x / (float) Math.sqrt(x * x + BEND));
        }
    }
}
