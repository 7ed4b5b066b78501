package org.entrosol.internal.model;

/**
 * Total solubility at a pH, by the Henderson-Hasselbalch equation.
 *
 * <pre>S = S0 (1 + 10^(pH − pKa,acid) + 10^(pKa,base − pH))</pre>
 *
 * <p>The rise ends where the salt itself precipitates. By Avdeef's rule of thumb for 0.15 M NaCl, that is at 10⁴ S0 for
 * the anion of an acid and 10³ S0 for the cation of a base.
 */
public final class PhSolubility {
    /** The most that an acid's anion adds, in log units. */
    public static final double MAX_ACID_GAIN = 4;

    /** The most that a base's cation adds, in log units. */
    public static final double MAX_BASE_GAIN = 3;

    private PhSolubility() {}

    /**
     * Returns log10 of the total solubility in mol/L.
     *
     * @param logS0 that of the neutral form
     * @param pkaAcid the pKa of the acidic group, or NaN if there is none
     * @param pkaBase the pKa of the basic group's conjugate acid, or NaN if there is none
     * @param maxLogS that of the pure liquid, which the result does not exceed
     */
    public static double logS(double logS0, double pH, double pkaAcid, double pkaBase, double maxLogS) {
        double anion = ionRatio(pH - pkaAcid, MAX_ACID_GAIN);
        double cation = ionRatio(pkaBase - pH, MAX_BASE_GAIN);
        return Math.min(logS0 + Math.log10(1 + anion + cation), maxLogS);
    }

    private static double ionRatio(double logRatio, double maxGain) {
        return Double.isNaN(logRatio) ? 0 : Math.pow(10, Math.min(logRatio, maxGain));
    }
}
