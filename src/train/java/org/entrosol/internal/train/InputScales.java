package org.entrosol.internal.train;

import java.util.List;
import org.entrosol.internal.model.features.Family;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.features.Vocabulary;

/** Factors on the features during training. They damp rare ones, which Adam would otherwise learn as fast as any. */
final class InputScales {
    /** A feature that this many molecules have is damped by √2. */
    private static final double HALF_TRUSTED = 100;

    private final float[] network;
    private final float[] additive;
    private final boolean[] fragment;

    InputScales(Vocabulary vocabulary, List<Example> examples) {
        int size = vocabulary.size();
        double[] sums = new double[size];
        int[] molecules = new int[size];
        for (Example example : examples) {
            FeatureVector features = example.features();
            for (int index = 0; index < features.size(); index++) {
                sums[features.id(index)] += features.value(index);
                molecules[features.id(index)]++;
            }
        }
        network = new float[size];
        additive = new float[size];
        fragment = new boolean[size];
        for (int id = 0; id < size; id++) {
            double typicalValue = Math.max(1, sums[id] / molecules[id]);
            network[id] = (float) Math.sqrt(molecules[id] / (molecules[id] + HALF_TRUSTED));
            additive[id] = (float) (network[id] / Math.sqrt(typicalValue));
            fragment[id] = Family.of(vocabulary.key(id)).isFragment();
        }
    }

    int size() {
        return network.length;
    }

    boolean isFragment(int id) {
        return fragment[id];
    }

    /** Returns the factor on the feature's square root, as it enters the hidden layer. */
    float network(int id) {
        return network[id];
    }

    /** Returns the factor on the feature's value in the additive part. */
    float additive(int id) {
        return additive[id];
    }
}
