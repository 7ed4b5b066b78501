package org.entrosol.internal.model.features;

import java.util.Arrays;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/**
 * A molecule's double bonds as a matching of its atoms, which can be rearranged. The search for an alternating path is
 * Edmonds's (1965), so its answer is the same from every Kekulé form, in odd rings too.
 */
final class DoubleBonds {
    private static final int NONE = -1;

    private final Molecule molecule;
    private final int[] mate;
    private final int[] parent;
    private final int[] base;
    private final int[] queue;
    private final boolean[] queued;
    private int queueEnd;

    DoubleBonds(Molecule molecule) {
        this.molecule = molecule;
        int atoms = molecule.atomCount();
        mate = new int[atoms];
        parent = new int[atoms];
        base = new int[atoms];
        queue = new int[atoms];
        queued = new boolean[atoms];
        Arrays.fill(mate, NONE);
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int begin = molecule.begin(bond);
            int end = molecule.end(bond);
            if (molecule.order(bond) == 2 && hasOnePiBond(molecule, begin) && hasOnePiBond(molecule, end)) {
                mate[begin] = end;
                mate[end] = begin;
            }
        }
    }

    static boolean hasOnePiBond(Molecule molecule, int atom) {
        return molecule.valence(atom) - molecule.hydrogens(atom) - molecule.degree(atom) == 1;
    }

    /** Gives the donor a double bond and takes the acceptor's away, if all other atoms can keep theirs. */
    boolean shift(int donor, int acceptor) {
        int freed = mate[acceptor];
        if (freed == NONE) {
            return false;
        }
        mate[acceptor] = NONE;
        mate[freed] = NONE;
        if (!findPath(donor, freed)) {
            mate[acceptor] = freed;
            mate[freed] = acceptor;
            return false;
        }
        for (int atom = freed; atom != NONE; ) {
            int partner = parent[atom];
            int next = mate[partner];
            mate[atom] = partner;
            mate[partner] = atom;
            atom = next;
        }
        return true;
    }

    /** Writes the rearranged bonds to a copy of the molecule. */
    void writeTo(MoleculeBuilder copy) {
        DoubleBonds before = new DoubleBonds(molecule);
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int begin = molecule.begin(bond);
            boolean isDouble = mate[begin] == molecule.end(bond);
            if (isDouble != (before.mate[begin] == molecule.end(bond))) {
                copy.setOrder(bond, isDouble ? 2 : 1);
            }
        }
    }

    private boolean findPath(int from, int to) {
        Arrays.fill(parent, NONE);
        Arrays.fill(queued, false);
        for (int atom = 0; atom < base.length; atom++) {
            base[atom] = atom;
        }
        queueEnd = 0;
        enqueue(from);
        for (int head = 0; head < queueEnd; head++) {
            int atom = queue[head];
            for (int k = 0; k < molecule.degree(atom); k++) {
                int next = molecule.neighbor(atom, k);
                if (next == to) {
                    parent[to] = atom;
                    return true;
                }
                if (base[atom] == base[next] || mate[atom] == next) {
                    continue;
                }
                if (queued[next]) {
                    contractOddRing(atom, next);
                } else if (mate[next] != NONE && parent[next] == NONE) {
                    parent[next] = atom;
                    enqueue(mate[next]);
                }
            }
        }
        return false;
    }

    private void enqueue(int atom) {
        if (!queued[atom]) {
            queued[atom] = true;
            queue[queueEnd++] = atom;
        }
    }

    private void contractOddRing(int first, int second) {
        int ringBase = commonAncestor(first, second);
        boolean[] inRing = new boolean[mate.length];
        markSide(first, second, ringBase, inRing);
        markSide(second, first, ringBase, inRing);
        for (int atom = 0; atom < mate.length; atom++) {
            if (inRing[base[atom]]) {
                base[atom] = ringBase;
                enqueue(atom);
            }
        }
    }

    private int commonAncestor(int first, int second) {
        boolean[] aboveFirst = new boolean[mate.length];
        int atom = base[first];
        aboveFirst[atom] = true;
        while (mate[atom] != NONE) {
            atom = base[parent[mate[atom]]];
            aboveFirst[atom] = true;
        }
        atom = base[second];
        while (!aboveFirst[atom]) {
            atom = base[parent[mate[atom]]];
        }
        return atom;
    }

    private void markSide(int start, int across, int ringBase, boolean[] inRing) {
        int previous = across;
        for (int atom = start; base[atom] != ringBase; atom = parent[previous]) {
            inRing[base[atom]] = true;
            inRing[base[mate[atom]]] = true;
            parent[atom] = previous;
            previous = mate[atom];
        }
    }
}
