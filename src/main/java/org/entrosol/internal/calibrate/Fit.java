package org.entrosol.internal.calibrate;

import java.util.Arrays;
import org.entrosol.internal.estimate.Correction.Shift;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Prediction;

/** The correction of one property: a weight for each column of a {@link Descriptor}, and a scale for the intervals. */
public final class Fit {
    /** What a correction depends on. */
    public enum Kind {
        NONE,
        OFFSET,
        LINE,
        CHEMISTRY
    }

    static final Fit NONE = new Fit(Kind.NONE, new double[0], 1);

    /** Weights are rounded to millionths, which keeps files small and changes no printed digit by more than one. */
    private static final double PER_UNIT = 1e6;

    private final Kind kind;
    private final double[] weights;
    private final double intervalScale;

    /** {@code intervalScale} multiplies the half-width of the model's own interval. */
    Fit(Kind kind, double[] weights, double intervalScale) {
        int length = weights.length;
        while (length > 0 && rounded(weights[length - 1]) == 0) {
            length--;
        }
        this.kind = kind;
        this.weights = Arrays.stream(weights, 0, length).map(Fit::rounded).toArray();
        this.intervalScale = rounded(intervalScale);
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
        double change = new Descriptor(property, parent, prediction).dot(weights);
        return new Shift(change, intervalScale * property.halfWidth(prediction));
    }

    Fit withIntervalScale(double scale) {
        return new Fit(kind, weights, scale);
    }

    double[] weights() {
        return weights.clone();
    }

    double intervalScale() {
        return intervalScale;
    }

    private double weight(int column) {
        return column < weights.length ? weights[column] : 0;
    }

    private static double rounded(double value) {
        return Math.round(value * PER_UNIT) / PER_UNIT;
    }
}
