package org.entrosol.internal.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The half-width of a calibrated 90% interval: a constant, for the noise of the assay, plus a multiple of the model's
 * own half-width, which grows for unusual molecules.
 */
record Interval(double constant, double scale) {
    /** The model's own interval. */
    static final Interval OWN = new Interval(0, 1);

    private static final double COVERAGE = 0.9;

    /** With fewer compounds the two parts count alike, since choosing between them would cost coverage. */
    private static final int LEAST_TO_CHOOSE = 200;

    /** Limits of the mean half-width, as multiples of the model's own. */
    private static final double NARROWEST = 0.02;

    private static final double WIDEST = 100;
    private static final int BISECTIONS = 20;

    Interval {
        constant = Fit.rounded(constant);
        scale = Fit.rounded(scale);
    }

    /** Returns the narrowest interval that covers ⌈0.9 (n + 1)⌉ of n out-of-fold errors, as in conformal prediction. */
    static Interval covering(List<Compound> compounds, double[] outOfFold, Loss loss) {
        double meanOwn = compounds.stream().mapToDouble(Compound::halfWidth).sum() / compounds.size();
        DoubleStream ownShares =
                compounds.size() < LEAST_TO_CHOOSE ? DoubleStream.of(0.5) : DoubleStream.of(0.1, 0.5, 1);
        return ownShares
                .mapToObj(share -> new Interval((1 - share) * meanOwn, share).stretched(compounds, outOfFold, loss))
                .min(Comparator.comparingDouble(interval -> interval.halfWidth(meanOwn)))
                .orElseThrow();
    }

    double halfWidth(double own) {
        return constant + scale * own;
    }

    private Interval stretched(List<Compound> compounds, double[] outOfFold, Loss loss) {
        // Bounds are covered in fractions, so the count is met to the nearest whole compound.
        double wanted = Math.ceil(COVERAGE * (outOfFold.length + 1)) - 0.5;
        double low = NARROWEST;
        double high = WIDEST;
        for (int step = 0; step < BISECTIONS; step++) {
            double factor = Math.sqrt(low * high);
            double covered = 0;
            for (int index = 0; index < outOfFold.length; index++) {
                Compound compound = compounds.get(index);
                double distance = factor * halfWidth(compound.halfWidth());
                covered += loss.chanceWithin(distance, compound.observed(), outOfFold[index]);
            }
            if (covered >= wanted) {
                high = factor;
            } else {
                low = factor;
            }
        }
        return new Interval(high * constant, high * scale);
    }
}
