package org.entrosol.internal.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.structure.Stereo.CisTrans;
import org.jspecify.annotations.Nullable;

/**
 * Turns double bond geometries into the up and down bonds of SMILES. A single bond between two double bonds serves
 * both, so a choice for one passes along the conjugated chain.
 */
final class BondDirections {
    private final Molecule molecule;
    private final int[] directions;
    private final boolean[] marked;
    private final @Nullable CisTrans[] waitingAt;
    private final Deque<CisTrans> next = new ArrayDeque<>();

    private BondDirections(Molecule molecule) {
        this.molecule = molecule;
        directions = new int[molecule.bondCount()];
        marked = new boolean[molecule.bondCount()];
        waitingAt = new CisTrans[molecule.atomCount()];
    }

    /** Returns each bond's direction from its begin to its end, or null if a conjugated ring allows none. */
    static int @Nullable [] assign(Molecule molecule, List<CisTrans> doubleBonds) {
        BondDirections bonds = new BondDirections(molecule);
        for (CisTrans doubleBond : doubleBonds) {
            bonds.markOneBond(doubleBond.first(), doubleBond);
            bonds.markOneBond(doubleBond.second(), doubleBond);
        }
        for (CisTrans doubleBond : doubleBonds) {
            bonds.enqueue(doubleBond.first());
            while (!bonds.next.isEmpty()) {
                if (!bonds.orient(bonds.next.remove())) {
                    return null;
                }
            }
        }
        return bonds.directions;
    }

    private void markOneBond(int atom, CisTrans doubleBond) {
        waitingAt[atom] = doubleBond;
        int choice = -1;
        for (int k = 0; k < molecule.degree(atom); k++) {
            int bond = molecule.bond(atom, k);
            if (molecule.order(bond) == 1 && (choice < 0 || cost(atom, k) < cost(atom, choice))) {
                choice = k;
            }
        }
        if (choice >= 0) {
            marked[molecule.bond(atom, choice)] = true;
        }
    }

    /** A mark beside another double bond could give it a geometry that it was drawn without. */
    private int cost(int atom, int k) {
        int neighbor = molecule.neighbor(atom, k);
        int bond = molecule.bond(atom, k);
        if (marked[bond]) {
            return 0;
        }
        boolean saturated = molecule.valence(neighbor) == molecule.degree(neighbor) + molecule.hydrogens(neighbor);
        return molecule.isDative(bond) ? 3 : saturated ? 1 : 2;
    }

    private void enqueue(int atom) {
        CisTrans doubleBond = waitingAt[atom];
        if (doubleBond != null) {
            waitingAt[doubleBond.first()] = null;
            waitingAt[doubleBond.second()] = null;
            next.add(doubleBond);
        }
    }

    private boolean orient(CisTrans doubleBond) {
        int relation = doubleBond.together() ? 1 : -1;
        int side = knownSide(doubleBond.first(), doubleBond.firstNeighbor());
        if (side == 0) {
            side = relation * knownSide(doubleBond.second(), doubleBond.secondNeighbor());
        }
        side = side == 0 ? -1 : side;
        return setSide(doubleBond.first(), doubleBond.firstNeighbor(), side)
                && setSide(doubleBond.second(), doubleBond.secondNeighbor(), relation * side);
    }

    /** Returns 1 if the directions so far put the neighbour above the atom, -1 if below, else 0. */
    private int knownSide(int atom, int neighbor) {
        for (int k = 0; k < molecule.degree(atom); k++) {
            int direction = directions[molecule.bond(atom, k)];
            if (direction != 0) {
                return direction * sign(atom, k, neighbor);
            }
        }
        return 0;
    }

    private boolean setSide(int atom, int neighbor, int side) {
        for (int k = 0; k < molecule.degree(atom); k++) {
            int bond = molecule.bond(atom, k);
            if (marked[bond]) {
                int direction = side * sign(atom, k, neighbor);
                if (directions[bond] == -direction) {
                    return false;
                }
                directions[bond] = direction;
                enqueue(molecule.neighbor(atom, k));
            }
        }
        return true;
    }

    /** Relates the direction of the atom's k-th bond to the side of the given neighbour. */
    private int sign(int atom, int k, int neighbor) {
        boolean outward = molecule.begin(molecule.bond(atom, k)) == atom;
        return outward == (molecule.neighbor(atom, k) == neighbor) ? 1 : -1;
    }
}
