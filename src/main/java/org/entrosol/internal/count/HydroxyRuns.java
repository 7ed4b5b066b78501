package org.entrosol.internal.count;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** Connected sets of three or more hydroxy carbons, whose hydrogen bonds stiffen polyols and sugars. */
final class HydroxyRuns {
    private static final int SHORTEST_RUN = 3;
    /** Bonds from a carbonyl carbon to the hydroxy carbon with which it closes a five-membered ring. */
    private static final int FURANOSE_BONDS = 3;

    private static final int PYRANOSE_BONDS = 4;
    private static final int UNASSIGNED = -1;
    private static final int[] NO_RUNS = {};

    private final Molecule molecule;
    private final BondOrders orders;
    private int[] run = NO_RUNS;
    private int count;

    HydroxyRuns(Molecule molecule, BondOrders orders) {
        this.molecule = molecule;
        this.orders = orders;
        int hydroxyls = 0;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            hydroxyls += isHydroxyl(atom) ? 1 : 0;
        }
        if (hydroxyls >= SHORTEST_RUN) {
            findRuns();
        }
    }

    private void findRuns() {
        run = new int[molecule.atomCount()];
        for (int atom = 0; atom < run.length; atom++) {
            if (isHydroxyl(atom) && isAlcoholCarbon(molecule.neighbor(atom, 0))) {
                run[molecule.neighbor(atom, 0)] = UNASSIGNED;
            }
        }
        int[] members = new int[run.length];
        for (int atom = 0; atom < run.length; atom++) {
            int size = run[atom] == UNASSIGNED ? collect(atom, members) : 0;
            if (size >= SHORTEST_RUN) {
                count++;
                for (int i = 0; i < size; i++) {
                    run[members[i]] = count;
                }
            }
        }
    }

    private int collect(int first, int[] members) {
        int size = 0;
        members[size++] = first;
        run[first] = 0;
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < molecule.degree(members[i]); k++) {
                int next = molecule.neighbor(members[i], k);
                if (run[next] == UNASSIGNED) {
                    run[next] = 0;
                    members[size++] = next;
                }
            }
        }
        return size;
    }

    private boolean isHydroxyl(int atom) {
        return molecule.element(atom) == Elements.O
                && molecule.hydrogens(atom) == 1
                && molecule.degree(atom) == 1
                && molecule.charge(atom) == 0;
    }

    /** Accepts any carbon but that of an acid, which has three bonded atoms, two of them terminal O or S. */
    private boolean isAlcoholCarbon(int atom) {
        int terminal = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            terminal += BondOrders.isTerminalChalcogen(molecule, molecule.neighbor(atom, k)) ? 1 : 0;
        }
        boolean acid = molecule.degree(atom) + molecule.hydrogens(atom) == 3 && terminal >= 2;
        return molecule.element(atom) == Elements.C && !acid;
    }

    int count() {
        return count;
    }

    /** Returns the number, from 1, of the run that holds the atom, or 0. */
    int runOf(int atom) {
        return count == 0 ? 0 : run[atom];
    }

    /** Returns whether an aldehyde or ketone could close a five- or six-membered ring with a hydroxyl of a run. */
    boolean hasOpenChainSugar() {
        for (int atom = 0; count > 0 && atom < run.length; atom++) {
            if (isAldehydeOrKetone(atom) && reachesRun(atom, atom, 0)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAldehydeOrKetone(int atom) {
        int oxos = 0;
        int carbons = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            int next = molecule.neighbor(atom, k);
            oxos += molecule.element(next) == Elements.O && orders.isOxo(next) ? 1 : 0;
            carbons += molecule.element(next) == Elements.C ? 1 : 0;
        }
        return oxos == 1 && carbons + molecule.hydrogens(atom) == 2;
    }

    private boolean reachesRun(int atom, int from, int bonds) {
        if (molecule.element(atom) != Elements.C || molecule.isRingAtom(atom)) {
            return false;
        }
        boolean found = bonds >= FURANOSE_BONDS && run[atom] > 0;
        for (int k = 0; !found && bonds < PYRANOSE_BONDS && k < molecule.degree(atom); k++) {
            int next = molecule.neighbor(atom, k);
            found = next != from && reachesRun(next, atom, bonds + 1);
        }
        return found;
    }
}
