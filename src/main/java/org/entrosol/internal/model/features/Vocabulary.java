package org.entrosol.internal.model.features;

/**
 * Numbers the features that a model knows, from 0.
 *
 * <p>A molecule looks up some 400 keys, and no processor can predict where a probe ends. So this is a cuckoo table
 * (Pagh and Rodler, 2004): a key lies in one of two slots, and a lookup reads both without a branch.
 */
public final class Vocabulary {
    /** The number of a feature that is not known. */
    public static final int UNKNOWN = -1;

    private static final long SPREAD = 0x9E3779B97F4A7C15L;
    private static final int MOST_MOVES = 200;

    private final int[] keys;

    /** A slot holds a key in its upper half and the key's number plus 1 in its lower. No key is 0. */
    private final long[] slots;

    private final long multiplier;

    /** Takes over an array of distinct, positive keys. */
    public Vocabulary(int[] keys) {
        this.keys = keys;
        long trial = SPREAD;
        long[] table = new long[4 * Integer.highestOneBit(Math.max(1, keys.length + keys.length / 4))];
        while (!fill(table, trial, keys)) {
            table = new long[table.length];
            trial *= SPREAD;
        }
        slots = table;
        multiplier = trial;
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
        long hash = key * multiplier;
        return (numberIfHeld(slots[first(hash, slots)], key) | numberIfHeld(slots[second(hash, slots)], key)) - 1;
    }

    private static int numberIfHeld(long slot, int key) {
        int onesIfEqual = (((int) (slot >>> Integer.SIZE) ^ key) - 1) >> (Integer.SIZE - 1);
        return (int) slot & onesIfEqual;
    }

    private static int first(long hash, long[] table) {
        return (int) (hash >>> 44) & (table.length - 1);
    }

    private static int second(long hash, long[] table) {
        return (int) (hash >>> 26) & (table.length - 1);
    }

    /** Puts each key in, moving any that is in its way to its other slot. Returns false if the moves do not end. */
    private static boolean fill(long[] table, long multiplier, int[] keys) {
        for (int id = 0; id < keys.length; id++) {
            long homeless = (long) keys[id] << Integer.SIZE | (id + 1);
            int slot = -1;
            for (int moves = 0; homeless != 0; moves++) {
                if (moves == MOST_MOVES) {
                    return false;
                }
                long hash = (homeless >>> Integer.SIZE) * multiplier;
                slot = slot == first(hash, table) ? second(hash, table) : first(hash, table);
                long evicted = table[slot];
                table[slot] = homeless;
                homeless = evicted;
            }
        }
        return true;
    }
}
