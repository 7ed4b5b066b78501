package org.entrosol.internal.estimate;

import java.util.function.ToDoubleFunction;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.estimate.Correction.Shift;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.FittedModel;
import org.entrosol.internal.model.Prediction;
import org.jspecify.annotations.Nullable;

/** The properties in force: each is the measurement if there is one, else the calibrated estimate, else NaN. */
public final class FittedValues {
    private final Readings readings;
    private final double molarMass;
    private final boolean organic;
    private final boolean calibrated;
    private final @Nullable Prediction prediction;
    private final double estimatedMpC;
    private final double mpHalfWidth;

    FittedValues(Evaluation evaluation) {
        readings = evaluation.readings();
        molarMass = evaluation.molarMass();
        organic = evaluation.parent().organic();
        Molecule molecule = evaluation.parent().molecule();
        Counts counts = evaluation.counts();
        prediction = counts != null && evaluation.isOrganicMolecule()
                ? FittedModel.shipped().predict(molecule, counts)
                : null;
        Prediction usable = prediction();
        Correction correction = evaluation.conditions().correction();
        calibrated = correction != null;
        Shift shift = correction == null || usable == null ? null : correction.meltingPoint(molecule, usable);
        estimatedMpC = estimate(Prediction::mpC) + (shift == null ? 0 : shift.change());
        mpHalfWidth = shift == null ? estimate(Prediction::mpHalfWidth) : shift.halfWidth();
    }

    /** Returns the model's own values, before any measurement or calibration, or null if it gives none. */
    public @Nullable Prediction prediction() {
        return prediction != null && prediction.hasValues() ? prediction : null;
    }

    public boolean inDomain() {
        return prediction != null && prediction.inDomain();
    }

    public double vm() {
        double measured = readings.volume(molarMass);
        return Double.isNaN(measured) ? readings.orEstimate(Quantity.VM, estimate(Prediction::vm)) : measured;
    }

    public double mpC() {
        return readings.orEstimate(Quantity.MP, estimatedMpC);
    }

    public double mpLowC() {
        return readings.orEstimate(Quantity.MP, Math.max(-Constants.ZERO_CELSIUS_K, estimatedMpC - mpHalfWidth));
    }

    public double mpHighC() {
        return readings.orEstimate(Quantity.MP, estimatedMpC + mpHalfWidth);
    }

    public double bpC() {
        return readings.orEstimate(Quantity.BP, estimate(Prediction::bpC));
    }

    public double logP() {
        return readings.orEstimate(Quantity.LOGP, estimate(Prediction::logP));
    }

    public double gasEntropy() {
        return readings.orEstimate(Quantity.S_GAS, estimate(Prediction::sGas));
    }

    public double fusionEntropy() {
        return estimate(Prediction::dsFus);
    }

    public double vaporizationEntropy() {
        return estimate(Prediction::dsVap);
    }

    public double hydrationFreeEnergy() {
        return estimate(Prediction::dgHyd);
    }

    void report(Remarks remarks) {
        if (prediction != null) {
            remarks.flag(prediction.flags());
        } else {
            remarks.flag(EstimateFlag.NO_FITTED_VALUES);
            if (organic) {
                remarks.note("no solubility: the parent is not a single neutral molecule");
            }
        }
        if (calibrated) {
            remarks.flag(EstimateFlag.CALIBRATED);
        }
    }

    private double estimate(ToDoubleFunction<Prediction> property) {
        return prediction != null && prediction.hasValues() ? property.applyAsDouble(prediction) : Double.NaN;
    }
}
