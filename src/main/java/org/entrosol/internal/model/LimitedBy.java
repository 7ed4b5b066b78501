package org.entrosol.internal.model;

/** Which step of dissolving holds a compound's solubility down. {@link Solubility#limitedBy} has the rule. */
public enum LimitedBy {
    /** Breaking up the crystal. */
    CRYSTAL,
    /** Mixing the melt with water. */
    SOLVATION,
    BOTH,
    NEITHER
}
