package org.entrosol.internal.model.network;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.entrosol.internal.model.features.FeatureVector;

/**
 * Each output is the sum of two parts: an additive one, linear in the features as a group-contribution method is, and
 * a network of two hidden layers that all outputs share. A purely additive output has zeros in the last layer.
 */
public final class Network {
    private final InputLayer input;
    private final Layer hidden;
    private final Layer output;
    /** Each feature's contribution to each output, feature by feature. */
    private final float[] additive;

    private final int outputs;

    /** Takes over its parts. */
    public Network(InputLayer input, Layer hidden, Layer output, float[] additive, int outputs) {
        this.input = input;
        this.hidden = hidden;
        this.output = output;
        this.additive = additive;
        this.outputs = outputs;
    }

    public static Network read(ByteBuffer in) {
        return new Network(InputLayer.read(in), Layer.read(in), Layer.read(in), Blocks.readFloats(in), in.getInt());
    }

    public void write(DataOutput out) throws IOException {
        input.write(out);
        hidden.write(out);
        output.write(out);
        Blocks.write(out, additive);
        out.writeInt(outputs);
    }

    /** Returns all that is linear in a molecule's features. */
    public Sums sum(FeatureVector features) {
        float[] contributions = new float[outputs];
        for (int index = 0; index < features.size(); index++) {
            addContributions(contributions, features.id(index), features.value(index));
        }
        return new Sums(input.apply(features), contributions);
    }

    /** Returns the sums of a molecule with no features. */
    public Sums origin() {
        return new Sums(input.bias(), new float[outputs]);
    }

    /** Adds a part of one feature to the sums, given the feature's value in the whole molecule. */
    public void addPart(Sums sums, int id, float value, float part) {
        Rows.add(sums.units, input.row(id), part / (float) Math.sqrt(value));
        addContributions(sums.contributions, id, part);
    }

    private void addContributions(float[] contributions, int id, float value) {
        for (int column = 0; column < contributions.length; column++) {
            contributions[column] += value * additive[id * contributions.length + column];
        }
    }

    /** Returns the last hidden layer. */
    public float[] embed(Sums sums) {
        float[] first = sums.units.clone();
        Rows.activate(first);
        float[] second = hidden.apply(first);
        Rows.activate(second);
        return second;
    }

    /** Returns the outputs, given the sums and their embedding. */
    public float[] outputs(Sums sums, float[] embedding) {
        float[] values = output.apply(embedding);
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
