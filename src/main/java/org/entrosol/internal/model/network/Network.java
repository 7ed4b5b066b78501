package org.entrosol.internal.model.network;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.entrosol.internal.model.features.FeatureVector;

/**
 * Each output is the sum of two parts: an additive one, linear in the features as a group-contribution method is, and
 * a network of two hidden layers on their square roots. A purely additive output has zeros in the last layer.
 */
public final class Network {
    private final FeatureRows features;
    private final float[] firstBias;
    private final Layer hidden;
    private final Layer output;
    private final int outputs;

    /** Takes over its parts. The number of outputs is a multiple of four. */
    public Network(FeatureRows features, float[] firstBias, Layer hidden, Layer output) {
        this.features = features;
        this.firstBias = firstBias;
        this.hidden = hidden;
        this.output = output;
        outputs = features.outputs();
    }

    public static Network read(ByteBuffer in) {
        return new Network(FeatureRows.read(in), Blocks.readFloats(in), Layer.read(in), Layer.read(in));
    }

    public void write(DataOutput out) throws IOException {
        features.write(out);
        Blocks.write(out, firstBias);
        hidden.write(out);
        output.write(out);
    }

    /** Returns the sums of a molecule's features. */
    public Sums sum(FeatureVector vector) {
        float[][] rows = new float[vector.size()][];
        float[] values = new float[rows.length];
        float[] roots = new float[rows.length];
        for (int index = 0; index < rows.length; index++) {
            rows[index] = features.row(vector.id(index));
            values[index] = vector.value(index);
            roots[index] = (float) Math.sqrt(values[index]);
        }
        Sums sums = origin();
        Rows.addWeighted(sums.units, rows, roots, rows.length);
        Rows.addColumns(sums.contributions, rows, values, firstBias.length);
        return sums;
    }

    /** Returns the sums of a molecule with no features. */
    public Sums origin() {
        return new Sums(firstBias.clone(), new float[outputs]);
    }

    /** Adds a part of one feature to the sums, given the feature's value in the whole molecule. */
    public void addPart(Sums sums, int id, float value, float part) {
        float[] row = features.row(id);
        Rows.add(sums.units, row, part / (float) Math.sqrt(value));
        Rows.addColumns(sums.contributions, new float[][] {row}, new float[] {part}, firstBias.length);
    }

    /** Returns the outputs that follow from the sums. */
    public float[] outputs(Sums sums) {
        float[] first = sums.units.clone();
        Rows.activate(first);
        float[] second = hidden.apply(first);
        Rows.activate(second);
        float[] values = output.apply(second);
        Rows.add(values, sums.contributions, 1);
        return values;
    }

    /** The inputs of the first hidden layer and the additive part of each output. */
    public static final class Sums {
        private final float[] units;
        private final float[] contributions;

        private Sums(float[] units, float[] contributions) {
            this.units = units;
            this.contributions = contributions;
        }

        /** Returns these sums plus a multiple of others. */
        public Sums plus(Sums other, float factor) {
            Sums result = new Sums(units.clone(), contributions.clone());
            Rows.add(result.units, other.units, factor);
            Rows.add(result.contributions, other.contributions, factor);
            return result;
        }
    }
}
