package org.entrosol.internal.equation;

import static org.entrosol.internal.equation.Constants.GAS_CONSTANT_J_MOL_K;
import static org.entrosol.internal.equation.Constants.joules;
import static org.entrosol.internal.equation.Constants.kelvin;

/**
 * The entropy of fusion from the length n of the flexible chain, and the ideal solubility that follows.
 *
 * <pre>
 * ΔSfus = 13.5 + 2.5 max(0, n − 5)    cal/(mol K)
 * ln x  = −ΔSfus (Tm − T) / (R T)</pre>
 *
 * <p>The rule is meant for organic molecules of intermediate size; it is far too high for nearly spherical ones.
 *
 * <p>Source: S. H. Yalkowsky, Ind. Eng. Chem. Fundam. 18 (1979) 108. The second equation is Hildebrand's.
 */
public final class Yalkowsky {
    public static final double RIGID_EU = 13.5;
    public static final double CHAIN_ATOM_EU = 2.5;
    public static final int LONGEST_RIGID_CHAIN = 5;

    private static final double LN_10 = Math.log(10);

    private Yalkowsky() {}

    /** Returns the entropy of fusion in J/(mol K). */
    public static double fusion(int chainLength) {
        return joules(RIGID_EU + CHAIN_ATOM_EU * Math.max(0, chainLength - LONGEST_RIGID_CHAIN));
    }

    /** Returns log10 of the ideal mole-fraction solubility, which is 0 for a liquid. */
    public static double logIdealSolubility(double fusionJMolK, double mpC, double temperatureC) {
        return fusionJMolK * Math.min(0, temperatureC - mpC) / (LN_10 * GAS_CONSTANT_J_MOL_K * kelvin(temperatureC));
    }
}
