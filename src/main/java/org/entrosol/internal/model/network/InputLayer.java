package org.entrosol.internal.model.network;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.entrosol.internal.model.features.FeatureVector;

/**
 * The first layer: a row of weights for each feature, weighted by the square root of the feature's value.
 *
 * <p>It holds nearly all of the weights, so each is stored as one byte, with a scale for its row. A row is expanded to
 * floats when it is first used; one molecule needs about a hundred of the thousands.
 */
public final class InputLayer {
    private final byte[] steps;
    private final float[] scales;
    private final float[] bias;
    private final AtomicReferenceArray<float[]> expanded;

    private InputLayer(byte[] steps, float[] scales, float[] bias) {
        this.steps = steps;
        this.scales = scales;
        this.bias = bias;
        expanded = new AtomicReferenceArray<>(scales.length);
    }

    /** Returns the layer that is nearest to the given weights. */
    public static InputLayer rounded(float[][] rows, float[] bias) {
        byte[] steps = new byte[rows.length * bias.length];
        float[] scales = new float[rows.length];
        for (int id = 0; id < rows.length; id++) {
            float largest = Float.MIN_NORMAL;
            for (float weight : rows[id]) {
                largest = Math.max(largest, Math.abs(weight));
            }
            scales[id] = largest / Byte.MAX_VALUE;
            for (int unit = 0; unit < bias.length; unit++) {
                steps[id * bias.length + unit] = (byte) Math.round(rows[id][unit] / scales[id]);
            }
        }
        return new InputLayer(steps, scales, bias);
    }

    static InputLayer read(ByteBuffer in) {
        return new InputLayer(Blocks.readBytes(in), Blocks.readFloats(in), Blocks.readFloats(in));
    }

    void write(DataOutput out) throws IOException {
        Blocks.write(out, steps);
        Blocks.write(out, scales);
        Blocks.write(out, bias);
    }

    /** Returns the units' inputs for a molecule with no features. */
    float[] bias() {
        return bias.clone();
    }

    float[] apply(FeatureVector features) {
        float[][] rows = new float[features.size()][];
        float[] weights = new float[rows.length];
        for (int index = 0; index < rows.length; index++) {
            rows[index] = row(features.id(index));
            weights[index] = (float) Math.sqrt(features.value(index));
        }
        float[] sums = bias();
        Rows.addWeighted(sums, rows, weights, rows.length);
        return sums;
    }

    float[] row(int id) {
        float[] row = expanded.get(id);
        return row != null ? row : expand(id);
    }

    /** Two threads may both expand a row, to the same values. */
    private float[] expand(int id) {
        float[] row = new float[bias.length];
        for (int unit = 0; unit < row.length; unit++) {
            row[unit] = scales[id] * steps[id * row.length + unit];
        }
        expanded.set(id, row);
        return row;
    }
}
