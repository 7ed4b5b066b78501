package org.entrosol.internal.model;

import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.features.Perception;
import org.entrosol.internal.model.features.Role;

/** Whether a molecule has groups that are likely to be charged near pH 7. It comes from rules, not from a pKa. */
public enum Ionization {
    NEUTRAL,
    ACID,
    BASE,
    /** It has both an acidic and a basic group. */
    AMPHOLYTE,
    /** It has a cation, such as a quaternary ammonium, that no pH removes. */
    PERMANENT;

    /** Classifies a molecule of any size. {@link Prediction#ionization} gives the same at no cost. */
    public static Ionization of(Molecule molecule) {
        return of(Role.of(new Perception(molecule)));
    }

    static Ionization of(Role[] roles) {
        boolean acid = false;
        boolean base = false;
        for (Role role : roles) {
            if (role == Role.CATION) {
                return PERMANENT;
            }
            acid |= role == Role.ACID;
            base |= role == Role.BASE;
        }
        if (acid) {
            return base ? AMPHOLYTE : ACID;
        }
        return base ? BASE : NEUTRAL;
    }
}
