package org.entrosol.internal.count;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/**
 * Bond orders after cancelling opposite charges on bonded atoms, so that a nitro group or a sulfone has two double
 * bonds however it was drawn.
 */
public final class BondOrders {
    private final Molecule molecule;
    private final int[] orders;

    private BondOrders(Molecule molecule) {
        this.molecule = molecule;
        orders = new int[molecule.bondCount()];
        boolean polar = false;
        for (int bond = 0; bond < orders.length; bond++) {
            orders[bond] = molecule.order(bond);
            polar |= molecule.isDative(bond)
                    || molecule.charge(molecule.begin(bond)) * molecule.charge(molecule.end(bond)) < 0;
        }
        if (polar) {
            cancelCharges();
        }
    }

    public static BondOrders of(Molecule molecule) {
        return new BondOrders(molecule);
    }

    public int order(int bond) {
        return orders[bond];
    }

    /** Returns whether the atom is an O or S that hangs on a double bond, as in a carbonyl group. */
    public boolean isOxo(int atom) {
        return isTerminalChalcogen(molecule, atom) && orders[molecule.bond(atom, 0)] == 2;
    }

    /** Returns whether the atom is the carbon of COOH or COO−. */
    public boolean isCarboxyl(int atom) {
        if (molecule.element(atom) != Elements.C || molecule.degree(atom) + molecule.hydrogens(atom) != 3) {
            return false;
        }
        boolean oxo = false;
        boolean hydroxy = false;
        for (int k = 0; k < molecule.degree(atom); k++) {
            int next = molecule.neighbor(atom, k);
            if (molecule.element(next) == Elements.O && molecule.degree(next) == 1) {
                oxo |= isOxo(next);
                hydroxy |= !isOxo(next) && molecule.hydrogens(next) - molecule.charge(next) == 1;
            }
        }
        return oxo && hydroxy;
    }

    int count(int order) {
        int count = 0;
        for (int each : orders) {
            count += each == order ? 1 : 0;
        }
        return count;
    }

    /** Returns whether the atom is a carbon with four single bonds, those to hydrogen included. */
    boolean isSaturatedCarbon(int atom) {
        return molecule.element(atom) == Elements.C
                && molecule.degree(atom) + molecule.hydrogens(atom) == 4
                && hasOnlySingleBonds(atom);
    }

    boolean hasOnlySingleBonds(int atom) {
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (orders[molecule.bond(atom, k)] != 1) {
                return false;
            }
        }
        return true;
    }

    static boolean isTerminalChalcogen(Molecule molecule, int atom) {
        return molecule.degree(atom) == 1
                && (molecule.element(atom) == Elements.O || molecule.element(atom) == Elements.S);
    }

    private void cancelCharges() {
        int[] charges = chargesWithDativeBonds();
        int[] unused = charges.clone();
        for (int bond = 0; bond < orders.length; bond++) {
            int begin = molecule.begin(bond);
            int end = molecule.end(bond);
            if (orders[bond] == 3 && charges[begin] * charges[end] < 0) {
                orders[bond] = 2;
                unused[begin] -= Integer.signum(unused[begin]);
                unused[end] -= Integer.signum(unused[end]);
            } else if (orders[bond] == 2 && (isPolarBoron(begin, charges) || isPolarBoron(end, charges))) {
                orders[bond] = 1;
            }
        }
        boolean[] raised = new boolean[orders.length];
        for (int bond = 0; bond < orders.length; bond++) {
            raised[bond] = mayRise(bond, unused);
        }
        ChargeMatching.keepBest(molecule, unused, raised);
        for (int bond = 0; bond < orders.length; bond++) {
            orders[bond] += raised[bond] ? 1 : 0;
        }
    }

    /** Reads a dative bond to B, C, N, O or S as its charge-separated form. */
    private int[] chargesWithDativeBonds() {
        int[] charges = new int[molecule.atomCount()];
        for (int atom = 0; atom < charges.length; atom++) {
            charges[atom] = molecule.charge(atom);
        }
        for (int bond = 0; bond < orders.length; bond++) {
            if (molecule.isDative(bond) && !isCoordinate(bond)) {
                charges[molecule.begin(bond)]++;
                charges[molecule.end(bond)]--;
            }
        }
        return charges;
    }

    /** Returns whether the bond is a dative one that stays single, as from a ligand to a metal. */
    private boolean isCoordinate(int bond) {
        int acceptor = molecule.element(molecule.end(bond));
        return molecule.isDative(bond)
                && !((acceptor >= Elements.B && acceptor <= Elements.O) || acceptor == Elements.S);
    }

    private boolean isPolarBoron(int atom, int[] charges) {
        if (molecule.element(atom) != Elements.B || charges[atom] >= 0) {
            return false;
        }
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (charges[molecule.neighbor(atom, k)] > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean mayRise(int bond, int[] charges) {
        int begin = molecule.begin(bond);
        int end = molecule.end(bond);
        if (charges[begin] * charges[end] >= 0 || molecule.order(bond) > 2 || isCoordinate(bond)) {
            return false;
        }
        int positive = molecule.element(charges[begin] > 0 ? begin : end);
        int negative = molecule.element(charges[begin] > 0 ? end : begin);
        boolean mesoionic = molecule.isRingBond(bond) && (positive == Elements.N || positive == Elements.O);
        return !mesoionic && negative != Elements.B;
    }
}
