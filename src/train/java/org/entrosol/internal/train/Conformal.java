package org.entrosol.internal.train;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.model.Reliability;

/** Sets the intervals, the domain and the weight of a measured log P from cross-validated errors. */
final class Conformal {
    /** Serves for the cross-validation itself. */
    static final Reliability UNSET = new Reliability(new float[0], new float[0], 0, 0, 0);

    private static final double COVERAGE = 0.9;
    private static final double SHARE_FAMILIAR = 0.99;
    private static final double SHARE_NARROW = 0.96;
    private static final int SWEEPS = 2000;

    /** Beyond this the table is more likely wrong than the model, and one such row would rule a regression. */
    private static final double GROSS_LOG_P_ERROR = 2;

    private Conformal() {}

    static Reliability calibrate(List<Scored> crossValidated) {
        List<Scored> solubilities = Scored.measuredIn(Table.SOLUBILITY, crossValidated);
        float[] logSWidth = width(Table.SOLUBILITY, crossValidated, Prediction::logSErrorTerms);
        double[] novelties = solubilities.stream()
                .mapToDouble(row -> row.prediction().novelty())
                .toArray();
        double[] halfWidths = solubilities.stream()
                .mapToDouble(
                        row -> Reliability.halfWidth(logSWidth, row.prediction().logSErrorTerms()))
                .toArray();
        return new Reliability(
                logSWidth,
                width(Table.MELTING_POINT, crossValidated, Prediction::mpErrorTerms),
                (float) quantile(novelties, SHARE_FAMILIAR),
                (float) quantile(halfWidths, SHARE_NARROW),
                measuredLogPWeight(Scored.measuredIn(Table.LOG_P, solubilities)));
    }

    /** Fits the absolute error, then scales that fit by the conformal quantile of the errors relative to it. */
    private static float[] width(Table table, List<Scored> all, Function<Prediction, double[]> termsOf) {
        List<Scored> rows = Scored.measuredIn(table, all);
        double[][] terms =
                rows.stream().map(row -> termsOf.apply(row.prediction())).toArray(double[][]::new);
        double[] errors =
                rows.stream().mapToDouble(row -> Math.abs(row.error(table))).toArray();
        double[] residuals = errors.clone();
        double[] coefficients = nonNegativeLeastSquares(terms, residuals);
        double[] ratios = new double[errors.length];
        Arrays.setAll(ratios, row -> errors[row] / (errors[row] - residuals[row]));
        double scale = quantile(ratios, COVERAGE);
        float[] scaled = new float[coefficients.length];
        for (int term = 0; term < scaled.length; term++) {
            scaled[term] = (float) (scale * coefficients[term]);
        }
        return scaled;
    }

    /** Solves by coordinate descent, and leaves the residuals in place of the targets. */
    private static double[] nonNegativeLeastSquares(double[][] terms, double[] residuals) {
        double[] coefficients = new double[terms[0].length];
        for (int pass = 0; pass < SWEEPS * coefficients.length; pass++) {
            int term = pass % coefficients.length;
            double product = 0;
            double square = Double.MIN_NORMAL;
            for (int row = 0; row < terms.length; row++) {
                product += terms[row][term] * residuals[row];
                square += terms[row][term] * terms[row][term];
            }
            double change = Math.max(-coefficients[term], product / square);
            coefficients[term] += change;
            for (int row = 0; row < terms.length; row++) {
                residuals[row] -= change * terms[row][term];
            }
        }
        return coefficients;
    }

    /** Regresses the error of log S on that of log P, over the molecules with both measurements. */
    private static float measuredLogPWeight(List<Scored> rows) {
        double product = 0;
        double square = 0;
        for (Scored row : rows) {
            double logPError = row.error(Table.LOG_P);
            if (Math.abs(logPError) < GROSS_LOG_P_ERROR) {
                product -= row.error(Table.SOLUBILITY) * logPError;
                square += logPError * logPError;
            }
        }
        return (float) Math.max(0, Math.min(1, product / square));
    }

    private static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[Math.min(sorted.length, (int) Math.ceil(share * (sorted.length + 1))) - 1];
    }
}
