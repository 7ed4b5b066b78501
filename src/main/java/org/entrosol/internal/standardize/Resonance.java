package org.entrosol.internal.standardize;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/**
 * Gives one spelling to the groups that chemists and toolkits draw in several ways.
 *
 * <pre>
 * [S+][O-], [P+][O-], [Cl+3]([O-])...   S=O, P=O, Cl(=O)...
 * [N-][N+]#N, [C-][N+]#N                N=[N+]=[N-], C=[N+]=[N-]
 * N=[C], [N+]#C, O=[C]                  [N+]#[C-], [O+]#[C-]
 * </pre>
 */
final class Resonance {
    private Resonance() {}

    static Molecule unified(Molecule molecule) {
        MoleculeBuilder edited = molecule.toBuilder();
        boolean changed = false;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            changed |= switch (molecule.element(atom)) {
                case Elements.C -> unifyIsocyanide(molecule, atom, edited);
                case Elements.N -> unifyAzide(molecule, atom, edited);
                default -> unifyOxide(molecule, atom, edited);
            };
        }
        return changed ? edited.build() : molecule;
    }

    /** Takes the oxygens before the sulfurs, so that a thiophosphate does not depend on the order of its atoms. */
    private static boolean unifyOxide(Molecule molecule, int center, MoleculeBuilder edited) {
        int element = molecule.element(center);
        int charge = molecule.charge(center);
        if (charge <= 0 || element <= Elements.NE || Elements.isMetal(element)) {
            return false;
        }
        for (int chalcogen : new int[] {Elements.O, Elements.S}) {
            for (int k = 0; k < molecule.degree(center) && charge > 0; k++) {
                int end = molecule.neighbor(center, k);
                if (molecule.element(end) == chalcogen && molecule.charge(end) == -1 && molecule.valence(end) == 1) {
                    edited.setOrder(molecule.bond(center, k), 2);
                    edited.addCharge(end, 1);
                    edited.addCharge(center, -1);
                    charge--;
                }
            }
        }
        return charge != molecule.charge(center);
    }

    private static boolean unifyAzide(Molecule molecule, int middle, MoleculeBuilder edited) {
        if (molecule.charge(middle) != 1 || molecule.degree(middle) != 2) {
            return false;
        }
        int triple = molecule.order(molecule.bond(middle, 0)) == 3 ? 0 : 1;
        int end = molecule.neighbor(middle, triple);
        int root = molecule.neighbor(middle, 1 - triple);
        if (molecule.order(molecule.bond(middle, triple)) != 3
                || molecule.element(end) != Elements.N
                || molecule.charge(end) != 0
                || molecule.charge(root) >= 0
                || (molecule.element(root) != Elements.N && molecule.element(root) != Elements.C)) {
            return false;
        }
        edited.setOrder(molecule.bond(middle, 0), 2);
        edited.setOrder(molecule.bond(middle, 1), 2);
        edited.addCharge(root, 1);
        edited.addCharge(end, -1);
        return true;
    }

    private static boolean unifyIsocyanide(Molecule molecule, int carbon, MoleculeBuilder edited) {
        if (molecule.degree(carbon) != 1 || molecule.charge(carbon) != 0) {
            return false;
        }
        int root = molecule.neighbor(carbon, 0);
        int bond = molecule.bond(carbon, 0);
        boolean substitutedNitrogen = molecule.element(root) == Elements.N && molecule.degree(root) == 2;
        boolean carbene = molecule.order(bond) == 2
                && molecule.hydrogens(carbon) == 0
                && molecule.charge(root) == 0
                && (substitutedNitrogen || molecule.element(root) == Elements.O);
        boolean halfCharged = molecule.order(bond) == 3 && substitutedNitrogen && molecule.charge(root) == 1;
        if (!carbene && !halfCharged) {
            return false;
        }
        edited.setOrder(bond, 3);
        edited.addCharge(root, 1 - molecule.charge(root));
        edited.addCharge(carbon, -1);
        edited.addHydrogens(carbon, -molecule.hydrogens(carbon));
        return true;
    }
}
