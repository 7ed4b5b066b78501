package org.entrosol.internal.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One structure as a fit sees it.
 *
 * @param identity see {@link Descriptor#identity}
 * @param uncalibrated the estimate without any calibration
 * @param base the estimate that the correction is added to; for log S it follows a calibrated melting point
 * @param ceiling what no corrected estimate exceeds
 * @param halfWidth of the model's own interval
 */
record Compound(
        long identity,
        Descriptor descriptor,
        Observation observed,
        double uncalibrated,
        double base,
        double ceiling,
        double halfWidth) {

    /** Merges replicates into their median, so that a control that is measured on every plate counts once. */
    static Compound median(List<Compound> replicates) {
        List<Compound> sorted = new ArrayList<>(replicates);
        sorted.sort(Comparator.comparingDouble((Compound each) -> each.observed.value() - each.base)
                .thenComparingInt(each -> each.observed.relation().side()));
        Compound low = sorted.get((sorted.size() - 1) / 2);
        Compound high = sorted.get(sorted.size() / 2);
        if (low.observed.relation() != high.observed.relation()) {
            return high.observed.isBound() ? low : high;
        }
        return new Compound(
                low.identity,
                low.descriptor,
                new Observation(low.observed.relation(), (low.observed.value() + high.observed.value()) / 2),
                (low.uncalibrated + high.uncalibrated) / 2,
                (low.base + high.base) / 2,
                low.ceiling,
                low.halfWidth);
    }

    /** Returns the compounds of all folds but one. Folds are dealt like cards: compound i is in fold i mod folds. */
    static List<Compound> outsideFold(List<Compound> compounds, int fold, int folds) {
        List<Compound> rest = new ArrayList<>(compounds.size());
        for (int index = 0; index < compounds.size(); index++) {
            if (index % folds != fold) {
                rest.add(compounds.get(index));
            }
        }
        return rest;
    }

    double corrected(Fit fit) {
        return Math.min(ceiling, base + fit.change(descriptor));
    }
}
