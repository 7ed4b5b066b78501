package org.entrosol.internal.estimate;

/** The classes that screening assays commonly report. */
public enum SolubilityClass {
    LOW,
    MODERATE,
    HIGH;

    public static final double LOW_BELOW_MG_ML = 0.010;
    public static final double HIGH_ABOVE_MG_ML = 0.060;

    static SolubilityClass of(double mgPerMl) {
        return mgPerMl < LOW_BELOW_MG_ML ? LOW : mgPerMl > HIGH_ABOVE_MG_ML ? HIGH : MODERATE;
    }
}
