package org.entrosol.internal.standardize;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/**
 * Finds the parent of a drawing, in two steps. The first gives each group one spelling and reads bonds to alkali and
 * alkaline-earth metals as ionic. The second drops counter-ions and solvents, keeps the largest organic component and
 * neutralizes it. Neither depends on the order of atoms or components, or on the Kekulé form.
 */
public final class Standardizer {
    private Standardizer() {}

    /** Returns the parent; with {@code asDrawn}, no component is dropped and no proton moved. */
    public static Parent parent(Molecule drawn, boolean asDrawn) {
        if (isOrdinary(drawn)) {
            return new Parent(drawn, drawn, Species.MOLECULE, true, false, List.of());
        }
        Molecule whole = IonicBonds.broken(Resonance.unified(drawn));
        boolean organic = Composition.isOrganic(whole);
        List<Flag> flags = new ArrayList<>();
        Molecule parent = whole;
        boolean stripped = false;
        if (organic && !asDrawn) {
            if (whole.componentCount() > 1) {
                parent = Components.strip(whole, flags);
                stripped = !flags.isEmpty();
                organic = Composition.isOrganic(parent);
            }
            parent = neutralize(parent, flags);
        }
        Species species = Composition.species(parent);
        if (species != Species.SALT && Components.areDifferent(parent)) {
            flags.add(StructureFlag.MIXTURE);
        }
        if (Composition.isRadical(parent)) {
            flags.add(StructureFlag.RADICAL);
        }
        return new Parent(parent, whole, species, organic, stripped, flags);
    }

    /** Tells the usual record, which needs no step: one uncharged organic molecule with every shell full. */
    private static boolean isOrdinary(Molecule molecule) {
        if (molecule.componentCount() > 1) {
            return false;
        }
        int carbons = 0;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            int element = molecule.element(atom);
            if (molecule.charge(atom) != 0
                    || Elements.isMetal(element)
                    || Composition.lacksElectrons(element, 0, molecule.valence(atom))) {
                return false;
            }
            carbons += element == Elements.C ? 1 : 0;
        }
        return carbons > 1;
    }

    private static Molecule neutralize(Molecule parent, List<Flag> flags) {
        if (parent.hasMetal()) {
            return parent;
        }
        Neutralizer neutralizer = new Neutralizer(parent);
        if (!neutralizer.moveProtons()) {
            return parent;
        }
        flags.add(StructureFlag.NEUTRALIZED);
        return neutralizer.result();
    }
}
