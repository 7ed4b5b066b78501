package org.entrosol.internal.model.network;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A dense layer: a bias, and a row of weights for each input. */
public final class Layer {
    private final float[][] rows;
    private final float[] bias;

    /** Takes over the arrays. */
    public Layer(float[][] rows, float[] bias) {
        this.rows = rows;
        this.bias = bias;
    }

    static Layer read(ByteBuffer in) {
        float[][] rows = new float[in.getInt()][];
        for (int input = 0; input < rows.length; input++) {
            rows[input] = Blocks.readFloats(in);
        }
        return new Layer(rows, Blocks.readFloats(in));
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(rows.length);
        for (float[] row : rows) {
            Blocks.write(out, row);
        }
        Blocks.write(out, bias);
    }

    float[] apply(float[] inputs) {
        float[] outputs = bias.clone();
        Rows.addWeighted(outputs, rows, inputs, rows.length);
        return outputs;
    }
}
