package org.entrosol.internal.model.features;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/**
 * McGowan's characteristic volume: the sum of atomic volumes, less 6.56 cm³/mol for each bond of any order (Abraham and
 * McGowan, 1987). It gives the fitted volume a physical footing for elements and groups that the data lack.
 */
final class McGowan {
    /** Volumes are in hundredths of a cm³/mol, so that their sum is exact. */
    private static final int PER_BOND = 656;

    private static final int HYDROGEN = 871;

    /** The volume of each period's group 14 element, and the step from one group to the next. */
    private static final int[] TETREL = {6, 14, 32, 50, 82};

    private static final int[] TETREL_VOLUME = {1635, 2683, 3102, 3935, 4344};
    private static final int[] STEP = {196, 196, 160, 161, 125};

    private McGowan() {}

    /** Returns the volume in cm³/mol. */
    static float volumeCm3Mol(Molecule molecule) {
        int sum = -PER_BOND * molecule.bondCount();
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            sum += atomVolume(molecule.element(atom)) + molecule.hydrogens(atom) * (HYDROGEN - PER_BOND);
        }
        return Math.max(sum, HYDROGEN) / 100f;
    }

    /** Elements to the left of group 13 take its volume. */
    private static int atomVolume(int element) {
        if (element == Elements.H) {
            return HYDROGEN;
        }
        int period = 0;
        while (period < TETREL.length - 1 && element > TETREL[period] + 4) {
            period++;
        }
        return TETREL_VOLUME[period] - STEP[period] * Math.max(-1, Math.min(4, element - TETREL[period]));
    }
}
