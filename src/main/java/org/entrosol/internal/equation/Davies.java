package org.entrosol.internal.equation;

/**
 * Davies's equation for the mean activity coefficient of a salt in water at 25 °C, at ionic strength I in mol/kg.
 *
 * <pre>log γ = −0.509 |z+ z−| (√I / (1 + √I) − 0.3 I)</pre>
 */
public final class Davies {
    public static final double HIGHEST_IONIC_STRENGTH = 0.5;

    public static final double DEBYE_HUCKEL_SLOPE = 0.509;
    public static final double LINEAR_TERM = 0.3;

    private Davies() {}

    /**
     * Returns log10 γ.
     *
     * @param meanSquaredCharge over the salt's ions; this is |z+ z−| if they are of two kinds
     */
    public static double logGamma(double meanSquaredCharge, double ionicStrength) {
        double root = Math.sqrt(ionicStrength);
        return -DEBYE_HUCKEL_SLOPE * meanSquaredCharge * (root / (1 + root) - LINEAR_TERM * ionicStrength);
    }
}
