package org.entrosol.internal.model;

/**
 * A solubility as the sum of its two steps.
 *
 * @param crystalTerm log10 of the ideal mole-fraction solubility, 0 for a liquid and negative for a solid
 * @param solvationTerm log10 of the solubility of the supercooled liquid in mol/L
 */
public record Solubility(double crystalTerm, double solvationTerm) {
    /** At or above this log S, 1 mmol/L, nothing is said to limit a compound. */
    public static final double SOLUBLE_LOG_S = -3;

    /** The crystal limits from this term down: that of a rigid molecule that melts at about 175 °C. */
    public static final double LIMITING_CRYSTAL_TERM = -1.5;

    /** Solvation limits from this term down: that of a log P of about 3. */
    public static final double LIMITING_SOLVATION_TERM = -2.5;

    /** Returns log10 of the solubility in mol/L. */
    public double logS() {
        return crystalTerm + solvationTerm;
    }

    /** Names the terms that are past their thresholds. If log S is low though neither is, they share the blame. */
    public LimitedBy limitedBy() {
        if (logS() >= SOLUBLE_LOG_S) {
            return LimitedBy.NEITHER;
        }
        boolean crystal = crystalTerm <= LIMITING_CRYSTAL_TERM;
        boolean solvation = solvationTerm <= LIMITING_SOLVATION_TERM;
        if (crystal == solvation) {
            return LimitedBy.BOTH;
        }
        return crystal ? LimitedBy.CRYSTAL : LimitedBy.SOLVATION;
    }
}
