package org.entrosol.internal.standardize;

import java.util.BitSet;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/** Breaks the bonds from alkali and alkaline-earth metals to N, O or S of an organic group. */
final class IonicBonds {
    private IonicBonds() {}

    static Molecule broken(Molecule molecule) {
        BitSet ionic = new BitSet();
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int donor = molecule.element(donor(molecule, bond));
            if (Elements.isAlkaliOrAlkalineEarth(molecule.element(metal(molecule, bond)))
                    && (donor == Elements.N || donor == Elements.O || donor == Elements.S)) {
                ionic.set(bond);
            }
        }
        if (ionic.isEmpty()) {
            return molecule;
        }
        keepOrganic(molecule, ionic);
        MoleculeBuilder edited = without(molecule, ionic);
        int[] bondsLost = new int[molecule.atomCount()];
        for (int bond = ionic.nextSetBit(0); bond >= 0; bond = ionic.nextSetBit(bond + 1)) {
            int donor = donor(molecule, bond);
            // A bond beyond the donor's usual valence, such as a crown ether's, was its own lone pair.
            int lonePairs =
                    molecule.valence(donor) - Elements.usualValence(molecule.element(donor), molecule.charge(donor));
            int charge = Math.max(0, molecule.order(bond) - Math.max(0, lonePairs - bondsLost[donor]));
            bondsLost[donor] += molecule.order(bond);
            edited.addCharge(donor, -charge);
            edited.addCharge(metal(molecule, bond), charge);
        }
        return edited.build();
    }

    private static void keepOrganic(Molecule molecule, BitSet ionic) {
        Molecule groups = without(molecule, ionic).build();
        BitSet organic = new BitSet();
        for (int atom = 0; atom < groups.atomCount(); atom++) {
            if (Composition.isOrganicCarbon(groups, atom)) {
                organic.set(groups.component(atom));
            }
        }
        for (int bond = ionic.nextSetBit(0); bond >= 0; bond = ionic.nextSetBit(bond + 1)) {
            ionic.set(bond, organic.get(groups.component(donor(molecule, bond))));
        }
    }

    private static MoleculeBuilder without(Molecule molecule, BitSet bonds) {
        MoleculeBuilder builder = new MoleculeBuilder(molecule.atomCount(), molecule.bondCount());
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            builder.copyAtom(molecule, atom);
        }
        for (int bond = bonds.nextClearBit(0); bond < molecule.bondCount(); bond = bonds.nextClearBit(bond + 1)) {
            builder.addBond(molecule.begin(bond), molecule.end(bond), molecule.order(bond), molecule.isDative(bond));
        }
        return builder;
    }

    private static int metal(Molecule molecule, int bond) {
        return Elements.isMetal(molecule.element(molecule.begin(bond))) ? molecule.begin(bond) : molecule.end(bond);
    }

    private static int donor(Molecule molecule, int bond) {
        return molecule.begin(bond) + molecule.end(bond) - metal(molecule, bond);
    }
}
