package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;

/** The part that an atom plays towards water. An atom has the first role that fits. */
public enum Role {
    /** A cation that no loss of a proton can neutralize. */
    CATION,
    ACID,
    BASE,
    DONOR,
    ACCEPTOR,
    /** Any other heteroatom: a halogen, sulfur, or a nitrogen whose lone pair is taken. */
    HETEROATOM,
    CARBON;

    /** Returns the role of each atom. */
    public static Role[] of(Perception atoms) {
        Role[] roles = new Role[atoms.molecule().atomCount()];
        for (int atom = 0; atom < roles.length; atom++) {
            roles[atom] = of(atoms, atom);
        }
        return roles;
    }

    private static Role of(Perception atoms, int atom) {
        if (Acids.isAcidic(atoms, atom)) {
            return ACID;
        }
        if (Bases.isBasic(atoms, atom)) {
            return BASE;
        }
        if (atoms.charge(atom) > 0) {
            return CATION;
        }
        int element = atoms.element(atom);
        if (element != N && element != O) {
            return element == C ? CARBON : HETEROATOM;
        }
        if (atoms.molecule().hydrogens(atom) > 0) {
            return DONOR;
        }
        return atoms.molecule().degree(atom) <= 2 ? ACCEPTOR : HETEROATOM;
    }
}
