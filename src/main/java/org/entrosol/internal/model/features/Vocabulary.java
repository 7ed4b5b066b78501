package org.entrosol.internal.model.features;

/** Numbers the features that a model knows, from 0. Lookup is by open addressing, on the path of every atom. */
public final class Vocabulary {
    /** The number of a feature that is not known. */
    public static final int UNKNOWN = -1;

    private static final int SPREAD = 0x9E3779B9;

    private final int[] keys;
    /** Each slot holds a key and then its number; key 0 marks a free slot. */
    private final int[] slots;

    private final int shift;

    /** Takes over an array of distinct keys. */
    public Vocabulary(int[] keys) {
        this.keys = keys;
        int capacity = 4 * Integer.highestOneBit(Math.max(1, keys.length));
        shift = Integer.numberOfLeadingZeros(capacity) + 1;
        slots = new int[2 * capacity];
        for (int id = 0; id < keys.length; id++) {
            int slot = find(keys[id]);
            slots[slot] = keys[id];
            slots[slot + 1] = id + 1;
        }
    }

    public int size() {
        return keys.length;
    }

    public int[] keys() {
        return keys.clone();
    }

    public int key(int id) {
        return keys[id];
    }

    /** Returns the number of a feature, or {@link #UNKNOWN}. */
    public int id(int key) {
        return slots[find(key) + 1] - 1;
    }

    private int find(int key) {
        int slot = 2 * ((key * SPREAD) >>> shift);
        while (slots[slot] != key && slots[slot] != 0) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return slot;
    }
}
