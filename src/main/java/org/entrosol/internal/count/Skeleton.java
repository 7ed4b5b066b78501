package org.entrosol.internal.count;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/**
 * Branches and the longest chain, both read off one spanning tree. That suffices because the tree holds every bond
 * outside a ring, and joins the atoms of each ring system.
 */
final class Skeleton {
    private static final int NONE = -1;

    private final Molecule molecule;
    private final BondOrders orders;
    /** The atoms in breadth-first order, so that each follows its parent. */
    private final int[] visited;

    private final int[] parent;
    /** For each atom, the atom that stands for its ring system, or itself. */
    private final int[] node;

    private final int[] nodeDegree;
    /** For each chain atom, the atoms of the longest chain that hangs below it. */
    private final int[] below;

    private int branchedAmines;
    private int chainLength;
    private int chainTop = NONE;

    Skeleton(Molecule molecule, BondOrders orders) {
        this.molecule = molecule;
        this.orders = orders;
        int atoms = molecule.atomCount();
        visited = new int[atoms];
        parent = new int[atoms];
        node = new int[atoms];
        nodeDegree = new int[atoms];
        below = new int[atoms];
        span();
        for (int i = atoms - 1; i >= 0; i--) {
            countBondToParent(visited[i]);
            extendChain(visited[i]);
        }
    }

    private void span() {
        boolean[] seen = new boolean[visited.length];
        int size = 0;
        int root = 0;
        for (int i = 0; i < visited.length; i++) {
            if (i == size) {
                while (seen[root]) {
                    root++;
                }
                seen[root] = true;
                parent[root] = NONE;
                node[root] = root;
                visited[size++] = root;
            }
            int atom = visited[i];
            for (int k = molecule.degree(atom) - 1; k >= 0; k--) {
                int next = molecule.neighbor(atom, k);
                if (!seen[next]) {
                    seen[next] = true;
                    parent[next] = atom;
                    node[next] = molecule.isRingBond(molecule.bond(atom, k)) ? node[atom] : next;
                    visited[size++] = next;
                }
            }
        }
    }

    private void countBondToParent(int atom) {
        int above = parent[atom];
        if (isBranchedAmine(atom)) {
            branchedAmines++;
        } else if (above != NONE && node[atom] == atom && !isBranchedAmine(above)) {
            nodeDegree[atom]++;
            nodeDegree[node[above]]++;
        }
    }

    /** Joins the longest chain that ends at this atom to the longest found so far below its parent. */
    private void extendChain(int atom) {
        if (!isChainAtom(atom)) {
            return;
        }
        int length = below[atom] + 1;
        int above = parent[atom];
        if (above == NONE || !isChainAtom(above)) {
            offerChain(atom, length);
        } else {
            offerChain(above, length + 1 + below[above]);
            below[above] = Math.max(below[above], length);
        }
    }

    private void offerChain(int top, int length) {
        if (length > chainLength) {
            chainLength = length;
            chainTop = top;
        }
    }

    private boolean isChainAtom(int atom) {
        return !molecule.isRingAtom(atom) && !orders.isOxo(atom);
    }

    /** Returns whether the atom is an NH2 or NH3+ on a saturated carbon that has two or three other neighbours. */
    boolean isBranchedAmine(int atom) {
        if (molecule.element(atom) != Elements.N || molecule.degree(atom) != 1) {
            return false;
        }
        int charge = molecule.charge(atom);
        int carbon = molecule.neighbor(atom, 0);
        return (charge == 0 || charge == 1)
                && molecule.hydrogens(atom) == 2 + charge
                && molecule.degree(carbon) >= 3
                && orders.isSaturatedCarbon(carbon);
    }

    int branchedAmines() {
        return branchedAmines;
    }

    int node(int atom) {
        return node[atom];
    }

    int branchesAt(int node) {
        return Math.max(0, nodeDegree[node] - 2);
    }

    int branches() {
        int sum = 0;
        for (int atom = 0; atom < node.length; atom++) {
            sum += branchesAt(atom);
        }
        return sum;
    }

    int chainLength() {
        return chainLength;
    }

    /** Returns the atoms of a longest chain, from end to end. */
    int[] chain() {
        int[] chain = new int[chainLength];
        if (chainLength == 0) {
            return chain;
        }
        int middle = below[chainTop];
        chain[middle] = chainTop;
        for (int i = middle - 1; i >= 0; i--) {
            chain[i] = deepestChild(chain[i + 1], NONE);
        }
        for (int i = middle + 1; i < chainLength; i++) {
            chain[i] = deepestChild(chain[i - 1], chain[middle - 1]);
        }
        return chain;
    }

    private int deepestChild(int atom, int taken) {
        int best = NONE;
        for (int k = 0; k < molecule.degree(atom); k++) {
            int next = molecule.neighbor(atom, k);
            if (parent[next] == atom
                    && next != taken
                    && isChainAtom(next)
                    && (best == NONE || below[next] > below[best])) {
                best = next;
            }
        }
        return best;
    }
}
