package org.entrosol.internal.equation;

import static org.entrosol.internal.equation.Constants.joules;
import static org.entrosol.internal.equation.Constants.massTermEu;

/**
 * Aqueous entropies of oxy-anions and their weak acids at 25 °C, on the scale S(H+) = 0.
 *
 * <pre>
 * S(ion)    = 1.5 R ln M + 66 − 81 |Z| f / r12    cal/(mol K)
 * S(acid)   = 1.5 R ln M + 30
 * ΔS(first) = 20 − 59 / r12</pre>
 *
 * <p>Z is the charge, f a factor for the shape, and r12 the distance in Å from the central atom to oxygen. Results are
 * in J/(mol K).
 *
 * <p>Source: J. W. Cobble, Empirical Considerations of Entropy I, UCRL-2103, 1953, equations 2 and 4, and the better
 * fit that it gives after equation 5.
 */
public final class OxyAnion {
    public static final double CONSTANT_EU = 66;
    public static final double CHARGE_EU_ANGSTROM = 81;
    public static final double WEAK_ACID_EU = 30;
    public static final double IONIZATION_EU = 20;
    public static final double IONIZATION_EU_ANGSTROM = 59;

    /** The structural classes of the paper's Table 2, with their factors f. */
    public enum Shape {
        DIATOMIC(1.34),
        ONE_HYDROGEN(0.91),
        TWO_HYDROGENS(1.13),
        THREE_HYDROGENS(1.34),
        FOUR_HYDROGENS(1.55),
        SEVERAL_CENTRES(0.77),
        TETRAHEDRAL(0.74),
        TETRAHEDRAL_MINUS_3(0.83),
        TETRAHEDRAL_MINUS_4(0.90),
        PYRAMIDAL(0.74),
        PLANAR(0.68),
        BENT(0.87),
        LINEAR_DIOXO(0.96),
        LINEAR_RELATED(0.69);

        private final double factor;

        Shape(double factor) {
            this.factor = factor;
        }

        public double factor() {
            return factor;
        }

        /** Returns whether the paper had no ion of this class, and took f from the trend of its neighbours. */
        public boolean isExtrapolated() {
            return this == THREE_HYDROGENS || this == FOUR_HYDROGENS || this == TETRAHEDRAL_MINUS_4;
        }
    }

    private OxyAnion() {}

    public static double entropy(double molarMass, int charge, Shape shape, double r12) {
        return joules(massTermEu(molarMass) + CONSTANT_EU - CHARGE_EU_ANGSTROM * Math.abs(charge) * shape.factor / r12);
    }

    /** Returns the entropy of an undissociated weak acid, good to 5 e.u. */
    public static double weakAcid(double molarMass) {
        return joules(massTermEu(molarMass) + WEAK_ACID_EU);
    }

    public static double firstIonization(double r12) {
        return joules(IONIZATION_EU - IONIZATION_EU_ANGSTROM / r12);
    }
}
