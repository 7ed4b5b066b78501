package org.entrosol.internal.model;

import org.entrosol.internal.model.features.FeatureSink;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.features.Features;
import org.entrosol.internal.model.features.Vocabulary;
import org.entrosol.internal.model.network.Network;
import org.entrosol.internal.model.network.Network.Sums;

/**
 * Splits one molecule's log S among its atoms by integrated gradients (Sundararajan, Taly and Yan, 2017).
 *
 * <p>Each occurrence of a feature is shared equally by its atoms, and a measure of the whole molecule by all atoms. That
 * gives each atom a part of the network's inputs. As all parts grow together from nothing, an atom earns the change in
 * log S that is due to its own.
 */
final class IntegratedGradients implements FeatureSink {
    private static final int STEPS = 32;

    /** The share of an atom's part over which a slope is taken: small, yet well above the rounding of a float. */
    private static final float PROBE = 0.05f;

    private final Vocabulary vocabulary;
    private final Network network;
    private final FeatureVector vector;
    private final double temperatureC;
    private final float[] totals;
    private final Sums[] parts;

    IntegratedGradients(Weights weights, FeatureVector vector, int atoms, double temperatureC) {
        vocabulary = weights.vocabulary();
        network = weights.network();
        this.vector = vector;
        this.temperatureC = temperatureC;
        totals = new float[vocabulary.size()];
        for (int index = 0; index < vector.size(); index++) {
            totals[vector.id(index)] = vector.value(index);
        }
        parts = new Sums[atoms];
        Sums origin = network.origin();
        for (int atom = 0; atom < atoms; atom++) {
            parts[atom] = origin.plus(origin, -1);
        }
    }

    /** Returns the attribution; it is called once. */
    Attribution split(Features features, double doubt) {
        features.list(this);
        Sums start = network.origin();
        Sums end = network.sum(vector);
        Sums path = end.plus(start, -1);
        double[] shares = new double[parts.length];
        for (int step = 0; step < STEPS; step++) {
            Sums point = start.plus(path, (step + 0.5f) / STEPS);
            for (int atom = 0; atom < parts.length; atom++) {
                double rise =
                        logS(point.plus(parts[atom], PROBE), doubt) - logS(point.plus(parts[atom], -PROBE), doubt);
                shares[atom] += rise / (2 * PROBE * STEPS);
            }
        }
        double baseline = logS(start, 0);
        spreadRemainder(shares, logS(end, doubt) - baseline);
        return new Attribution(baseline, shares);
    }

    /** The steps leave a little unexplained, and so does any doubt of the baseline itself. */
    private static void spreadRemainder(double[] shares, double total) {
        double remainder = total;
        for (double share : shares) {
            remainder -= share;
        }
        for (int atom = 0; atom < shares.length; atom++) {
            shares[atom] += remainder / shares.length;
        }
    }

    private double logS(Sums sums, double doubt) {
        Properties values = Properties.of(network.outputs(sums), doubt);
        return SolubilityCycle.solve(values, temperatureC).logS();
    }

    @Override
    public void add(int key, int atom, int otherAtom) {
        credit(key, atom, 0.5f);
        credit(key, otherAtom, 0.5f);
    }

    @Override
    public void addRing(int key, int[] atoms) {
        for (int atom : atoms) {
            credit(key, atom, 1f / atoms.length);
        }
    }

    @Override
    public void addMeasure(int key, float value) {
        for (int atom = 0; value > 0 && atom < parts.length; atom++) {
            credit(key, atom, value / parts.length);
        }
    }

    private void credit(int key, int atom, float part) {
        int id = vocabulary.id(key);
        if (id != Vocabulary.UNKNOWN) {
            network.addPart(parts[atom], id, totals[id], part);
        }
    }
}
