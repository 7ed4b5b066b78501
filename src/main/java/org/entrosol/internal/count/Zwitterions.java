package org.entrosol.internal.count;

import java.util.BitSet;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** Amines and carboxyls that share a carbon. In water their opposite charges attract and close a ring. */
final class Zwitterions {
    private final Molecule molecule;
    private final BondOrders orders;
    private final BitSet members = new BitSet();
    private int amines;
    private int carboxyls;

    Zwitterions(Molecule molecule, BondOrders orders) {
        this.molecule = molecule;
        this.orders = orders;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (molecule.element(atom) == Elements.N && isAmine(atom)) {
                for (int k = 0; k < molecule.degree(atom); k++) {
                    pair(atom, molecule.neighbor(atom, k));
                }
            }
        }
    }

    private boolean isAmine(int nitrogen) {
        for (int k = 0; k < molecule.degree(nitrogen); k++) {
            if (!orders.isSaturatedCarbon(molecule.neighbor(nitrogen, k))) {
                return false;
            }
        }
        return molecule.charge(nitrogen) == 0 || molecule.charge(nitrogen) == 1;
    }

    private void pair(int amine, int shared) {
        for (int k = 0; k < molecule.degree(shared); k++) {
            int next = molecule.neighbor(shared, k);
            if (orders.isCarboxyl(next)) {
                amines += members.get(amine) ? 0 : 1;
                carboxyls += members.get(next) ? 0 : 1;
                members.set(amine);
                members.set(shared);
                members.set(next);
            }
        }
    }

    int count() {
        return Math.min(amines, carboxyls);
    }

    boolean contains(int atom) {
        return members.get(atom);
    }
}
