package org.entrosol.internal.model;

import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.equation.Yalkowsky;

/**
 * Solubility in two steps: melt the crystal, then dissolve the supercooled liquid.
 *
 * <pre>
 * crystal term   = −ΔSfus max(0, Tm − T) / (ln 10 R T)
 * solvation term = 0.5 − log P + a fitted correction</pre>
 *
 * <p>Measurements enter here and never the network, so a higher melting point or log P cannot raise log S.
 */
public final class SolubilityCycle {
    private static final double CM3_PER_LITRE = 1000;

    private SolubilityCycle() {}

    /** Solves the cycle for the values in force, whether measured or the prediction's own. The volume is in cm³/mol. */
    public static Solubility solve(Prediction prediction, double mpC, double logP, double vm, double temperatureC) {
        double solvation = GeneralSolubility.INTERCEPT - prediction.effectiveLogP(logP) + prediction.correction();
        return capped(Yalkowsky.logIdealSolubility(prediction.dsFus(), mpC, temperatureC), solvation, vm);
    }

    /** Solves the cycle for estimates alone. */
    static Solubility solve(Properties own, double temperatureC) {
        double solvation = GeneralSolubility.INTERCEPT - own.logP() + own.correction();
        return capped(Yalkowsky.logIdealSolubility(own.dsFus(), own.mpC(), temperatureC), solvation, own.vm());
    }

    /** Returns log10 of the pure liquid's molarity, which no solubility exceeds, from its volume in cm³/mol. */
    public static double maxLogS(double vm) {
        return Math.log10(CM3_PER_LITRE / vm);
    }

    private static Solubility capped(double crystal, double solvation, double vm) {
        return new Solubility(crystal, Math.min(solvation, maxLogS(vm) - crystal));
    }
}
