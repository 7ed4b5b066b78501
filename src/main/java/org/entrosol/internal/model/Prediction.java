package org.entrosol.internal.model;

import java.util.List;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.features.FeatureVector;

/** The fitted values of one molecule. Without {@link #hasValues}, every number is NaN and a flag says why. */
public final class Prediction {
    private final Weights weights;
    private final int atoms;
    private final FeatureVector features;
    private final float[] embedding;
    private final Properties values;
    private final Ionization ionization;
    private final double rarity;
    private final List<Flag> flags;

    Prediction(
            Weights weights,
            Molecule molecule,
            FeatureVector features,
            float[] embedding,
            Properties values,
            Ionization ionization) {
        this.weights = weights;
        this.atoms = molecule.atomCount();
        this.features = features;
        this.embedding = embedding;
        this.values = values;
        this.ionization = ionization;
        rarity = weights.logSError().rarity(features);
        flags = features.size() > 0
                ? Domain.flags(molecule, rarity > weights.maxRarity())
                : List.of(ModelFlag.TOO_LARGE_TO_FIT);
    }

    public boolean hasValues() {
        return features.size() > 0;
    }

    /** Returns the molar volume of the liquid, supercooled if need be, near 25 °C, in cm³/mol. */
    public double vm() {
        return values.vm();
    }

    public double mpC() {
        return values.mpC();
    }

    /** Returns the boiling point at 1 atm, which is never below the melting point. */
    public double bpC() {
        return values.bpC();
    }

    /** Returns log10 of the neutral form's partition coefficient between octanol and water. */
    public double logP() {
        return values.logP();
    }

    /** Returns the entropy of the ideal gas at 25 °C, in J/(mol K). */
    public double sGas() {
        return values.sGas();
    }

    /** Returns the entropy of fusion at the melting point, in J/(mol K). */
    public double dsFus() {
        return values.dsFus();
    }

    /** Returns the entropy of vaporization at the boiling point, in J/(mol K). */
    public double dsVap() {
        return values.dsVap();
    }

    /** Returns the free energy of hydration, from 1 mol/L of gas to 1 mol/L in water, in kJ/mol. */
    public double dgHyd() {
        return values.dgHyd();
    }

    /** Returns what the solvation term adds to 0.5 − log P, before any cap. */
    public double correction() {
        return values.correction();
    }

    /**
     * Returns the log P that enters the cycle, given the one in force. A measurement moves the estimate only part of
     * the way, since the correction was fitted beside the estimate and already makes up for some of its error.
     */
    public double effectiveLogP(double logPInForce) {
        return logP() + weights.measuredLogPWeight() * (logPInForce - logP());
    }

    /** Returns half the width of the 90% interval of log S. */
    public double logSHalfWidth() {
        return weights.logSError().halfWidth(logSErrorTerms());
    }

    /** Returns half the width of the 90% interval of the melting point, in K. */
    public double mpHalfWidth() {
        return weights.mpError().halfWidth(mpErrorTerms());
    }

    /** Returns the {@link ErrorModel#terms} of log S. */
    public double[] logSErrorTerms() {
        return errorTerms(rarity);
    }

    /** Returns the {@link ErrorModel#terms} of the melting point. */
    public double[] mpErrorTerms() {
        return errorTerms(weights.mpError().rarity(features));
    }

    private double[] errorTerms(double rarityInData) {
        return ErrorModel.terms(rarityInData, atoms, logS(), mpC(), ionization);
    }

    /** Returns log S at 25 °C from the estimates alone. */
    public double logS() {
        return SolubilityCycle.solve(values, GeneralSolubility.TEMPERATURE_C).logS();
    }

    /** Returns the {@link ErrorModel#rarity} among the measured solubilities. */
    public double rarity() {
        return rarity;
    }

    public boolean inDomain() {
        return flags.isEmpty();
    }

    /** Returns the reasons, all of them {@link ModelFlag}s, why the molecule is out of domain. */
    public List<Flag> flags() {
        return flags;
    }

    public Ionization ionization() {
        return ionization;
    }

    /** Returns the model's inputs. Their numbers hold only for one {@link FittedModel#version}. */
    public FeatureVector features() {
        return features;
    }

    /** Returns the network's last hidden layer, which is empty without values. */
    public float[] embedding() {
        return embedding.clone();
    }
}
