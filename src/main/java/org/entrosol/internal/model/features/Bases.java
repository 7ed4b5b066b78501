package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.F;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;

import org.entrosol.internal.graph.Molecule;

/** Recognizes the groups whose conjugate acid usually has a pKa above about 6, so that they are cations at pH 7. */
final class Bases {
    private Bases() {}

    /** Returns whether the atom takes up a proton, or is drawn with it. */
    static boolean isBasic(Perception atoms, int atom) {
        if (atoms.element(atom) != N) {
            return false;
        }
        if (atoms.molecule().charge(atom) != 0) {
            return atoms.charge(atom) > 0 && atoms.molecule().hydrogens(atom) > 0;
        }
        return switch (atoms.piBonds(atom)) {
            case 0 -> isAmine(atoms, atom);
            case 1 -> atoms.isAromatic(atom) ? isBasicAzaArene(atoms, atom) : isAmidine(atoms, atom);
            default -> false;
        };
    }

    static boolean isNitrileCarbon(Perception atoms, int atom) {
        Molecule molecule = atoms.molecule();
        for (int k = 0; atoms.piBonds(atom) == 2 && k < molecule.degree(atom); k++) {
            int next = molecule.neighbor(atom, k);
            if (atoms.element(next) == N && atoms.piBonds(next) == 2) {
                return true;
            }
        }
        return false;
    }

    /** Aliphatic amines and alkylhydrazines, unless a nitrile or fluorinated carbon is two bonds away. */
    private static boolean isAmine(Perception atoms, int atom) {
        Molecule molecule = atoms.molecule();
        for (int k = 0; k < molecule.degree(atom); k++) {
            int alpha = molecule.neighbor(atom, k);
            boolean hydrazine = atoms.element(alpha) == N && atoms.piBonds(alpha) == 0;
            if (!hydrazine && !atoms.isSaturatedCarbon(alpha)) {
                return false;
            }
            for (int m = 0; m < molecule.degree(alpha); m++) {
                int beta = molecule.neighbor(alpha, m);
                if ((hydrazine && atoms.piBonds(beta) > 0)
                        || atoms.element(beta) == F
                        || atoms.neighbors(beta, F) >= 2
                        || isNitrileCarbon(atoms, beta)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Amidines and guanidines with no acyl, cyano, nitro or oxygen substituent on any nitrogen. */
    private static boolean isAmidine(Perception atoms, int imine) {
        Molecule molecule = atoms.molecule();
        for (int k = 0; k < molecule.degree(imine); k++) {
            int centre = molecule.neighbor(imine, k);
            if (atoms.element(centre) == C
                    && atoms.piBonds(centre) == 1
                    && !atoms.isAromatic(centre)
                    && aminoGroups(atoms, centre) > 0
                    && !isDeactivated(atoms, imine)) {
                return !hasDeactivatedNitrogen(atoms, centre);
            }
        }
        return false;
    }

    private static boolean hasDeactivatedNitrogen(Perception atoms, int centre) {
        Molecule molecule = atoms.molecule();
        for (int k = 0; k < molecule.degree(centre); k++) {
            int next = molecule.neighbor(centre, k);
            if (atoms.element(next) == N && isDeactivated(atoms, next)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDeactivated(Perception atoms, int nitrogen) {
        Molecule molecule = atoms.molecule();
        for (int k = 0; k < molecule.degree(nitrogen); k++) {
            int next = molecule.neighbor(nitrogen, k);
            if (atoms.isAcyl(next) || atoms.element(next) == O || isNitrileCarbon(atoms, next)) {
                return true;
            }
        }
        return false;
    }

    /** Counts the neighbours that are electron-donating amino groups outside any aromatic ring. */
    private static int aminoGroups(Perception atoms, int atom) {
        Molecule molecule = atoms.molecule();
        int count = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            int next = molecule.neighbor(atom, k);
            boolean amino = atoms.element(next) == N && atoms.piBonds(next) == 0 && !atoms.isAromatic(next);
            count += amino && !isDeactivated(atoms, next) ? 1 : 0;
        }
        return count;
    }

    private static boolean isBasicAzaArene(Perception atoms, int nitrogen) {
        for (int[] ring : atoms.rings()) {
            for (int place = 0; place < ring.length; place++) {
                if (ring[place] == nitrogen && isBasicRing(atoms, ring, place)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Imidazoles, 2-aminobenzimidazoles, 2- and 4-aminopyridines, and diaminopyrimidines, if nothing withdraws. */
    private static boolean isBasicRing(Perception atoms, int[] ring, int place) {
        int otherNitrogens = 0;
        int donors = 0;
        boolean fused = false;
        for (int step = 1; step < ring.length; step++) {
            int member = ring[(place + step) % ring.length];
            boolean adjacent = step == 1 || step == ring.length - 1;
            if (!atoms.isAromatic(member) || atoms.isAcyl(member) || isDeactivated(atoms, member)) {
                return false;
            }
            if (atoms.element(member) != C) {
                if (adjacent || atoms.element(member) != N) {
                    return false;
                }
                otherNitrogens++;
            } else {
                fused |= atoms.ringDegree(member) > 2;
                donors += adjacent || (ring.length == 6 && step == 3) ? aminoGroups(atoms, member) : 0;
            }
        }
        if (ring.length == 5) {
            return otherNitrogens == 1 && (!fused || donors > 0);
        }
        return otherNitrogens <= 1 && donors > otherNitrogens;
    }
}
