package org.entrosol.internal.equation;

/** Physical constants, and the one place where the papers' calories become joules. */
public final class Constants {
    public static final double JOULES_PER_CALORIE = 4.184;
    public static final double GAS_CONSTANT_CAL_MOL_K = 1.9872;
    public static final double GAS_CONSTANT_J_MOL_K = GAS_CONSTANT_CAL_MOL_K * JOULES_PER_CALORIE;
    public static final double ZERO_CELSIUS_K = 273.15;
    public static final double STANDARD_TEMPERATURE_K = 298.15;
    public static final double ATMOSPHERE_PA = 101_325;

    private Constants() {}

    /** Converts calories to joules, and so entropy units (e.u.) to J/(mol K). */
    public static double joules(double calories) {
        return calories * JOULES_PER_CALORIE;
    }

    public static double kelvin(double celsius) {
        return celsius + ZERO_CELSIUS_K;
    }

    /** Returns 1.5 R ln M in e.u., the part of the translational entropy that depends on the molar mass in g/mol. */
    public static double massTermEu(double molarMass) {
        return 1.5 * GAS_CONSTANT_CAL_MOL_K * Math.log(molarMass);
    }
}
