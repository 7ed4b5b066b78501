package org.entrosol.internal.model;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.network.Blocks;

/**
 * The half-width of one property's 90% interval, by normalized conformal prediction: a linear model of the absolute
 * error, scaled so that it covers nine in ten cross-validated errors.
 */
public final class ErrorModel {
    /** Marks a feature that is no substructure, and so says nothing of rarity. */
    public static final float NOT_A_FRAGMENT = -1;

    private final float[] featureRarity;
    private final float[] coefficients;

    /**
     * Takes over its arrays.
     *
     * @param featureRarity for each fragment, 1 / √(1 + the measured molecules that have it)
     * @param coefficients one for each of the {@link #terms}, none negative
     */
    public ErrorModel(float[] featureRarity, float[] coefficients) {
        this.featureRarity = featureRarity;
        this.coefficients = coefficients;
    }

    static ErrorModel read(ByteBuffer in) {
        return new ErrorModel(Blocks.readFloats(in), Blocks.readFloats(in));
    }

    void write(DataOutput out) throws IOException {
        Blocks.write(out, featureRarity);
        Blocks.write(out, coefficients);
    }

    /** Returns the mean rarity of a molecule's fragments: near 0 if all are common, 1 if none was ever seen. */
    public double rarity(FeatureVector features) {
        float sum = features.unknown();
        float occurrences = features.unknown();
        for (int index = 0; index < features.size(); index++) {
            float rarity = featureRarity[features.id(index)];
            if (rarity != NOT_A_FRAGMENT) {
                sum += rarity * features.value(index);
                occurrences += features.value(index);
            }
        }
        return sum / occurrences;
    }

    /** Returns what the error grows with: rarity, size, insolubility, a high melting point, and ionizable groups. */
    public static double[] terms(double rarity, int atoms, double logS, double mpC, Ionization ionization) {
        return new double[] {
            1,
            rarity,
            Math.sqrt(atoms),
            atoms,
            rarity * atoms,
            Math.max(0, -logS),
            Math.max(0, -logS - 5),
            Math.max(0, mpC) / 100,
            ionization == Ionization.NEUTRAL ? 0 : 1
        };
    }

    double halfWidth(double[] terms) {
        double sum = 0;
        for (int index = 0; index < coefficients.length; index++) {
            sum += coefficients[index] * terms[index];
        }
        return sum;
    }
}
