package org.entrosol.internal.model;

import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.equation.Yalkowsky;
import org.entrosol.internal.graph.Molecule;

/**
 * How the network's outputs give log S at 25 °C: the general solubility equation (GSE) on its own melting point and
 * log P, plus a fitted departure. Training descends this same function.
 */
public final class SolubilityLink {
    /** Walden's entropy of fusion, as in the GSE. The estimated one added more noise to log S than it removed. */
    private static final double FUSION_J_MOL_K = 56.5;

    /** Below this log S, measurements fall only about half as fast as the GSE. */
    private static final double KNEE = -7.5;

    private static final double TAIL_SLOPE = 0.5;

    private static final double MOST_DOUBT = 0.6;
    private static final double MOST_DOUBTED_GAIN = 2;
    private static final int DOUBT_FROM_ATOMS = 10;
    private static final int FULL_DOUBT_ATOMS = 20;

    private SolubilityLink() {}

    /** Returns log S as it is fitted to the tables. */
    public static double logS(float[] outputs) {
        double free = generalEquation(outputs) + outputs[Output.DEPARTURE];
        double depth = KNEE - free;
        return free + (1 - TAIL_SLOPE) * (depth + Math.sqrt(depth * depth + 1)) / 2;
    }

    /** Adds a multiple of the gradient of {@link #logS} to the slopes, which are indexed as the outputs are. */
    public static void addGradient(float[] outputs, double factor, float[] slopes) {
        double depth = KNEE - generalEquation(outputs) - outputs[Output.DEPARTURE];
        double slope = factor * (1 - (1 - TAIL_SLOPE) * (1 + depth / Math.sqrt(depth * depth + 1)) / 2);
        double mpC = outputs[Output.MELTING_POINT];
        slopes[Output.DEPARTURE] += (float) slope;
        slopes[Output.LOG_P] -= (float) slope;
        slopes[Output.MELTING_POINT] += (float) (slope * (crystalTerm(mpC + 1) - crystalTerm(mpC)));
    }

    /**
     * Returns log S of the neutral form. The large table lists many ionizable drugs at the solubility of a salt or an
     * unbuffered solution, so for those a gain over the GSE is believed only in part.
     */
    static double neutralLogS(float[] outputs, double doubt) {
        double fitted = logS(outputs);
        return fitted - doubt * Math.max(0, Math.min(MOST_DOUBTED_GAIN, fitted - generalEquation(outputs)));
    }

    /** Returns the share of that gain to discard: none unless the molecule is ionizable, cyclic and of a drug's size. */
    static double doubt(Molecule molecule, Ionization ionization) {
        if (ionization == Ionization.NEUTRAL || molecule.bondCount() < molecule.atomCount()) {
            return 0;
        }
        double size = (double) (molecule.atomCount() - DOUBT_FROM_ATOMS) / (FULL_DOUBT_ATOMS - DOUBT_FROM_ATOMS);
        return MOST_DOUBT * Math.max(0, Math.min(1, size));
    }

    private static double generalEquation(float[] outputs) {
        return GeneralSolubility.INTERCEPT - outputs[Output.LOG_P] + crystalTerm(outputs[Output.MELTING_POINT]);
    }

    private static double crystalTerm(double mpC) {
        return Yalkowsky.logIdealSolubility(FUSION_J_MOL_K, mpC, GeneralSolubility.TEMPERATURE_C);
    }
}
