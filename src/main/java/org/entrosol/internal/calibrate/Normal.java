package org.entrosol.internal.calibrate;

/** The standard normal distribution, accurate far into its lower tail. */
final class Normal {
    private static final double LOG_ROOT_TWO_PI = 0.9189385332046727;

    /** Abramowitz and Stegun, Handbook of Mathematical Functions, 26.2.17; highest power first. */
    private static final double[] SERIES = {1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.319381530};

    private static final double SERIES_SCALE = 0.2316419;

    /** From here on Laplace's continued fraction (26.2.14) has the smaller relative error. */
    private static final double FAR_TAIL = 3;

    private static final int FRACTION_DEPTH = 12;

    private Normal() {}

    /** Returns ln Φ(z). */
    static double logCdf(double z) {
        return z < 0
                ? logDensity(z) + StrictMath.log(millsRatio(-z))
                : StrictMath.log1p(-StrictMath.exp(logDensity(z)) * millsRatio(z));
    }

    /** Returns φ(z) / Φ(z), the mean of a standard normal value that is known to exceed −z. */
    static double meanAbove(double z) {
        if (z < 0) {
            return 1 / millsRatio(-z);
        }
        double density = StrictMath.exp(logDensity(z));
        return density / (1 - density * millsRatio(z));
    }

    private static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    /** Returns (1 − Φ(x)) / φ(x) for x ≥ 0. */
    private static double millsRatio(double x) {
        if (x >= FAR_TAIL) {
            double fraction = x;
            for (int depth = FRACTION_DEPTH; depth > 0; depth--) {
                fraction = x + depth / fraction;
            }
            return 1 / fraction;
        }
        double t = 1 / (1 + SERIES_SCALE * x);
        double sum = 0;
        for (double coefficient : SERIES) {
            sum = (sum + coefficient) * t;
        }
        return sum;
    }
}
