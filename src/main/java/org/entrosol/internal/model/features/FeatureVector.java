package org.entrosol.internal.model.features;

/** The known features of a molecule, by rising number. That fixed order makes every sum over them repeatable. */
public final class FeatureVector {
    public static final FeatureVector EMPTY = new FeatureVector(new int[0], new float[0], 0);

    private final int[] ids;
    private final float[] values;
    private final int unknown;

    FeatureVector(int[] ids, float[] values, int unknown) {
        this.ids = ids;
        this.values = values;
        this.unknown = unknown;
    }

    public int size() {
        return ids.length;
    }

    /** Returns the number, in the model's {@link Vocabulary}, of the feature at an index below {@link #size}. */
    public int id(int index) {
        return ids[index];
    }

    /** Returns that feature's count or measure, which is above 0. */
    public float value(int index) {
        return values[index];
    }

    /** Returns how many occurrences of features were left out, since the vocabulary lacks them. */
    public int unknown() {
        return unknown;
    }
}
