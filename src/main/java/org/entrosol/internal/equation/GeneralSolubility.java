package org.entrosol.internal.equation;

/**
 * The general solubility equation of Jain and Yalkowsky (2001), for a non-electrolyte in water at 25 °C.
 *
 * <pre>log S = 0.5 − 0.01 max(0, mp − 25) − log P</pre>
 */
public final class GeneralSolubility {
    public static final double INTERCEPT = 0.5;
    public static final double PER_DEGREE = 0.01;
    public static final double TEMPERATURE_C = 25;

    private GeneralSolubility() {}

    /** Returns log10 of the solubility in mol/L. */
    public static double logS(double mpC, double logP) {
        return INTERCEPT - PER_DEGREE * Math.max(0, mpC - TEMPERATURE_C) - logP;
    }
}
