package org.entrosol.internal.model.features;

/** Adds up the features of one molecule after another. It is scratch space, for one thread. */
public final class FeatureCounter implements FeatureSink {
    private final Vocabulary vocabulary;
    private final float[] values;
    private final long[] present;
    private int unknown;

    public FeatureCounter(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        values = new float[vocabulary.size()];
        present = new long[vocabulary.size() / Long.SIZE + 1];
    }

    /** Returns the molecule's features. */
    public FeatureVector count(Features features) {
        unknown = 0;
        features.list(this);
        int size = 0;
        for (long word : present) {
            size += Long.bitCount(word);
        }
        int[] ids = new int[size];
        float[] counts = new float[size];
        int index = 0;
        for (int word = 0; word < present.length; word++) {
            for (long rest = present[word]; rest != 0; rest &= rest - 1) {
                int id = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                ids[index] = id;
                counts[index++] = values[id];
                values[id] = 0;
            }
            present[word] = 0;
        }
        return new FeatureVector(ids, counts, unknown);
    }

    @Override
    public void add(int key, int atom, int otherAtom) {
        increase(key, 1);
    }

    @Override
    public void addRing(int key, int[] atoms) {
        increase(key, 1);
    }

    @Override
    public void addMeasure(int key, float value) {
        if (value > 0) {
            increase(key, value);
        }
    }

    private void increase(int key, float amount) {
        int id = vocabulary.id(key);
        if (id == Vocabulary.UNKNOWN) {
            unknown++;
        } else {
            values[id] += amount;
            present[id >>> 6] |= 1L << id;
        }
    }
}
