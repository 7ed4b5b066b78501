package org.entrosol.internal.model.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.entrosol.internal.graph.Molecule;

/** Every cycle of up to seven atoms. Unlike a smallest set of rings, this set does not depend on the atom order. */
final class SmallRings {
    static final int MAX_SIZE = 7;

    /** Cycles through more crowded atoms are left out: in a borane cage their number explodes. */
    private static final int MAX_DEGREE = 4;

    private SmallRings() {}

    /** Returns each cycle once, as its atoms in order. */
    static List<int[]> find(Molecule molecule) {
        List<int[]> rings = new ArrayList<>();
        if (molecule.bondCount() < molecule.atomCount() && molecule.componentCount() == 1) {
            return rings;
        }
        int[] path = new int[MAX_SIZE];
        boolean[] onPath = new boolean[molecule.atomCount()];
        for (int root = 0; root < molecule.atomCount(); root++) {
            if (molecule.isRingAtom(root) && canBeLowest(molecule, root)) {
                path[0] = root;
                extend(molecule, path, 1, onPath, rings);
            }
        }
        return rings;
    }

    static boolean contains(int[] ring, int atom) {
        for (int member : ring) {
            if (member == atom) {
                return true;
            }
        }
        return false;
    }

    private static boolean canBeLowest(Molecule molecule, int atom) {
        int higher = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (molecule.neighbor(atom, k) > atom && molecule.isRingBond(molecule.bond(atom, k))) {
                higher++;
            }
        }
        return higher >= 2;
    }

    /** Walks on from the path's last atom, through atoms above its first. The depth is at most MAX_SIZE. */
    private static void extend(Molecule molecule, int[] path, int length, boolean[] onPath, List<int[]> rings) {
        int last = path[length - 1];
        int degree = molecule.degree(last);
        if (degree > MAX_DEGREE) {
            return;
        }
        onPath[last] = true;
        for (int k = 0; k < degree; k++) {
            int next = molecule.neighbor(last, k);
            if (next == path[0]) {
                // A cycle is walked in both directions; one is kept.
                if (path[1] < last) {
                    rings.add(Arrays.copyOf(path, length));
                }
            } else if (length < MAX_SIZE
                    && next > path[0]
                    && !onPath[next]
                    && molecule.isRingBond(molecule.bond(last, k))) {
                path[length] = next;
                extend(molecule, path, length + 1, onPath, rings);
            }
        }
        onPath[last] = false;
    }
}
