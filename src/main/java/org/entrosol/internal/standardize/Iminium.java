package org.entrosol.internal.standardize;

import java.util.Arrays;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/**
 * Moves a delocalized charge to the nitrogen that can lose a proton. A protonated amidine or imidazole is often drawn
 * as R2N+=C–NHR, which looks like a permanent cation.
 *
 * <p>From a ring nitrogen the charge moves only within the ring system, so a 1-alkyl-4-aminopyridinium ion
 * stays an ion.
 */
final class Iminium {
    /** The most double bonds between the two nitrogens. It also bounds the search's depth. */
    private static final int MAX_DOUBLE_BONDS = 5;

    private final Molecule molecule;
    private final int cation;
    private final boolean[] onPath;
    private final int[] path = new int[2 * MAX_DOUBLE_BONDS];
    private int[] bestPath = new int[0];
    private long[] hashes = new long[0];
    private int target = -1;

    private Iminium(Molecule molecule, int cation) {
        this.molecule = molecule;
        this.cation = cation;
        onPath = new boolean[molecule.atomCount()];
    }

    static Molecule withChargeOnProtonatedNitrogen(Molecule drawn) {
        Molecule molecule = drawn;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (molecule.charge(atom) == 1
                    && molecule.element(atom) == Elements.N
                    && molecule.hydrogens(atom) == 0
                    && molecule.degree(atom) == 3
                    && Acidity.neighborCharge(molecule, atom) == 0) {
                molecule = new Iminium(molecule, atom).shifted();
            }
        }
        return molecule;
    }

    private Molecule shifted() {
        search(cation, 0);
        if (target < 0) {
            return molecule;
        }
        MoleculeBuilder edited = molecule.toBuilder();
        for (int bond : bestPath) {
            edited.setOrder(bond, 3 - molecule.order(bond));
        }
        edited.addCharge(cation, -1);
        edited.addCharge(target, 1);
        return edited.build();
    }

    /** Follows double and single bonds in turn, to a nitrogen that holds a hydrogen. */
    private void search(int atom, int length) {
        if (length > 0 && length % 2 == 0 && isSaturatedNh(atom)) {
            offer(atom, length);
            return;
        }
        onPath[atom] = true;
        for (int k = 0; k < molecule.degree(atom) && length < path.length; k++) {
            int bond = molecule.bond(atom, k);
            int next = molecule.neighbor(atom, k);
            if (molecule.order(bond) == 2 - length % 2 && !onPath[next] && mayCross(bond, length)) {
                path[length] = bond;
                search(next, length + 1);
            }
        }
        onPath[atom] = false;
    }

    private boolean mayCross(int bond, int length) {
        return length == 0 || !molecule.isRingBond(path[0]) || molecule.isRingBond(bond);
    }

    private boolean isSaturatedNh(int atom) {
        return molecule.element(atom) == Elements.N
                && molecule.charge(atom) == 0
                && molecule.hydrogens(atom) > 0
                && molecule.degree(atom) + molecule.hydrogens(atom) == 3;
    }

    private void offer(int nitrogen, int length) {
        if (target >= 0 && hashes.length == 0) {
            hashes = GraphHash.atoms(molecule);
        }
        if (target < 0 || hashes[nitrogen] > hashes[target]) {
            target = nitrogen;
            bestPath = Arrays.copyOf(path, length);
        }
    }
}
