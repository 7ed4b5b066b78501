package org.entrosol.internal.equation;

import static org.entrosol.internal.equation.Constants.GAS_CONSTANT_J_MOL_K;
import static org.entrosol.internal.equation.Constants.STANDARD_TEMPERATURE_K;
import static org.entrosol.internal.equation.Constants.joules;
import static org.entrosol.internal.equation.Constants.massTermEu;

/**
 * Hydration of monatomic ions and their salts at 25 °C, from the Pauling radius r in Å.
 *
 * <pre>
 * re    = r + C1 (r + s (C2 − r)³) / r
 * ΔShyd = 45.90 − 1130 z / re²                   J/(mol K)
 * S(aq) = 1.5 R ln M + 154.6 − 1130 z / re²      on the absolute scale
 * ΔGhyd = W + dipole + quadrupole + Born + induced dipole</pre>
 *
 * <p>Here z is the size of the charge and s its sign. The paper omits water's constants; those below recover its Table
 * 3 to within 0.8%.
 *
 * <p>Source: H. M. Abdel-Halim, Asian J. Chem. 6 (1994), equations 6 to 8, 11, 12, 14, 15 and 18.
 */
public final class AbdelHalim {
    /** The absolute entropy of H+ in water, which the conventional scale sets to 0. */
    public static final double PROTON_J_MOL_K = -22.2;

    public static final double HYDRATION_J_MOL_K = 45.90;
    public static final double AQUEOUS_J_MOL_K = 154.6;
    public static final double CHARGE_J_ANGSTROM2 = 1130;

    public static final double CATION_WORK_KJ = 83.68;
    public static final double ANION_WORK_KJ = 125.5;
    public static final double CATION_GAP_ANGSTROM2 = 0.21;
    public static final double MULTIVALENT_GAP_ANGSTROM = 0.65;
    public static final double ANION_DISTANCE_FACTOR = 2.49;
    public static final double ANION_DISTANCE_POWER = 0.4;

    public static final int SHELL_WATERS = 4;
    public static final double COULOMB_KJ_ANGSTROM = 1389.35;
    public static final double ELECTRON_DEBYE_PER_ANGSTROM = 4.8032;
    public static final double WATER_RADIUS_ANGSTROM = 1.38;
    public static final double WATER_PERMITTIVITY = 78.5;
    public static final double WATER_DIPOLE_DEBYE = 1.87;
    public static final double WATER_QUADRUPOLE_DEBYE_ANGSTROM = 3.9;
    public static final double WATER_POLARIZABILITY_ANGSTROM3 = 1.45;

    private record RadiusConstants(double c1, double c2) {}

    private AbdelHalim() {}

    public static boolean coversCharge(int charge) {
        return charge == -1 || (charge >= 1 && charge <= 3);
    }

    /** Returns re in Å. For a radius far above any real ion's, the cubic term drives it below r. */
    public static double effectiveRadius(int charge, double radius) {
        return radius + c1(charge) * (radius + Integer.signum(charge) * Math.pow(c2(charge) - radius, 3)) / radius;
    }

    public static double c1(int charge) {
        return radiusConstants(charge).c1;
    }

    public static double c2(int charge) {
        return radiusConstants(charge).c2;
    }

    private static RadiusConstants radiusConstants(int charge) {
        return switch (charge) {
            case 1 -> new RadiusConstants(1.80, 1.0);
            case 2 -> new RadiusConstants(1.83, 0.7);
            case 3 -> new RadiusConstants(1.92, 0.6);
            case -1 -> new RadiusConstants(1.15, 1.3);
            default -> throw new IllegalArgumentException("no constants for a charge of " + charge);
        };
    }

    /** Returns ΔShyd in J/(mol K). */
    public static double hydrationEntropy(int charge, double radius) {
        return HYDRATION_J_MOL_K - ordering(charge, radius);
    }

    /** Returns S(aq) in J/(mol K) on the conventional scale, S(H+) = 0. */
    public static double aqueousEntropy(double molarMass, int charge, double radius) {
        return joules(massTermEu(molarMass)) + AQUEOUS_J_MOL_K - ordering(charge, radius) - PROTON_J_MOL_K * charge;
    }

    private static double ordering(int charge, double radius) {
        return CHARGE_J_ANGSTROM2 * Math.abs(charge) / Math.pow(effectiveRadius(charge, radius), 2);
    }

    /** Returns ΔGhyd in kJ/mol. */
    public static double hydrationFreeEnergyKj(int charge, double radius) {
        int z = Math.abs(charge);
        double d = waterDistance(charge, radius);
        double dipole = z * WATER_DIPOLE_DEBYE / ELECTRON_DEBYE_PER_ANGSTROM / Math.pow(d, 2);
        double quadrupole =
                charge * WATER_QUADRUPOLE_DEBYE_ANGSTROM / ELECTRON_DEBYE_PER_ANGSTROM / (2 * Math.pow(d, 3));
        double induced = z * z * WATER_POLARIZABILITY_ANGSTROM3 / (2 * Math.pow(d, 4));
        double born = z * z * (1 - 1 / WATER_PERMITTIVITY) / (2 * (d + WATER_RADIUS_ANGSTROM));
        double work = charge > 0 ? CATION_WORK_KJ : ANION_WORK_KJ;
        return work + COULOMB_KJ_ANGSTROM * (SHELL_WATERS * (quadrupole - dipole - induced) - born);
    }

    /** Returns d in Å, from the centre of the ion to that of a water molecule. */
    public static double waterDistance(int charge, double radius) {
        if (charge < 0) {
            return ANION_DISTANCE_FACTOR * Math.pow(radius, ANION_DISTANCE_POWER);
        }
        double correction = charge == 1 ? 1 : MULTIVALENT_GAP_ANGSTROM / radius;
        return radius + WATER_RADIUS_ANGSTROM + CATION_GAP_ANGSTROM2 * correction / (charge * radius);
    }

    /** Returns ν R T ln γ in kJ/mol, which the ν ions of a salt add to its free energy by acting on each other. */
    public static double interactionKj(int ions, double logGamma) {
        return ions * GAS_CONSTANT_J_MOL_K * STANDARD_TEMPERATURE_K * Math.log(10) * logGamma / 1000;
    }

    /** Returns ΔH = ΔG + T ΔS in kJ/mol. */
    public static double enthalpyKj(double freeEnergyKj, double entropyJMolK) {
        return freeEnergyKj + STANDARD_TEMPERATURE_K * entropyJMolK / 1000;
    }
}
