package org.entrosol.internal.calibrate;

import java.util.List;

/**
 * What an error costs: half its square, growing only linearly for outliers (Huber's loss). A bound costs
 * −σ² ln Φ(margin / σ), as in Tobin's censored regression. Charging only for broken bounds would be simpler, but would
 * pull every estimate towards the middle of the assay's range.
 *
 * @param sigma the root mean square of the errors, with those that bounds hide
 * @param outlierError where the loss turns linear
 */
record Loss(double sigma, double outlierError) {
    private static final int MOST_ROUNDS = 100;
    private static final double TOLERANCE = 1e-4;

    /** Keeps σ above the rounding of the estimates, as a share of the outlier error. */
    private static final double LEAST_SIGMA = 0.002;

    static Loss initial(Property property) {
        return new Loss(property.outlierError() / 2, property.outlierError());
    }

    /** Returns the loss with the σ that is likeliest for these estimates. Without bounds, that is their RMSE. */
    Loss fittedTo(List<Compound> compounds, double[] estimates) {
        Loss loss = this;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Loss next = loss.refined(compounds, estimates);
            if (Math.abs(next.sigma - loss.sigma) < TOLERANCE * loss.sigma) {
                return next;
            }
            loss = next;
        }
        return loss;
    }

    /** Takes one step of expectation and maximization towards {@link #fittedTo}. */
    Loss refined(List<Compound> compounds, double[] estimates) {
        double squares = 0;
        for (int index = 0; index < estimates.length; index++) {
            squares += expectedSquare(compounds.get(index).observed(), estimates[index]);
        }
        return new Loss(Math.max(Math.sqrt(squares / estimates.length), LEAST_SIGMA * outlierError), outlierError);
    }

    double of(Observation observed, double estimate) {
        double error = observed.isBound()
                ? sigma * Math.sqrt(-2 * Normal.logCdf(observed.margin(estimate) / sigma))
                : Math.abs(observed.error(estimate));
        return error <= outlierError ? error * error / 2 : outlierError * (error - outlierError / 2);
    }

    /** Returns the expected residual, limited for outliers. It never changes faster than the estimate does. */
    double pull(Observation observed, double estimate) {
        double residual = observed.isBound()
                ? observed.relation().side() * sigma * Normal.meanAbove(observed.margin(estimate) / sigma)
                : observed.value() - estimate;
        return Math.max(-outlierError, Math.min(outlierError, residual));
    }

    /** Returns the chance that the true value lies within some distance of the estimate. */
    double chanceWithin(double distance, Observation observed, double estimate) {
        if (!observed.isBound()) {
            return Math.abs(observed.error(estimate)) <= distance ? 1 : 0;
        }
        double z = observed.margin(estimate) / sigma;
        double logAllowed = Normal.logCdf(z);
        return StrictMath.exp(Normal.logCdf(Math.min(z, distance / sigma)) - logAllowed)
                - StrictMath.exp(Normal.logCdf(Math.min(z, -distance / sigma)) - logAllowed);
    }

    private double expectedSquare(Observation observed, double estimate) {
        if (!observed.isBound()) {
            double error = observed.error(estimate);
            return error * error;
        }
        double z = observed.margin(estimate) / sigma;
        return sigma * sigma * (1 - z * Normal.meanAbove(z));
    }
}
