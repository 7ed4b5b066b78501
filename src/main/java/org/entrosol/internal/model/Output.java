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
    /** What the solvation term adds to 0.5 − log P. */
    public static final int CORRECTION = 8;

    public static final int COUNT = 9;

    private Output() {}
}
