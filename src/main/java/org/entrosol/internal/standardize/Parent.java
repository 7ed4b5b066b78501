package org.entrosol.internal.standardize;

import java.util.List;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.graph.Molecule;

/**
 * The structure that is estimated, and how it was reached.
 *
 * @param molecule the parent; it has several components if it is inorganic or was kept as drawn
 * @param drawn every component, with groups normalized and ionic bonds broken, but with its charges as drawn
 * @param organic whether the parent has an organic component
 * @param stripped whether a counter-ion, solvent or other component was dropped
 */
public record Parent(
        Molecule molecule, Molecule drawn, Species species, boolean organic, boolean stripped, List<Flag> flags) {
    public Parent {
        flags = List.copyOf(flags);
    }
}
