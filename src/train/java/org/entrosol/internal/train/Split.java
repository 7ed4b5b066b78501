package org.entrosol.internal.train;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.features.Hashes;

/**
 * Molecules to fit and molecules to score. Membership follows from a hash of the bare skeleton, without hydrogens, bond
 * orders or charges, so a molecule and all its tautomers fall on the same side in every table.
 */
record Split(List<Compound> fitted, List<Compound> unseen) {
    static final int FOLDS = 5;

    private static final int TENTHS = 10;
    private static final int SHELLS = 8;

    /** Sets aside the tenth that nothing is tuned on. */
    static Split tenth(List<Compound> all) {
        return by(all, compound -> Math.floorMod(skeletonKey(compound.molecule), TENTHS) == 0);
    }

    /** Returns one fold of a cross-validation. */
    static Split fold(List<Compound> compounds, int fold) {
        return by(compounds, compound -> Math.floorMod(Hashes.mix(skeletonKey(compound.molecule)), FOLDS) == fold);
    }

    /** Sets aside all molecules on a fifth of the Bemis-Murcko scaffolds. Acyclic molecules have none, and stay. */
    static Split scaffolds(List<Compound> compounds) {
        return by(compounds, compound -> {
            Molecule molecule = compound.molecule;
            return compound.counts.rings() > 0 && Math.floorMod(key(molecule, sideChains(molecule)), FOLDS) == 0;
        });
    }

    private static Split by(List<Compound> compounds, Predicate<Compound> isUnseen) {
        Map<Boolean, List<Compound>> sides = compounds.stream().collect(Collectors.partitioningBy(isUnseen));
        return new Split(sides.getOrDefault(false, List.of()), sides.getOrDefault(true, List.of()));
    }

    private static int skeletonKey(Molecule molecule) {
        return key(molecule, new boolean[molecule.atomCount()]);
    }

    private static int key(Molecule molecule, boolean[] ignored) {
        int[] labels = new int[molecule.atomCount()];
        for (int atom = 0; atom < labels.length; atom++) {
            labels[atom] = ignored[atom] ? 0 : Hashes.mix(molecule.element(atom));
        }
        int sum = 0;
        for (int shell = 0; shell < SHELLS; shell++) {
            labels = Hashes.widen(molecule, labels);
            for (int atom = 0; atom < labels.length; atom++) {
                labels[atom] = ignored[atom] ? 0 : labels[atom];
                sum += labels[atom];
            }
        }
        return Hashes.mix(sum);
    }

    /** Marks the atoms that go when end atoms are removed until none is left. */
    private static boolean[] sideChains(Molecule molecule) {
        boolean[] removed = new boolean[molecule.atomCount()];
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int atom = 0; atom < removed.length; atom++) {
                int left = 0;
                for (int k = 0; k < molecule.degree(atom); k++) {
                    left += removed[molecule.neighbor(atom, k)] ? 0 : 1;
                }
                if (!removed[atom] && left <= 1) {
                    removed[atom] = true;
                    changed = true;
                }
            }
        }
        return removed;
    }
}
