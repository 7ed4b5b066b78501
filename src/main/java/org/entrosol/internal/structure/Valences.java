package org.entrosol.internal.structure;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.jspecify.annotations.Nullable;

/**
 * Finds atoms that cannot exist as drawn. Up to neon an atom holds at most an octet; a heavier non-metal may use all
 * its outer electrons. Bonds to metals and within borane cages follow no such count.
 */
final class Valences {
    /** More neighbours than any known metal has; tetracyclopentadienyluranium has 20. */
    private static final int MAX_NEIGHBORS = 24;

    private static final int MAX_METAL_CHARGE = 8;
    private static final int MAX_CAGE_VALENCE = 7;
    private static final int ARGON = 18;

    private Valences() {}

    /** Returns what is wrong with the first faulty atom, or null. */
    static @Nullable String fault(Molecule molecule) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            String fault = fault(molecule, atom);
            if (fault != null) {
                return "impossible valence: atom " + (molecule.source(atom) + 1) + " ("
                        + Elements.symbol(molecule.element(atom)) + ") " + fault;
            }
        }
        return null;
    }

    private static @Nullable String fault(Molecule molecule, int atom) {
        int element = molecule.element(atom);
        int charge = molecule.charge(atom);
        int valence = molecule.valence(atom);
        int usual = Elements.usualValence(element, charge);
        boolean metal = Elements.isMetal(element);
        if (metal ? Math.abs(charge) > Math.min(element, MAX_METAL_CHARGE) : usual < 0) {
            return "cannot have a charge of " + charge;
        }
        if (!metal && valence <= usual) {
            return null;
        }
        if (molecule.degree(atom) + molecule.hydrogens(atom) <= MAX_NEIGHBORS
                && (metal || isAllowed(molecule, atom, usual))) {
            return null;
        }
        if (element == Elements.N && charge == 0 && valence - molecule.hydrogens(atom) == 4) {
            return "has 4 bonds but no positive charge";
        }
        return "has " + valence + (valence == 1 ? " bond" : " bonds")
                + (molecule.hydrogens(atom) > 0 ? ", hydrogens included" : "")
                + (charge == 0 ? "" : ", and a charge of " + charge);
    }

    private static boolean isAllowed(Molecule molecule, int atom, int usual) {
        int element = molecule.element(atom);
        int covalent = molecule.hydrogens(atom);
        for (int k = 0; k < molecule.degree(atom); k++) {
            int bond = molecule.bond(atom, k);
            if (!molecule.isDative(bond) && !Elements.isMetal(molecule.element(molecule.neighbor(atom, k)))) {
                covalent += molecule.order(bond);
            }
        }
        if (covalent <= usual || (covalent <= MAX_CAGE_VALENCE && isInBorane(molecule, atom))) {
            return true;
        }
        if (element == Elements.H) {
            // The hydrogen of bifluoride.
            return covalent == 2 && molecule.neighborsOfElement(atom, Elements.F) == 2;
        }
        return mayExpandOctet(molecule, atom) && covalent <= Elements.valenceElectrons(element) - molecule.charge(atom);
    }

    private static boolean isInBorane(Molecule molecule, int atom) {
        int borons = molecule.neighborsOfElement(atom, Elements.B);
        return switch (molecule.element(atom)) {
            case Elements.H -> borons == 2;
            case Elements.B -> borons >= 2 || molecule.neighborsOfElement(atom, Elements.H) > 0;
            default -> borons >= 3 && molecule.isRingAtom(atom);
        };
    }

    /** Chlorine and bromine do so only among electronegative atoms, as in perchlorate, BrF5 and tribromide. */
    private static boolean mayExpandOctet(Molecule molecule, int atom) {
        int element = molecule.element(atom);
        if (element != Elements.CL && element != Elements.BR) {
            return element > Elements.NE && element != ARGON;
        }
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (Elements.valenceElectrons(molecule.element(molecule.neighbor(atom, k))) >= 6) {
                return true;
            }
        }
        return false;
    }
}
