package org.entrosol.internal.model.features;

import org.entrosol.internal.graph.Molecule;

/** Hashes of atom neighbourhoods (Morgan, 1965). Neighbours are summed, so their order does not matter. */
public final class Hashes {
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int ODD_MULTIPLIER = 0x2C1B3C6D;

    private Hashes() {}

    /** Scrambles a value, so that sums of different values rarely agree. */
    public static int mix(int value) {
        int hash = (value + 1) * GOLDEN_RATIO;
        hash = (hash ^ (hash >>> 15)) * ODD_MULTIPLIER;
        return hash ^ (hash >>> 13);
    }

    /** Hashes two values in order. */
    public static int of(int first, int second) {
        return mix(first * ODD_MULTIPLIER + second);
    }

    /** Returns labels that see one bond further than the given ones, which must be well mixed. */
    public static int[] widen(Molecule molecule, int[] labels) {
        int[] wider = sumOverNeighbors(molecule, labels);
        for (int atom = 0; atom < labels.length; atom++) {
            wider[atom] = of(labels[atom], wider[atom]);
        }
        return wider;
    }

    /** One loop over the bonds is faster than a loop for each atom, whose length a processor cannot predict. */
    static int[] sumOverNeighbors(Molecule molecule, int[] labels) {
        int[] sums = new int[labels.length];
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int begin = molecule.begin(bond);
            int end = molecule.end(bond);
            sums[begin] += labels[end];
            sums[end] += labels[begin];
        }
        return sums;
    }
}
