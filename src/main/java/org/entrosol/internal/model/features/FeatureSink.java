package org.entrosol.internal.model.features;

/** Receives each occurrence of a feature with the atoms behind it. A screen ignores the atoms. */
public interface FeatureSink {
    /** Counts a feature once. It belongs to two atoms, or to one that is given twice. */
    void add(int key, int atom, int otherAtom);

    /** Counts a feature of a ring once. */
    void addRing(int key, int[] atoms);

    /** Gives the value, not negative, of a feature of the whole molecule. No such key comes twice. */
    void addMeasure(int key, float value);
}
