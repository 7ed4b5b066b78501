package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.BR;
import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.CL;
import static org.entrosol.internal.graph.Elements.F;
import static org.entrosol.internal.graph.Elements.I;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;
import static org.entrosol.internal.graph.Elements.S;

import org.entrosol.internal.graph.Molecule;

/** Recognizes the groups whose pKa is usually below about 8, so that they are at least partly anions at pH 7. */
final class Acids {
    /** Electron withdrawal, in units of one halogen, that brings a phenol's pKa from 10 to below 8. */
    private static final int ACIDIC_PHENOL = 3;

    private Acids() {}

    /** Returns whether the atom gives up a proton, or is drawn without it. */
    static boolean isAcidic(Perception atoms, int atom) {
        if (atoms.charge(atom) < 0) {
            return true;
        }
        Molecule molecule = atoms.molecule();
        if (molecule.hydrogens(atom) == 0 || molecule.degree(atom) == 0 || atoms.charge(atom) > 0) {
            return false;
        }
        return switch (atoms.element(atom)) {
            case O, S -> isAcidicHydroxyl(atoms, atom);
            case N -> isAcidicNitrogen(atoms, atom);
            case C -> molecule.isRingAtom(atom) && atoms.piBonds(atom) == 0 && acylNeighbors(atoms, atom) >= 2;
            default -> false;
        };
    }

    /** Oxo acids, thiophenols, electron-poor phenols, and vinylogous acids such as ascorbic acid and warfarin. */
    private static boolean isAcidicHydroxyl(Perception atoms, int atom) {
        Molecule molecule = atoms.molecule();
        int centre = molecule.neighbor(atom, 0);
        if (atoms.isAcyl(centre)) {
            return true;
        }
        if (atoms.element(centre) != C || atoms.piBonds(centre) == 0) {
            return false;
        }
        if (atoms.element(atom) == S) {
            return true;
        }
        for (int[] ring : atoms.rings()) {
            if (SmallRings.contains(ring, centre) && isBenzene(atoms, ring)) {
                return withdrawal(atoms, ring, centre) >= ACIDIC_PHENOL;
            }
        }
        for (int k = 0; k < molecule.degree(centre); k++) {
            int next = molecule.neighbor(centre, k);
            if (atoms.element(next) == C && atoms.piBonds(next) == 1 && acylNeighbors(atoms, next) > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBenzene(Perception atoms, int[] ring) {
        for (int atom : ring) {
            if (atoms.element(atom) != C || !atoms.isAromatic(atom) || atoms.isAcyl(atom)) {
                return false;
            }
        }
        return ring.length == 6;
    }

    /** Sums the ring's substituents. Nitro, cyano and acyl groups act in full only from the ortho and para places. */
    private static int withdrawal(Perception atoms, int[] ring, int hydroxyCarbon) {
        Molecule molecule = atoms.molecule();
        int start = 0;
        while (ring[start] != hydroxyCarbon) {
            start++;
        }
        int sum = 0;
        for (int step = 1; step < ring.length; step++) {
            int member = ring[(start + step) % ring.length];
            for (int k = 0; k < molecule.degree(member); k++) {
                int strength = strength(atoms, molecule.neighbor(member, k));
                boolean ortho = step == 1 || step == ring.length - 1;
                if (strength == 1) {
                    sum += ortho && atoms.element(molecule.neighbor(member, k)) != C ? 2 : 1;
                } else {
                    sum += step % 2 == 1 ? strength : strength / 2;
                }
            }
        }
        return sum;
    }

    private static int strength(Perception atoms, int substituent) {
        return switch (atoms.element(substituent)) {
            case F, CL, BR, I -> 1;
            case N -> atoms.isAcyl(substituent) ? ACIDIC_PHENOL : 0;
            case S -> atoms.isAcyl(substituent) ? 2 : 0;
            case C -> Bases.isNitrileCarbon(atoms, substituent) ? 2 : atoms.isAcyl(substituent) ? 1 : 0;
            default -> 0;
        };
    }

    /** Tetrazoles, activated sulfonamides, and the imides of barbiturates and azolidinediones. */
    private static boolean isAcidicNitrogen(Perception atoms, int atom) {
        Molecule molecule = atoms.molecule();
        if (molecule.degree(atom) != 2) {
            return false;
        }
        int first = molecule.neighbor(atom, 0);
        int second = molecule.neighbor(atom, 1);
        if (isAcidicSulfonamide(atoms, first, second) || isAcidicSulfonamide(atoms, second, first)) {
            return true;
        }
        for (int i = 0; molecule.isRingAtom(atom) && i < atoms.rings().size(); i++) {
            int[] ring = atoms.rings().get(i);
            if (SmallRings.contains(ring, atom) && isAcidicRing(atoms, ring)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAcidicSulfonamide(Perception atoms, int sulfur, int other) {
        if (atoms.element(sulfur) != S || atoms.piBonds(sulfur) != 2) {
            return false;
        }
        Molecule molecule = atoms.molecule();
        for (int k = 0; k < molecule.degree(sulfur); k++) {
            if (atoms.neighbors(molecule.neighbor(sulfur, k), F) >= 2) {
                return true;
            }
        }
        boolean amidineLike = atoms.piBonds(other) == 1 && atoms.neighbors(other, C) < molecule.degree(other) - 1;
        return atoms.isAcyl(other) || amidineLike;
    }

    private static boolean isAcidicRing(Perception atoms, int[] ring) {
        int nitrogens = 0;
        int carbonyls = 0;
        int chalcogens = 0;
        for (int member : ring) {
            int element = atoms.element(member);
            nitrogens += element == N ? 1 : 0;
            chalcogens += element == O || element == S ? 1 : 0;
            carbonyls += atoms.isAcyl(member) ? 1 : 0;
        }
        if (ring.length == 5) {
            return nitrogens == 4 || (chalcogens == 1 && carbonyls == 2);
        }
        return ring.length == 6 && carbonyls == 3;
    }

    private static int acylNeighbors(Perception atoms, int atom) {
        Molecule molecule = atoms.molecule();
        int count = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            count += atoms.isAcyl(molecule.neighbor(atom, k)) ? 1 : 0;
        }
        return count;
    }
}
