package org.entrosol.internal.calibrate;

import java.util.Arrays;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Ionization;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.model.features.FeatureVector;

/**
 * What a correction may depend on, as a sparse vector by rising column: a constant, the estimate, a few bulk
 * properties, and for each of the model's features its presence and its amount.
 *
 * <p>All of it follows from the structure alone. A change to the layout needs a new {@link Calibration#METHOD}.
 */
final class Descriptor {
    static final int CONSTANT = 0;
    static final int ESTIMATE = 1;

    private static final int BULK_COLUMNS = 9;
    private static final double TYPICAL_LOG_P = 2;
    private static final double LOG_P_SPREAD = 2;

    private int[] columns;
    private float[] values;
    private int size;

    Descriptor(Property property, Molecule parent, Prediction prediction) {
        FeatureVector features = prediction.features();
        columns = new int[BULK_COLUMNS + 2 * features.size()];
        values = new float[columns.length];
        addBulk(property, parent, prediction);
        for (int index = 0; index < features.size(); index++) {
            int column = BULK_COLUMNS + 2 * features.id(index);
            add(column, 1);
            add(column + 1, Math.sqrt(features.value(index)) - 1);
        }
    }

    /** Returns a hash that replicates share, whatever their salt, stereochemistry or spelling. */
    static long identity(Prediction prediction) {
        FeatureVector features = prediction.features();
        long hash = features.unknown();
        for (int index = 0; index < features.size(); index++) {
            hash ^= (long) features.id(index) << Integer.SIZE | Float.floatToIntBits(features.value(index));
            hash *= 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    /** Gives up spare room, for a descriptor that is kept. */
    Descriptor trimmed() {
        columns = Arrays.copyOf(columns, size);
        values = Arrays.copyOf(values, size);
        return this;
    }

    int size() {
        return size;
    }

    int column(int index) {
        return columns[index];
    }

    double value(int index) {
        return values[index];
    }

    double valueIn(int column) {
        int index = Arrays.binarySearch(columns, 0, size, column);
        return index < 0 ? 0 : values[index];
    }

    /** Returns the weighted sum. Columns past the end of the weights count for nothing. */
    double dot(double[] weights) {
        double sum = 0;
        for (int index = 0; index < size && columns[index] < weights.length; index++) {
            sum += weights[columns[index]] * values[index];
        }
        return sum;
    }

    void addTo(double[] weights, double factor) {
        for (int index = 0; index < size; index++) {
            weights[columns[index]] += factor * values[index];
        }
    }

    double squaredLength() {
        double sum = 0;
        for (int index = 0; index < size; index++) {
            sum += values[index] * values[index];
        }
        return sum;
    }

    private void addBulk(Property property, Molecule parent, Prediction prediction) {
        Ionization groups = prediction.ionization();
        Property other = property == Property.LOGS ? Property.MP_C : Property.LOGS;
        int column = CONSTANT;
        add(column++, 1);
        add(column++, property.standardized(prediction));
        add(column++, other.standardized(prediction));
        add(column++, (prediction.logP() - TYPICAL_LOG_P) / LOG_P_SPREAD);
        add(column++, groups == Ionization.ACID ? 1 : 0);
        add(column++, groups == Ionization.BASE ? 1 : 0);
        add(column++, groups == Ionization.AMPHOLYTE ? 1 : 0);
        add(column++, groups == Ionization.NEUTRAL ? 0 : 1);
        add(column, hasHalogen(parent) ? 1 : 0);
    }

    /** The model tells the halogens apart, so it has no feature for what they share. */
    private static boolean hasHalogen(Molecule molecule) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            int element = molecule.element(atom);
            if (element == Elements.F || element == Elements.CL || element == Elements.BR || element == Elements.I) {
                return true;
            }
        }
        return false;
    }

    private void add(int column, double value) {
        if (value != 0) {
            columns[size] = column;
            values[size++] = (float) value;
        }
    }
}
