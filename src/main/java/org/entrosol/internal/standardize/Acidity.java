package org.entrosol.internal.standardize;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** Ranks the sites that hold or have lost a proton, from the weakest acid to the strongest. Only the order matters. */
enum Acidity {
    CARBON,
    NITROGEN,
    ALCOHOL,
    PHENOL_OR_THIOL,
    /** A sulfonamide or a tetrazole. */
    ACIDIC_NITROGEN,
    CARBOXYLIC,
    PHOSPHORIC,
    SULFONIC,
    /** A site next to a cation, as in a protonated N-oxide. */
    BESIDE_CATION;

    static Acidity of(Molecule molecule, int atom) {
        if (neighborCharge(molecule, atom) > 0) {
            return BESIDE_CATION;
        }
        int element = molecule.element(atom);
        if (element == Elements.N) {
            return isAcidicNitrogen(molecule, atom) ? ACIDIC_NITROGEN : NITROGEN;
        }
        if (Elements.valenceElectrons(element) != 6 || molecule.degree(atom) != 1) {
            return CARBON;
        }
        int center = molecule.neighbor(atom, 0);
        if (oxoGroups(molecule, center) > 0) {
            return switch (molecule.element(center)) {
                case Elements.C -> CARBOXYLIC;
                case Elements.S -> SULFONIC;
                default -> PHOSPHORIC;
            };
        }
        boolean unsaturated = molecule.valence(center) > molecule.degree(center) + molecule.hydrogens(center);
        return unsaturated || element != Elements.O ? PHENOL_OR_THIOL : ALCOHOL;
    }

    /** Returns whether such a site gives up its proton to make an inner salt, as the acid of betaine does. */
    boolean formsInnerSalt() {
        return compareTo(CARBOXYLIC) >= 0;
    }

    static int neighborCharge(Molecule molecule, int atom) {
        int sum = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            sum += molecule.charge(molecule.neighbor(atom, k));
        }
        return sum;
    }

    private static boolean isAcidicNitrogen(Molecule molecule, int nitrogen) {
        for (int k = 0; k < molecule.degree(nitrogen); k++) {
            int neighbor = molecule.neighbor(nitrogen, k);
            boolean azole = molecule.isRingAtom(nitrogen)
                    && molecule.element(neighbor) == Elements.N
                    && molecule.neighborsOfElement(neighbor, Elements.N) == 2;
            if (azole || oxoGroups(molecule, neighbor) > 1) {
                return true;
            }
        }
        return false;
    }

    private static int oxoGroups(Molecule molecule, int center) {
        int count = 0;
        for (int k = 0; k < molecule.degree(center); k++) {
            int end = molecule.neighbor(center, k);
            if (molecule.order(molecule.bond(center, k)) == 2
                    && molecule.degree(end) == 1
                    && Elements.valenceElectrons(molecule.element(end)) == 6) {
                count++;
            }
        }
        return count;
    }
}
