package org.entrosol.internal.standardize;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** Tells what kind of thing a structure is: organic or not, a radical, an ion, a salt or a complex. */
final class Composition {
    private Composition() {}

    /**
     * Returns whether there is carbon other than that of CO, CO2, carbonic acid and its ions, cyanide, cyanate and
     * thiocyanate. These stay inorganic when a metal binds them.
     */
    static boolean isOrganic(Molecule molecule) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (isOrganicCarbon(molecule, atom)) {
                return true;
            }
        }
        return false;
    }

    static boolean isOrganicCarbon(Molecule molecule, int atom) {
        return molecule.element(atom) == Elements.C && !isInorganicCarbon(molecule, atom);
    }

    private static boolean isInorganicCarbon(Molecule molecule, int carbon) {
        int ligands = 0;
        int hydrogens = 0;
        for (int k = 0; k < molecule.degree(carbon); k++) {
            int neighbor = molecule.neighbor(carbon, k);
            if (!Elements.isMetal(molecule.element(neighbor))) {
                if (molecule.degree(neighbor) - metalNeighbors(molecule, neighbor) > 1) {
                    return false;
                }
                ligands++;
                hydrogens += molecule.hydrogens(neighbor);
            }
        }
        int oxygens = molecule.neighborsOfElement(carbon, Elements.O);
        int sulfurs = molecule.neighborsOfElement(carbon, Elements.S);
        boolean cyano = molecule.neighborsOfElement(carbon, Elements.N) == 1 && ligands == 1 + oxygens + sulfurs;
        boolean oxide = ligands > 0 && ligands == oxygens;
        if (molecule.hydrogens(carbon) > 0) {
            return false;
        }
        return ligands == 3 ? oxide : ligands < 3 && hydrogens == 0 && (oxide || cyano);
    }

    /** Returns whether a non-metal that no metal binds has an odd electron or an unfilled shell. */
    static boolean isRadical(Molecule molecule) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            int element = molecule.element(atom);
            if (!Elements.isMetal(element)
                    && lacksElectrons(element, molecule.charge(atom), molecule.valence(atom))
                    && metalNeighbors(molecule, atom) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Surplus bonds on a light atom are those of a borane cage, whose electrons are paired. */
    static boolean lacksElectrons(int element, int charge, int valence) {
        int surplus = valence - Elements.usualValence(element, charge);
        return surplus < 0 || (element > Elements.NE && surplus % 2 == 1);
    }

    static Species species(Molecule molecule) {
        if (molecule.componentCount() > 1) {
            int[] charges = new int[molecule.componentCount()];
            for (int atom = 0; atom < molecule.atomCount(); atom++) {
                charges[molecule.component(atom)] += molecule.charge(atom);
            }
            for (int charge : charges) {
                if (charge != 0) {
                    return Species.SALT;
                }
            }
        }
        if (isComplex(molecule)) {
            return Species.COMPLEX;
        }
        return molecule.netCharge() == 0 ? Species.MOLECULE : Species.ION;
    }

    /** Oxy-anions such as chromate, and neutral oxides, hydroxides and halides, hold a metal but are no complexes. */
    static boolean isComplex(Molecule molecule) {
        if (!molecule.hasMetal()) {
            return false;
        }
        boolean charged = molecule.netCharge() != 0;
        boolean organic = isOrganic(molecule);
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            int element = molecule.element(atom);
            if (!Elements.isMetal(element) && metalNeighbors(molecule, atom) > 0) {
                boolean simple = element == Elements.O || (!charged && Elements.valenceElectrons(element) >= 6);
                if (organic || !simple || donatesLonePair(molecule, atom)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean donatesLonePair(Molecule molecule, int atom) {
        return molecule.valence(atom) > Elements.usualValence(molecule.element(atom), 0);
    }

    private static int metalNeighbors(Molecule molecule, int atom) {
        int count = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            count += Elements.isMetal(molecule.element(molecule.neighbor(atom, k))) ? 1 : 0;
        }
        return count;
    }
}
