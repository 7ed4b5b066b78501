package org.entrosol.internal.equation;

import static org.entrosol.internal.equation.Constants.GAS_CONSTANT_J_MOL_K;
import static org.entrosol.internal.equation.Constants.kelvin;

/**
 * The energy and entropy of vaporization from a liquid's molar volume V and its vapour pressure P at T.
 *
 * <pre>x − ln x = L,    x = ΔEvap / (R T),    L = ln(R T / (P V))</pre>
 *
 * <p>The root above 1 is the physical one. There is none if L is below 1, and the results are then NaN.
 *
 * <p>Source: R. J. Marcus, J. Chem. Phys. 26 (1957) 1765.
 */
public final class Marcus {
    private static final double M3_PER_CM3 = 1e-6;
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_STEPS = 100;

    private Marcus() {}

    /** Returns ΔEvap in kJ/mol. */
    public static double energyKj(double temperatureC, double pressurePa, double vmCm3) {
        return reducedEnergy(temperatureC, pressurePa, vmCm3) * GAS_CONSTANT_J_MOL_K * kelvin(temperatureC) / 1000;
    }

    /** Returns ΔSvap = (x + 1) R in J/(mol K), for vapour at the pressure given. */
    public static double entropy(double temperatureC, double pressurePa, double vmCm3) {
        return (reducedEnergy(temperatureC, pressurePa, vmCm3) + 1) * GAS_CONSTANT_J_MOL_K;
    }

    /** Returns x. The function is convex, so Newton's steps from 2 L fall steadily onto the upper root. */
    public static double reducedEnergy(double temperatureC, double pressurePa, double vmCm3) {
        double target = Math.log(GAS_CONSTANT_J_MOL_K * kelvin(temperatureC) / (pressurePa * vmCm3 * M3_PER_CM3));
        if (!Double.isFinite(target) || target < 1) {
            return Double.NaN;
        }
        double x = 2 * target;
        double step = x;
        for (int i = 0; i < MOST_STEPS && step > TOLERANCE && x > 1; i++) {
            step = (x - Math.log(x) - target) / (1 - 1 / x);
            x -= step;
        }
        return x;
    }
}
