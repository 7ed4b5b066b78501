package org.entrosol.internal.ion;

import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/** The uncharged form of an ion or a ligand, whose volume stands for its own. */
final class NeutralForm {
    private NeutralForm() {}

    /** Adds and removes protons. A charge that no proton can remove, as on a quaternary nitrogen, stays. */
    static Molecule of(Molecule ion) {
        MoleculeBuilder neutral = ion.toBuilder();
        for (int atom = 0; atom < ion.atomCount(); atom++) {
            if (hasFreeCharge(ion, atom)) {
                int protons = Math.min(ion.charge(atom), ion.hydrogens(atom));
                neutral.addHydrogens(atom, -protons);
                neutral.addCharge(atom, -protons);
            }
        }
        return neutral.build();
    }

    /** Returns whether the atom is charged, and not as one half of a group such as nitro. */
    static boolean hasFreeCharge(Molecule molecule, int atom) {
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (molecule.charge(atom) * molecule.charge(molecule.neighbor(atom, k)) < 0) {
                return false;
            }
        }
        return molecule.charge(atom) != 0;
    }
}
