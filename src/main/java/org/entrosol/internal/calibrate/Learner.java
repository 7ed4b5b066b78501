package org.entrosol.internal.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses a rung of the {@link Ladder} by cross-validation within the compounds that it is given, and fits it. */
final class Learner {
    private static final int FOLDS = 5;

    /** Folds are tried until they hold this many compounds, which settles the choice; more would only cost time. */
    private static final int ENOUGH_HELD_OUT = 1500;

    /** Any correction must beat none by this many standard errors, which noise rarely does. */
    private static final double EVIDENCE_TO_CORRECT = 1;

    /** The simplest rung within this many standard errors of the best is taken. */
    private static final double EVIDENCE_TO_CLIMB = 0.5;

    private final Property property;
    private final List<Compound> compounds;
    private final List<Compound> heldOut = new ArrayList<>();

    /** For each rung, the estimates of the held-out compounds. */
    private final List<double[]> estimates = new ArrayList<>();

    private Loss loss;

    private Learner(Property property, List<Compound> compounds) {
        this.property = property;
        this.compounds = compounds;
        loss = Loss.initial(property);
    }

    /** Returns the correction, with the model's own intervals. */
    static Fit learn(Property property, List<Compound> compounds) {
        Learner learner = new Learner(property, compounds);
        learner.tryRungs();
        int chosen = learner.choose();
        Ladder ladder = new Ladder(property, compounds);
        for (int rung = 0; rung < chosen; rung++) {
            ladder.climb();
        }
        return ladder.climb();
    }

    private void tryRungs() {
        List<Ladder> ladders = new ArrayList<>();
        for (int fold = 0; fold < FOLDS && heldOut.size() < ENOUGH_HELD_OUT; fold++) {
            ladders.add(new Ladder(property, Compound.outsideFold(compounds, fold, FOLDS)));
            for (int index = fold; index < compounds.size(); index += FOLDS) {
                heldOut.add(compounds.get(index));
            }
        }
        for (int rung = 0; rung < Ladder.height(compounds.size()); rung++) {
            estimates.add(climb(ladders));
            // Rungs are compared under one σ, that of the best so far.
            Loss own = loss.fittedTo(heldOut, estimates.get(rung));
            loss = rung == 0 || own.sigma() < loss.sigma() ? own : loss;
            if (Ladder.loosensPenalty(rung) && advantage(rung, rung - 1) < 0) {
                return;
            }
        }
    }

    private double[] climb(List<Ladder> ladders) {
        double[] outOfFold = new double[heldOut.size()];
        int next = 0;
        for (int fold = 0; fold < ladders.size(); fold++) {
            Fit fit = ladders.get(fold).climb();
            for (int index = fold; index < compounds.size(); index += FOLDS) {
                outOfFold[next++] = compounds.get(index).corrected(fit);
            }
        }
        return outOfFold;
    }

    private int choose() {
        int best = 0;
        for (int rung = 1; rung < estimates.size(); rung++) {
            best = advantage(rung, best) > 0 ? rung : best;
        }
        for (int rung = 1; rung < estimates.size(); rung++) {
            if (advantage(best, rung) < EVIDENCE_TO_CLIMB && advantage(rung, 0) > EVIDENCE_TO_CORRECT) {
                return rung;
            }
        }
        return advantage(1, 0) > EVIDENCE_TO_CORRECT ? 1 : 0;
    }

    /** Returns by how many standard errors one rung's loss is below another's, compound by compound. */
    private double advantage(int rung, int other) {
        double[] gains = new double[heldOut.size()];
        Arrays.setAll(gains, index -> cost(other, index) - cost(rung, index));
        double mean = Arrays.stream(gains).sum() / gains.length;
        double squares =
                Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum();
        return mean == 0 ? 0 : mean / Math.sqrt(squares / (gains.length - 1) / gains.length);
    }

    private double cost(int rung, int index) {
        return loss.of(heldOut.get(index).observed(), estimates.get(rung)[index]);
    }
}
