package org.entrosol.internal.model.features;

import java.util.Arrays;

/**
 * Adds up the features of one molecule after another. It is scratch space, for one thread.
 *
 * <p>Keys are first only noted, and then looked up in one tight loop, in which the cache misses overlap.
 */
public final class FeatureCounter implements FeatureSink {
    private final Vocabulary vocabulary;

    // These two are indexed by a feature's number plus 1, so that the unknown ones add up at 0.
    private final float[] values;
    private final long[] present;

    private final int[] found;
    private int[] keys = new int[1024];
    private int keyCount;

    public FeatureCounter(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        values = new float[vocabulary.size() + 1];
        present = new long[values.length / Long.SIZE + 1];
        found = new int[vocabulary.size()];
    }

    /** Returns the molecule's features. */
    public FeatureVector count(Features features) {
        keyCount = 0;
        features.list(this);
        lookUpKeys();
        countKeys();
        int unknown = (int) values[0];
        values[0] = 0;
        present[0] &= ~1L;
        int[] ids = takeIds();
        return new FeatureVector(ids, takeValues(ids), unknown);
    }

    @Override
    public void add(int key, int atom, int otherAtom) {
        if (keyCount == keys.length) {
            keys = Arrays.copyOf(keys, 2 * keyCount);
        }
        keys[keyCount++] = key;
    }

    @Override
    public void addRing(int key, int[] atoms) {
        add(key, atoms[0], atoms[0]);
    }

    @Override
    public void addMeasure(int key, float value) {
        if (value > 0) {
            int place = vocabulary.id(key) + 1;
            increase(place, place == 0 ? 1 : value);
        }
    }

    private void lookUpKeys() {
        for (int index = 0; index < keyCount; index++) {
            keys[index] = vocabulary.id(keys[index]) + 1;
        }
    }

    private void countKeys() {
        for (int index = 0; index < keyCount; index++) {
            increase(keys[index], 1);
        }
    }

    private void increase(int place, float amount) {
        values[place] += amount;
        present[place >>> 6] |= 1L << place;
    }

    private int[] takeIds() {
        int size = 0;
        for (int word = 0; word < present.length; word++) {
            for (long rest = present[word]; rest != 0; rest &= rest - 1) {
                found[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest) - 1;
            }
        }
        Arrays.fill(present, 0);
        return Arrays.copyOf(found, size);
    }

    private float[] takeValues(int[] ids) {
        float[] counts = new float[ids.length];
        for (int index = 0; index < ids.length; index++) {
            counts[index] = values[ids[index] + 1];
            values[ids[index] + 1] = 0;
        }
        return counts;
    }
}
