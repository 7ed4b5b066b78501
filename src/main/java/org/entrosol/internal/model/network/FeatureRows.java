package org.entrosol.internal.model.network;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Each feature's weights in one array: first those into the hidden units, then its contribution to each output. Fetching
 * rows from memory takes longer than the arithmetic on them, so all that a feature needs lies together.
 *
 * <p>A weight into a unit is stored as one byte, with a scale for its row. A row is expanded to floats when it is first
 * used; one molecule needs little more than a hundred of the thousands.
 */
public final class FeatureRows {
    private final byte[] steps;
    private final float[] scales;
    private final float[] contributions;
    private final AtomicReferenceArray<float[]> expanded;

    private FeatureRows(byte[] steps, float[] scales, float[] contributions) {
        this.steps = steps;
        this.scales = scales;
        this.contributions = contributions;
        expanded = new AtomicReferenceArray<>(scales.length);
    }

    /** Returns the rows that are nearest to the given weights, of which each feature has a row. */
    public static FeatureRows rounded(float[][] intoUnits, float[][] intoOutputs) {
        int units = intoUnits[0].length;
        int outputs = intoOutputs[0].length;
        byte[] steps = new byte[intoUnits.length * units];
        float[] scales = new float[intoUnits.length];
        float[] contributions = new float[intoUnits.length * outputs];
        for (int id = 0; id < scales.length; id++) {
            float largest = Float.MIN_NORMAL;
            for (float weight : intoUnits[id]) {
                largest = Math.max(largest, Math.abs(weight));
            }
            scales[id] = largest / Byte.MAX_VALUE;
            for (int unit = 0; unit < units; unit++) {
                steps[id * units + unit] = (byte) Math.round(intoUnits[id][unit] / scales[id]);
            }
            System.arraycopy(intoOutputs[id], 0, contributions, id * outputs, outputs);
        }
        return new FeatureRows(steps, scales, contributions);
    }

    static FeatureRows read(ByteBuffer in) {
        return new FeatureRows(Blocks.readBytes(in), Blocks.readFloats(in), Blocks.readFloats(in));
    }

    void write(DataOutput out) throws IOException {
        Blocks.write(out, steps);
        Blocks.write(out, scales);
        Blocks.write(out, contributions);
    }

    int outputs() {
        return contributions.length / scales.length;
    }

    float[] row(int id) {
        float[] row = expanded.get(id);
        return row != null ? row : expand(id);
    }

    /** Two threads may both expand a row, to the same values. */
    private float[] expand(int id) {
        int units = steps.length / scales.length;
        float[] row = new float[units + outputs()];
        for (int unit = 0; unit < units; unit++) {
            row[unit] = scales[id] * steps[id * units + unit];
        }
        System.arraycopy(contributions, id * outputs(), row, units, outputs());
        expanded.set(id, row);
        return row;
    }
}
