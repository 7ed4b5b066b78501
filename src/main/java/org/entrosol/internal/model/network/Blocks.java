package org.entrosol.internal.model.network;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Arrays in the weights file: a length, then the elements, big-endian. Each is read in one bulk copy. */
public final class Blocks {
    private Blocks() {}

    public static float[] readFloats(ByteBuffer in) {
        float[] values = new float[in.getInt()];
        in.asFloatBuffer().get(values);
        in.position(in.position() + values.length * Float.BYTES);
        return values;
    }

    public static int[] readInts(ByteBuffer in) {
        int[] values = new int[in.getInt()];
        in.asIntBuffer().get(values);
        in.position(in.position() + values.length * Integer.BYTES);
        return values;
    }

    static byte[] readBytes(ByteBuffer in) {
        byte[] values = new byte[in.getInt()];
        in.get(values);
        return values;
    }

    public static void write(DataOutput out, float[] values) throws IOException {
        out.writeInt(values.length);
        for (float value : values) {
            out.writeFloat(value);
        }
    }

    public static void write(DataOutput out, int[] values) throws IOException {
        out.writeInt(values.length);
        for (int value : values) {
            out.writeInt(value);
        }
    }

    static void write(DataOutput out, byte[] values) throws IOException {
        out.writeInt(values.length);
        out.write(values);
    }
}
