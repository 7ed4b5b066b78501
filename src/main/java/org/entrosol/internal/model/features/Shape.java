package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;

import org.entrosol.internal.graph.Molecule;

/** Measures of a whole molecule: size, symmetry, elongation and make-up. Sums are of integers, so order is no matter. */
final class Shape {
    private static final float VOLUME_UNIT_CM3_MOL = 50;
    private static final float MASS_UNIT_G_MOL = 50;

    private Shape() {}

    static void list(Perception atoms, Pairs pairs, int[] wideShells, FeatureSink sink) {
        Molecule molecule = atoms.molecule();
        int size = molecule.atomCount();
        int polar = 0;
        int aromatic = 0;
        int saturated = 0;
        int heavyHeteroatoms = 0;
        int donors = 0;
        int distanceSum = 0;
        for (int atom = 0; atom < size; atom++) {
            int element = molecule.element(atom);
            boolean isPolar = element == N || element == O;
            polar += isPolar ? 1 : 0;
            donors += isPolar ? molecule.hydrogens(atom) : 0;
            heavyHeteroatoms += isPolar || element == C ? 0 : 1;
            aromatic += atoms.isAromatic(atom) ? 1 : 0;
            saturated += atoms.isSaturatedCarbon(atom) ? 1 : 0;
            distanceSum += pairs.distanceSum(atom);
        }
        float perAtom = 1f / size;
        float mass = (float) molecule.molarMass();
        float volume = McGowan.volumeCm3Mol(molecule);
        int[] classes = symmetryClasses(pairs, wideShells);
        int distinct = 0;
        int unique = 0;
        for (int members : classes) {
            distinct += members > 0 ? 1 : 0;
            unique += members == 1 ? 1 : 0;
        }
        float[] measures = {
            volume / VOLUME_UNIT_CM3_MOL,
            (float) StrictMath.log(mass),
            mass / MASS_UNIT_G_MOL,
            mass / volume,
            perAtom,
            pairs.diameter(),
            pairs.diameter() * perAtom,
            distanceSum * perAtom * perAtom,
            polar * perAtom,
            donors * perAtom,
            aromatic * perAtom,
            saturated * perAtom,
            heavyHeteroatoms * perAtom,
            (size - distinct) * perAtom,
            (size - unique) * perAtom,
            (float) size / distinct - 1,
            unique <= 1 ? 1 : 0,
            unique == 0 ? 1 : 0,
            pairs.diameter() % 2 * (saturated * perAtom) * (saturated * perAtom)
        };
        for (int index = 0; index < measures.length; index++) {
            sink.addMeasure(Family.SHAPE.key(index), measures[index]);
        }
    }

    /** Returns the sizes, with zeros among them, of the classes of atoms that look alike from near and far. */
    private static int[] symmetryClasses(Pairs pairs, int[] wideShells) {
        int slots = 4 * Integer.highestOneBit(wideShells.length);
        int[] labels = new int[slots];
        int[] members = new int[slots];
        for (int atom = 0; atom < wideShells.length; atom++) {
            int label = Hashes.of(wideShells[atom], pairs.distanceSum(atom));
            int slot = label & (slots - 1);
            while (members[slot] > 0 && labels[slot] != label) {
                slot = (slot + 1) & (slots - 1);
            }
            labels[slot] = label;
            members[slot]++;
        }
        return members;
    }
}
