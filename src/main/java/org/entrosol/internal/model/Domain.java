package org.entrosol.internal.model;

import static org.entrosol.internal.graph.Elements.BR;
import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.CL;
import static org.entrosol.internal.graph.Elements.F;
import static org.entrosol.internal.graph.Elements.I;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;
import static org.entrosol.internal.graph.Elements.P;
import static org.entrosol.internal.graph.Elements.S;
import static org.entrosol.internal.graph.Elements.SI;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.graph.Molecule;

/** Finds the reasons not to trust a fitted value. */
final class Domain {
    private static final int MAX_ATOMS = 50;

    private Domain() {}

    static List<Flag> flags(Molecule molecule, boolean unfamiliar, boolean uncertain) {
        boolean rareElement = false;
        boolean unusualValence = false;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            int usual = usualValence(molecule.element(atom));
            rareElement |= usual == 0;
            // A charge or an unpaired electron each changes the number of bonds by one, and a carbene has two fewer.
            int excess = molecule.valence(atom) + Math.abs(molecule.charge(atom)) - usual;
            unusualValence |= usual != 0 && (excess < 0 || excess % 2 != 0);
        }
        List<Flag> flags = new ArrayList<>(0);
        addIf(flags, unfamiliar, ModelFlag.UNSEEN_ENVIRONMENTS);
        addIf(flags, uncertain, ModelFlag.WIDE_INTERVAL);
        addIf(flags, molecule.atomCount() > MAX_ATOMS, ModelFlag.LARGE_MOLECULE);
        addIf(flags, rareElement, ModelFlag.RARE_ELEMENT);
        addIf(flags, unusualValence, ModelFlag.UNUSUAL_VALENCE);
        return List.copyOf(flags);
    }

    private static void addIf(List<Flag> flags, boolean applies, Flag flag) {
        if (applies) {
            flags.add(flag);
        }
    }

    /** Returns the lowest usual valence, or 0 for an element that is rare in the data. */
    private static int usualValence(int element) {
        return switch (element) {
            case C, SI -> 4;
            case N, P -> 3;
            case O, S -> 2;
            case F, CL, BR, I -> 1;
            default -> 0;
        };
    }
}
