package org.entrosol.internal.model;

/** The place of each property among the network's outputs. Units are those of {@link Prediction}. */
public final class Output {
    public static final int VOLUME = 0;
    public static final int GAS_ENTROPY = 1;
    public static final int MELTING_POINT = 2;
    public static final int BOILING_POINT = 3;
    public static final int LOG_P = 4;
    public static final int FUSION = 5;
    public static final int VAPORIZATION = 6;
    public static final int HYDRATION = 7;
    /** What log S adds to the general solubility equation; see {@link SolubilityLink}. */
    public static final int DEPARTURE = 8;

    /** The outputs above are fitted. Those below are plain sums over fragments, which ride along at no cost. */
    public static final int FITTED = 9;

    /** How many occurrences of known fragments the molecule has. */
    public static final int FRAGMENTS = 9;
    /** Their sum of 1 / √(1 + m), where m molecules with a measured solubility have the fragment. */
    public static final int LOG_S_RARITY = 10;
    /** Likewise for measured melting points. */
    public static final int MELTING_POINT_RARITY = 11;

    public static final int COUNT = 12;

    private Output() {}
}
