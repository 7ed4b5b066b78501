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

    private final List<int[]> rings;

    /** Each atom has MAX_DEGREE places, for the atoms that it has ring bonds to. */
    private final int[] neighbors;

    private final int[] degrees;
    private final int[] path = new int[MAX_SIZE];
    private final boolean[] onPath;

    private SmallRings(Molecule molecule, List<int[]> rings) {
        this.rings = rings;
        neighbors = new int[MAX_DEGREE * molecule.atomCount()];
        degrees = new int[molecule.atomCount()];
        onPath = new boolean[molecule.atomCount()];
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int begin = molecule.begin(bond);
            int end = molecule.end(bond);
            if (molecule.isRingBond(bond) && Math.max(molecule.degree(begin), molecule.degree(end)) <= MAX_DEGREE) {
                neighbors[MAX_DEGREE * begin + degrees[begin]++] = end;
                neighbors[MAX_DEGREE * end + degrees[end]++] = begin;
            }
        }
    }

    /** Returns each cycle once, as its atoms in order. */
    static List<int[]> find(Molecule molecule) {
        List<int[]> rings = new ArrayList<>();
        if (molecule.bondCount() < molecule.atomCount() && molecule.componentCount() == 1) {
            return rings;
        }
        SmallRings search = new SmallRings(molecule, rings);
        for (int root = 0; root < molecule.atomCount(); root++) {
            search.findFrom(root);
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

    /** Finds the cycles whose lowest atom is the root. Each leaves it by the lower of its two neighbours there. */
    private void findFrom(int root) {
        int highest = 0;
        for (int k = 0; k < degrees[root]; k++) {
            highest = Math.max(highest, neighbors[MAX_DEGREE * root + k]);
        }
        path[0] = root;
        for (int k = 0; k < degrees[root]; k++) {
            path[1] = neighbors[MAX_DEGREE * root + k];
            if (path[1] > root && path[1] < highest) {
                extend(2);
            }
        }
    }

    /** Walks on from the path's last atom, through atoms above its first. The depth is at most MAX_SIZE. */
    private void extend(int length) {
        int last = path[length - 1];
        onPath[last] = true;
        for (int k = 0; k < degrees[last]; k++) {
            int next = neighbors[MAX_DEGREE * last + k];
            if (next == path[0]) {
                if (path[1] < last) {
                    rings.add(Arrays.copyOf(path, length));
                }
            } else if (length < MAX_SIZE && next > path[0] && !onPath[next]) {
                path[length] = next;
                extend(length + 1);
            }
        }
        onPath[last] = false;
    }
}
