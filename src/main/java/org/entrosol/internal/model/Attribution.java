package org.entrosol.internal.model;

import java.util.Arrays;

/**
 * An estimated log S as a sum over atoms.
 *
 * @param baseline the model's log S for no atoms at all, which is the same for every molecule
 * @param atomShares what each heavy atom adds, with its hydrogens; the caller owns the array
 */
@SuppressWarnings("ArrayRecordComponent") // Made anew for each caller, and never compared.
public record Attribution(double baseline, double[] atomShares) {
    static Attribution none(int atoms) {
        double[] shares = new double[atoms];
        Arrays.fill(shares, Double.NaN);
        return new Attribution(Double.NaN, shares);
    }
}
