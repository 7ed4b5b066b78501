package org.entrosol.internal.standardize;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** Finds the parent of a drawing. */
public final class Standardizer {
    private Standardizer() {}

    /** Returns the parent; with {@code asDrawn}, no component is dropped and no proton moved. */
    public static Parent parent(Molecule drawn, boolean asDrawn) {
        List<Flag> flags = new ArrayList<>();
        Molecule parent = drawn;
        if (!asDrawn && drawn.componentCount() > 1 && holds(drawn, false)) {
            parent = drawn.extract(0);
            for (int component = 1; component < drawn.componentCount(); component++) {
                Molecule next = drawn.extract(component);
                if (holds(next, false) && (!holds(parent, false) || next.molarMass() > parent.molarMass())) {
                    parent = next;
                }
            }
            flags.add(StructureFlag.SALT_STRIPPED);
        }
        Species species = parent.netCharge() == 0 ? Species.MOLECULE : Species.ION;
        if (parent.componentCount() > 1) {
            species = Species.SALT;
        } else if (holds(parent, true) && holds(parent, false)) {
            species = Species.COMPLEX;
        }
        return new Parent(parent, drawn, species, holds(parent, false), !flags.isEmpty(), flags);
    }

    private static boolean holds(Molecule molecule, boolean metal) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (metal ? Elements.isMetal(molecule.element(atom)) : molecule.element(atom) == Elements.C) {
                return true;
            }
        }
        return false;
    }
}
