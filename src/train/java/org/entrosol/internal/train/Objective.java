package org.entrosol.internal.train;

import java.util.List;
import org.entrosol.internal.equation.Yalkowsky;
import org.entrosol.internal.model.Ionization;
import org.entrosol.internal.model.Output;
import org.entrosol.internal.model.SolubilityLink;

/** The loss that the network descends, given as its slope in each output. Its weights come from cross-validation. */
final class Objective {
    /** An output for training alone: how much more soluble than its neutral form an ionizable compound is reported. */
    private static final int APPARENT_OFFSET = Output.FITTED;

    static final int OUTPUTS = Output.FITTED + 1;

    /** The typical value and the spread of each output, in the order of {@link Output}. */
    static final float[] CENTRE = {150, 350, 100, 185, 2, 56.5f, 90, -16, 0, 0};

    static final float[] SPREAD = {65, 100, 90, 85, 1.8f, 30, 8, 16, 1.5f, 1};

    private static final double LOG_S_SPREAD = 2.3;

    /** The additive properties are not read from the network, but they teach it about size. */
    private static final List<Term> DIRECT = List.of(
            new Term(Table.VOLUME, Output.VOLUME, 1, 5),
            new Term(Table.GAS_ENTROPY, Output.GAS_ENTROPY, 1, 20),
            new Term(Table.MELTING_POINT, Output.MELTING_POINT, 2, 50),
            new Term(Table.BOILING_POINT, Output.BOILING_POINT, 2, 20),
            new Term(Table.LOG_P, Output.LOG_P, 4, 0.6),
            new Term(Table.FUSION, Output.FUSION, 2, 10),
            new Term(Table.VAPORIZATION, Output.VAPORIZATION, 8, 2),
            new Term(Table.HYDRATION, Output.HYDRATION, 4, 4));

    private static final double SOLUBILITY_WEIGHT = 3 / (LOG_S_SPREAD * LOG_S_SPREAD);
    private static final double INTRINSIC_WEIGHT = 3 / (LOG_S_SPREAD * LOG_S_SPREAD);
    private static final double LOG_S_BEND = 1;

    /** The weight of a value that several sources agree on, against one from a single source. */
    private static final double CONFIRMED_WEIGHT = 1.5;

    /** Smaller molecules weigh more: the first members of a series break its trend, and are too few to be heard. */
    private static final double SMALL_ATOMS = 6;

    private static final double OFFSET_PENALTY = 0.1 * SOLUBILITY_WEIGHT;

    /** Where no entropy of fusion is measured, as for most drugs, a weak pull keeps it near Yalkowsky's. */
    private static final Term FUSION_PRIOR = new Term(Table.FUSION, Output.FUSION, 0.01, 30);

    private static final double LOG_P_PER_CH2 = 0.35;
    private static final double LOG_S_PER_CH2 = 0.2;
    private static final double SERIES_BEND = 0.5;

    private Objective() {}

    /** Huber's loss on one output, in units of its spread. The loss turns from square to linear at the bend. */
    private record Term(Table table, int output, double weight, double bend) {
        float slope(float[] outputs, double target) {
            return (float) (weight * huberSlope(outputs[output] - target, bend) / (SPREAD[output] * SPREAD[output]));
        }
    }

    /** Returns the slopes for one compound's measurements. */
    static float[] slopes(Compound compound, float[] outputs) {
        float[] slopes = new float[OUTPUTS];
        for (Term term : DIRECT) {
            if (compound.has(term.table)) {
                slopes[term.output] =
                        (float) trust(compound, term.table) * term.slope(outputs, compound.value(term.table));
            }
        }
        if (!compound.has(Table.FUSION)) {
            slopes[Output.FUSION] = FUSION_PRIOR.slope(outputs, Yalkowsky.fusion(compound.counts.chainLength()));
        }
        if (compound.has(Table.INTRINSIC_SOLUBILITY)) {
            double error = SolubilityLink.logS(outputs) - compound.value(Table.INTRINSIC_SOLUBILITY);
            SolubilityLink.addGradient(outputs, INTRINSIC_WEIGHT * huberSlope(error, LOG_S_BEND), slopes);
        } else if (compound.has(Table.SOLUBILITY)) {
            addApparentSolubility(compound, outputs, slopes);
        }
        return slopes;
    }

    private static void addApparentSolubility(Compound compound, float[] outputs, float[] slopes) {
        boolean ionizable = compound.ionization != Ionization.NEUTRAL;
        double error = SolubilityLink.logS(outputs) - compound.value(Table.SOLUBILITY);
        double offset = ionizable ? outputs[APPARENT_OFFSET] : 0;
        double slope = SOLUBILITY_WEIGHT * trust(compound, Table.SOLUBILITY) * huberSlope(error + offset, LOG_S_BEND);
        SolubilityLink.addGradient(outputs, slope, slopes);
        slopes[APPARENT_OFFSET] = ionizable ? (float) (slope + OFFSET_PENALTY * offset) : 0;
    }

    private static double trust(Compound compound, Table table) {
        double smallness = Math.max(1, SMALL_ATOMS / compound.molecule.atomCount());
        return smallness * smallness * (compound.measurement(table).reports() > 1 ? CONFIRMED_WEIGHT : 1);
    }

    /** Adds the slopes that push one more CH2 to raise log P and lower log S, each by at least a small step. */
    static void addSeriesSlopes(float[] shorter, float[] longer, float[] shorterSlopes, float[] longerSlopes) {
        float logPPush = shortfall(longer[Output.LOG_P] - shorter[Output.LOG_P], LOG_P_PER_CH2);
        shorterSlopes[Output.LOG_P] += logPPush;
        longerSlopes[Output.LOG_P] -= logPPush;
        float logSPush = shortfall(SolubilityLink.logS(shorter) - SolubilityLink.logS(longer), LOG_S_PER_CH2);
        shorterSlopes[Output.DEPARTURE] -= logSPush;
        longerSlopes[Output.DEPARTURE] += logSPush;
    }

    private static float shortfall(double step, double wanted) {
        return (float) huberSlope(Math.max(0, wanted - step), SERIES_BEND);
    }

    private static double huberSlope(double error, double bend) {
        return Math.max(-bend, Math.min(bend, error));
    }
}
