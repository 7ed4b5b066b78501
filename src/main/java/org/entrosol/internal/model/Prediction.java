package org.entrosol.internal.model;

import java.util.Arrays;
import java.util.List;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.features.FeatureVector;

/** The fitted values of one molecule. Without {@link #hasValues}, every number is NaN and a flag says why. */
public final class Prediction {
    private final Reliability reliability;
    private final int atoms;
    private final FeatureVector features;
    private final float[] outputs;
    private final Properties values;
    private final Ionization ionization;
    private final double logS;
    private final double logSHalfWidth;
    private final List<Flag> flags;

    Prediction(
            Reliability reliability,
            Molecule molecule,
            FeatureVector features,
            float[] outputs,
            Ionization ionization) {
        this.reliability = reliability;
        this.features = features;
        this.outputs = outputs;
        this.ionization = ionization;
        atoms = molecule.atomCount();
        values = Properties.of(outputs, SolubilityLink.doubt(molecule, ionization));
        logS = SolubilityCycle.solve(values, GeneralSolubility.TEMPERATURE_C).logS();
        logSHalfWidth = Reliability.halfWidth(reliability.logSWidth(), logSErrorTerms());
        flags = hasValues()
                ? Domain.flags(
                        molecule, novelty() > reliability.maxNovelty(), logSHalfWidth > reliability.maxHalfWidth())
                : List.of(ModelFlag.TOO_LARGE_TO_FIT);
    }

    static Prediction tooLarge(Reliability reliability, Molecule molecule) {
        float[] outputs = new float[Output.COUNT];
        Arrays.fill(outputs, Float.NaN);
        return new Prediction(reliability, molecule, FeatureVector.EMPTY, outputs, Ionization.of(molecule));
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
        return logP() + reliability.measuredLogPWeight() * (logPInForce - logP());
    }

    /** Returns half the width of the 90% interval of log S. */
    public double logSHalfWidth() {
        return logSHalfWidth;
    }

    /** Returns half the width of the 90% interval of the melting point, in K. */
    public double mpHalfWidth() {
        return Reliability.halfWidth(reliability.mpWidth(), mpErrorTerms());
    }

    /** Returns the {@link Reliability#terms} of log S. */
    public double[] logSErrorTerms() {
        return errorTerms(Output.LOG_S_RARITY);
    }

    /** Returns the {@link Reliability#terms} of the melting point. */
    public double[] mpErrorTerms() {
        return errorTerms(Output.MELTING_POINT_RARITY);
    }

    private double[] errorTerms(int rarityOutput) {
        return Reliability.terms(rarity(rarityOutput), atoms, logS, mpC(), ionization);
    }

    /** Returns the mean rarity of the molecule's fragments: near 0 if all are common, 1 if none was ever seen. */
    private double rarity(int output) {
        return (outputs[output] + features.unknown()) / (outputs[Output.FRAGMENTS] + features.unknown());
    }

    /** Returns log S at 25 °C from the estimates alone. */
    public double logS() {
        return logS;
    }

    /** Returns about how many atoms' worth of the molecule is new to the measured solubilities: rarity times size. */
    public double novelty() {
        return rarity(Output.LOG_S_RARITY) * atoms;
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
}
