package org.entrosol.internal.model;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.entrosol.internal.model.network.Blocks;

/**
 * The weights that are set from cross-validated errors. An interval comes from normalized conformal prediction: its
 * half-width is a linear model of the absolute error, scaled so that it covers nine in ten of those errors.
 *
 * @param logSWidth the coefficients of that model for log S, one for each of the {@link #terms}
 * @param mpWidth likewise for the melting point
 * @param maxNovelty the {@link Prediction#novelty} above which a molecule is out of domain
 * @param maxHalfWidth likewise for half the width of the interval of log S
 * @param measuredLogPWeight how much of a measured log P's difference from the estimate enters the cycle
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed, and the record is never compared.
public record Reliability(
        float[] logSWidth, float[] mpWidth, float maxNovelty, float maxHalfWidth, float measuredLogPWeight) {

    static Reliability read(ByteBuffer in) {
        return new Reliability(
                Blocks.readFloats(in), Blocks.readFloats(in), in.getFloat(), in.getFloat(), in.getFloat());
    }

    void write(DataOutput out) throws IOException {
        Blocks.write(out, logSWidth);
        Blocks.write(out, mpWidth);
        out.writeFloat(maxNovelty);
        out.writeFloat(maxHalfWidth);
        out.writeFloat(measuredLogPWeight);
    }

    /** Returns what an error grows with: rarity, size, insolubility, a high melting point, and ionizable groups. */
    static double[] terms(double rarity, int atoms, double logS, double mpC, Ionization ionization) {
        return new double[] {
            1,
            rarity,
            Math.sqrt(atoms),
            atoms,
            rarity * atoms,
            Math.max(0, -logS),
            Math.max(0, mpC),
            ionization == Ionization.NEUTRAL ? 0 : 1
        };
    }

    /** Returns half the width of an interval, given a coefficient for each of the terms. */
    public static double halfWidth(float[] coefficients, double[] terms) {
        double sum = 0;
        for (int index = 0; index < coefficients.length; index++) {
            sum += coefficients[index] * terms[index];
        }
        return sum;
    }
}
