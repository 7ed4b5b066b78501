package org.entrosol.internal.model;

import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.equation.Yalkowsky;

/** The network's outputs, held to what is physically possible. {@link Prediction} gives the units. */
record Properties(
        double vm,
        double sGas,
        double mpC,
        double bpC,
        double logP,
        double dsFus,
        double dsVap,
        double dgHyd,
        double correction) {
    // Each limit lies just beyond the measured extreme, which for the first three is methane's.
    private static final double MIN_VOLUME_CM3_MOL = 30;
    private static final double MIN_GAS_ENTROPY_J_MOL_K = 180;
    private static final double MIN_MELTING_POINT_C = -200;
    private static final double MAX_MELTING_POINT_C = 550;
    private static final double MIN_FUSION_J_MOL_K = 5;
    private static final double MIN_VAPORIZATION_J_MOL_K = 60;
    private static final double MAX_VAPORIZATION_J_MOL_K = 150;

    /** The correction is what makes the cycle, with the estimated entropy of fusion, give the fitted log S. */
    static Properties of(float[] outputs, double doubt) {
        double mpC = clamp(outputs[Output.MELTING_POINT], MIN_MELTING_POINT_C, MAX_MELTING_POINT_C);
        double dsFus = Math.max(outputs[Output.FUSION], MIN_FUSION_J_MOL_K);
        double uncorrected = Yalkowsky.logIdealSolubility(dsFus, mpC, GeneralSolubility.TEMPERATURE_C)
                + GeneralSolubility.INTERCEPT
                - outputs[Output.LOG_P];
        return new Properties(
                Math.max(outputs[Output.VOLUME], MIN_VOLUME_CM3_MOL),
                Math.max(outputs[Output.GAS_ENTROPY], MIN_GAS_ENTROPY_J_MOL_K),
                mpC,
                Math.max(outputs[Output.BOILING_POINT], mpC),
                outputs[Output.LOG_P],
                dsFus,
                clamp(outputs[Output.VAPORIZATION], MIN_VAPORIZATION_J_MOL_K, MAX_VAPORIZATION_J_MOL_K),
                outputs[Output.HYDRATION],
                SolubilityLink.neutralLogS(outputs, doubt) - uncorrected);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
