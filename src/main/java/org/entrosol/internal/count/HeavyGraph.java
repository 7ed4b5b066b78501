package org.entrosol.internal.count;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/** A molecule without the rare hydrogens that are atoms of the graph, as in H2 or diborane, and the way back. */
final class HeavyGraph {
    private static final int[] SAME_NUMBERS = {};

    private final Molecule molecule;
    private final int[] originalAtom;
    private final int[] originalBond;

    private HeavyGraph(Molecule molecule, int[] originalAtom, int[] originalBond) {
        this.molecule = molecule;
        this.originalAtom = originalAtom;
        this.originalBond = originalBond;
    }

    static HeavyGraph of(Molecule molecule) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (molecule.element(atom) == Elements.H) {
                return withoutHydrogens(molecule);
            }
        }
        return new HeavyGraph(molecule, SAME_NUMBERS, SAME_NUMBERS);
    }

    private static HeavyGraph withoutHydrogens(Molecule all) {
        MoleculeBuilder heavy = new MoleculeBuilder(all.atomCount(), all.bondCount());
        int[] renumbered = new int[all.atomCount()];
        int[] originalAtom = new int[all.atomCount()];
        int[] originalBond = new int[all.bondCount()];
        for (int atom = 0; atom < all.atomCount(); atom++) {
            renumbered[atom] = all.element(atom) == Elements.H ? -1 : heavy.copyAtom(all, atom);
            if (renumbered[atom] >= 0) {
                originalAtom[renumbered[atom]] = atom;
            }
        }
        for (int bond = 0; bond < all.bondCount(); bond++) {
            int begin = renumbered[all.begin(bond)];
            int end = renumbered[all.end(bond)];
            if (begin >= 0 && end >= 0) {
                originalBond[heavy.addBond(begin, end, all.order(bond), all.isDative(bond))] = bond;
            } else if (begin >= 0 || end >= 0) {
                heavy.addHydrogens(Math.max(begin, end), 1);
            }
        }
        return new HeavyGraph(heavy.build(), originalAtom, originalBond);
    }

    Molecule molecule() {
        return molecule;
    }

    int originalAtom(int atom) {
        return originalAtom.length == 0 ? atom : originalAtom[atom];
    }

    int originalBond(int bond) {
        return originalBond.length == 0 ? bond : originalBond[bond];
    }
}
