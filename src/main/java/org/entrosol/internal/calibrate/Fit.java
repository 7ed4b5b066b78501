package org.entrosol.internal.calibrate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.entrosol.internal.estimate.Correction.Shift;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Prediction;

/** The correction of one property: a weight for each column of a {@link Descriptor}, and its interval. */
public final class Fit {
    /** What a correction depends on. */
    public enum Kind {
        NONE,
        OFFSET,
        LINE,
        CHEMISTRY
    }

    /** The least and the most that a correction may add. */
    record Limits(double least, double most) {
        /** More than any melting point or log S can be wrong by. */
        static final Limits NONE = new Limits(-10_000, 10_000);

        Limits {
            least = rounded(least);
            most = rounded(most);
        }
    }

    static final Fit NONE = new Fit(Kind.NONE, new double[0], Limits.NONE, Interval.OWN);

    /** How far substructures may carry a correction past those of the fitted compounds, as a share of their span. */
    private static final double EXTRAPOLATION = 0.1;

    /** Weights are rounded to millionths, which keeps files small and changes no printed digit by more than one. */
    private static final double PER_UNIT = 1e6;

    private final Kind kind;
    private final double[] weights;
    private final Limits limits;
    private final Interval interval;

    Fit(Kind kind, double[] weights, Limits limits, Interval interval) {
        int length = weights.length;
        while (length > 0 && rounded(weights[length - 1]) == 0) {
            length--;
        }
        this.kind = kind;
        this.weights = Arrays.stream(weights, 0, length).map(Fit::rounded).toArray();
        this.limits = limits;
        this.interval = interval;
    }

    /** Returns weights that were fitted on some compounds as a correction, with the model's own intervals. */
    static Fit of(Kind kind, double[] weights, List<Compound> compounds) {
        if (kind != Kind.CHEMISTRY) {
            return new Fit(kind, weights, Limits.NONE, Interval.OWN);
        }
        // A molecule with ten of a group that none of these has more than twice must not get a wild estimate.
        DoubleSummaryStatistics changes = compounds.stream()
                .mapToDouble(compound -> compound.descriptor().dot(weights))
                .summaryStatistics();
        double room = EXTRAPOLATION * (changes.getMax() - changes.getMin());
        return new Fit(kind, weights, new Limits(changes.getMin() - room, changes.getMax() + room), Interval.OWN);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns b of {@code calibrated = a + b × estimate}, which is all there is to an offset or a line. */
    public double slope(Property property) {
        return 1 + weight(Descriptor.ESTIMATE) / property.spread();
    }

    /** Returns a of the same. */
    public double intercept(Property property) {
        return weight(Descriptor.CONSTANT) - (slope(property) - 1) * property.typical();
    }

    Shift shift(Property property, Molecule parent, Prediction prediction) {
        double change =
                Math.max(property.leastChange(prediction), change(new Descriptor(property, parent, prediction)));
        return new Shift(change, interval.halfWidth(property.halfWidth(prediction)));
    }

    double change(Descriptor descriptor) {
        return Math.max(limits.least, Math.min(limits.most, descriptor.dot(weights)));
    }

    Fit with(Interval other) {
        return new Fit(kind, weights, limits, other);
    }

    double[] weights() {
        return weights.clone();
    }

    Limits limits() {
        return limits;
    }

    Interval interval() {
        return interval;
    }

    private double weight(int column) {
        return column < weights.length ? weights[column] : 0;
    }

    static double rounded(double value) {
        return Math.round(value * PER_UNIT) / PER_UNIT;
    }
}
