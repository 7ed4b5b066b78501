package org.entrosol.internal.standardize;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/**
 * Hashes that do not depend on atom order, by repeatedly mixing each atom's value with its neighbours' (Morgan, 1965).
 * Bond orders are left out, so that the Kekulé form changes nothing; the hydrogens imply them.
 */
final class GraphHash {
    /** Atoms that differ only further away than this many bonds get the same value. */
    private static final int MAX_ROUNDS = 128;

    private GraphHash() {}

    /** Returns a key that a compound shares with its ions, its stereoisomers and its labelled forms. */
    static long compound(Molecule molecule) {
        long[] values = new long[molecule.atomCount()];
        long neutralHydrogens = -molecule.netCharge();
        for (int atom = 0; atom < values.length; atom++) {
            int element = molecule.element(atom);
            values[atom] = mix(element) + (element == Elements.C ? molecule.hydrogens(atom) : 0);
            neutralHydrogens += molecule.hydrogens(atom);
        }
        return mix(neutralHydrogens) + sum(refine(molecule, values));
    }

    /** Returns a key that also tells charges, tautomers and labels apart. */
    static long exact(Molecule molecule) {
        return sum(atoms(molecule));
    }

    /** Returns a value for each atom, the same for atoms that are alike. */
    static long[] atoms(Molecule molecule) {
        long[] values = new long[molecule.atomCount()];
        for (int atom = 0; atom < values.length; atom++) {
            long value = mix(molecule.element(atom)) + molecule.charge(atom);
            value = mix(mix(value) + molecule.hydrogens(atom)) + molecule.isotope(atom);
            values[atom] = mix(mix(value) + molecule.deuteriums(atom)) + molecule.tritiums(atom);
        }
        return refine(molecule, values);
    }

    private static long[] refine(Molecule molecule, long[] values) {
        long[] mixed = new long[values.length];
        for (int round = Math.min(values.length, MAX_ROUNDS); round > 0; round--) {
            for (int atom = 0; atom < values.length; atom++) {
                mixed[atom] = mix(values[atom]);
            }
            for (int atom = 0; atom < values.length; atom++) {
                for (int k = 0; k < molecule.degree(atom); k++) {
                    values[atom] += mixed[molecule.neighbor(atom, k)];
                }
            }
        }
        return values;
    }

    private static long sum(long[] values) {
        long sum = 0;
        for (long value : values) {
            sum += mix(value);
        }
        return sum;
    }

    /** The finalizer of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
