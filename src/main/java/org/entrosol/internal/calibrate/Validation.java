package org.entrosol.internal.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.entrosol.internal.calibrate.Scores.Pair;

/**
 * One property's correction and how well it does on compounds that it has not seen. The cross-validation is nested:
 * the {@link Learner} makes all its choices anew in each fold, without the compounds that it is then scored on.
 */
public final class Validation {
    /** The fewest compounds that can be calibrated on; a 90% conformal interval needs nine. */
    public static final int LEAST_COMPOUNDS = 10;

    /** The fewest of them with an exact value, without which the size of the errors is unknown. */
    public static final int LEAST_EXACT = 5;

    private static final int SMALL_SET = 100;
    private static final int SMALL_SET_FOLDS = 10;
    private static final int FOLDS = 5;

    /** A correction is kept only if it lowers the error by this share. */
    private static final double LEAST_GAIN = 0.01;

    private final Property property;
    private final List<Compound> compounds;
    private final double[] outOfFold;
    private final Fit fit;

    /** Fits and validates. The compounds are distinct, in an order that has nothing to do with their values. */
    Validation(Property property, List<Compound> compounds) {
        this.property = property;
        this.compounds = compounds;
        double[] bases = compounds.stream().mapToDouble(Compound::base).toArray();
        Fit learned = hasEnoughData() ? Learner.learn(property, compounds) : Fit.NONE;
        double[] tried = learned.kind() == Fit.Kind.NONE ? bases : crossValidate();
        boolean helps = lossOf(tried).sigma() < (1 - LEAST_GAIN) * lossOf(bases).sigma();
        outOfFold = helps ? tried : bases;
        Interval interval = hasEnoughData() ? Interval.covering(compounds, outOfFold, lossOf(outOfFold)) : Interval.OWN;
        fit = (helps ? learned : Fit.NONE).with(interval);
    }

    public Fit fit() {
        return fit;
    }

    /** Returns whether there were enough compounds; if not, the fit changes nothing. */
    public boolean hasEnoughData() {
        return compounds.size() >= LEAST_COMPOUNDS && exactCount() >= LEAST_EXACT;
    }

    /** Returns the number of distinct structures. */
    public int compoundCount() {
        return compounds.size();
    }

    /** Returns how many of them have an exact value and not a bound. */
    public int exactCount() {
        return (int) compounds.stream()
                .filter(compound -> !compound.observed().isBound())
                .count();
    }

    public int folds() {
        return compounds.size() <= SMALL_SET ? SMALL_SET_FOLDS : FOLDS;
    }

    /** Returns the scores without any calibration. */
    public Scores before() {
        return scores(uncalibrated(), Interval.OWN);
    }

    /** Returns the cross-validated scores with it. */
    public Scores after() {
        return scores(outOfFold, fit.interval());
    }

    /** Returns the RMSE of {@link #before} if each bound hides a normally distributed error. */
    public double fullErrorBefore() {
        return lossOf(uncalibrated()).sigma();
    }

    /** Returns the same for {@link #after}. */
    public double fullErrorAfter() {
        return lossOf(outOfFold).sigma();
    }

    /** Returns the same for giving every compound the mean of all the values. */
    public double fullErrorOfMean() {
        double[] means = new double[compounds.size()];
        Arrays.fill(
                means,
                compounds.stream().mapToDouble(each -> each.observed().value()).sum() / means.length);
        return lossOf(means).sigma();
    }

    /** Returns, by identity, the correction that each compound got from the folds that left it out. */
    Map<Long, Double> outOfFoldChanges() {
        Map<Long, Double> changes = new HashMap<>();
        for (int index = 0; index < outOfFold.length; index++) {
            Compound compound = compounds.get(index);
            changes.put(compound.identity(), outOfFold[index] - compound.base());
        }
        return changes;
    }

    private double[] crossValidate() {
        double[] estimates = new double[compounds.size()];
        for (int fold = 0; fold < folds(); fold++) {
            Fit ofOthers = Learner.learn(property, Compound.outsideFold(compounds, fold, folds()));
            for (int index = fold; index < estimates.length; index += folds()) {
                estimates[index] = compounds.get(index).corrected(ofOthers);
            }
        }
        return estimates;
    }

    private double[] uncalibrated() {
        return compounds.stream().mapToDouble(Compound::uncalibrated).toArray();
    }

    private Loss lossOf(double[] estimates) {
        return Loss.initial(property).fittedTo(compounds, estimates);
    }

    private Scores scores(double[] estimates, Interval interval) {
        List<Pair> pairs = new ArrayList<>();
        for (int index = 0; index < estimates.length; index++) {
            Compound compound = compounds.get(index);
            double estimate = estimates[index];
            double halfWidth = interval.halfWidth(compound.halfWidth());
            pairs.add(new Pair(compound.observed(), estimate, estimate - halfWidth, estimate + halfWidth));
        }
        return Scores.of(pairs);
    }
}
