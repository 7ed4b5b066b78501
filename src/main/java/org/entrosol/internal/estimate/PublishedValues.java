package org.entrosol.internal.estimate;

import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.equation.Marcus;
import org.entrosol.internal.equation.Yalkowsky;
import org.entrosol.internal.standardize.Species;
import org.jspecify.annotations.Nullable;

/**
 * The papers' equations for one uncharged molecule, fed with the properties in force. Cobble's and Marcus's hold for any
 * such molecule, Yalkowsky's for organic ones. A missing input is NaN, and so is all that follows from it.
 */
public final class PublishedValues {
    private final Evaluation evaluation;
    private final @Nullable Counts counts;

    PublishedValues(Evaluation evaluation) {
        this.evaluation = evaluation;
        counts = evaluation.parent().molecule().netCharge() == 0 ? evaluation.counts() : null;
    }

    public double gasEntropy() {
        return counts == null ? Double.NaN : Cobble.gas(counts, evaluation.molarMass());
    }

    public double aqueousEntropy() {
        double measuredGas = evaluation.readings().exact(Quantity.S_GAS);
        if (!Double.isNaN(measuredGas)) {
            return Cobble.aqueousFromGas(measuredGas, vm());
        }
        return counts == null || isBeyondRange() ? Double.NaN : Cobble.aqueous(counts, evaluation.molarMass(), vm());
    }

    public double solutionEntropy() {
        return Cobble.solution(vm());
    }

    public double fusionEntropy() {
        return counts == null || !evaluation.isOrganicMolecule() ? Double.NaN : Yalkowsky.fusion(counts.chainLength());
    }

    public double idealLogX() {
        return Yalkowsky.logIdealSolubility(
                fusionEntropy(),
                evaluation.fitted().mpC(),
                evaluation.conditions().temperatureC());
    }

    public double vaporizationEnergy() {
        return Marcus.energyKj(vaporTemperatureC(), vaporPressurePa(), vm());
    }

    public double vaporizationEntropy() {
        return Marcus.entropy(vaporTemperatureC(), vaporPressurePa(), vm());
    }

    public double generalLogS() {
        FittedValues fitted = evaluation.fitted();
        return evaluation.isOrganicMolecule() ? GeneralSolubility.logS(fitted.mpC(), fitted.logP()) : Double.NaN;
    }

    void report(Remarks remarks) {
        Counts ofAnyCharge = evaluation.counts();
        if (ofAnyCharge != null && ofAnyCharge.openChainSugar()) {
            remarks.flag(EstimateFlag.OPEN_CHAIN_SUGAR);
        }
        if (isBeyondRange()) {
            remarks.flag(EstimateFlag.BEYOND_COBBLE_RANGE);
        }
        if (counts != null) {
            reportMissingInputs(remarks);
        }
    }

    private void reportMissingInputs(Remarks remarks) {
        // An organic molecule's inputs are estimated, and a complex has its entropy among the ions' values.
        boolean needsInputs =
                !evaluation.parent().organic() && evaluation.parent().species() != Species.COMPLEX;
        if (needsInputs && Double.isNaN(vm())) {
            remarks.note("Cobble's aqueous entropy and Marcus's values need --vm or --density");
        }
        if (needsInputs && Double.isNaN(vaporTemperatureC())) {
            remarks.note("Marcus's values need --bp or --vapor-pressure");
        }
        if ((needsInputs || hasVaporPressure())
                && !Double.isNaN(vm() + vaporTemperatureC())
                && Double.isNaN(vaporizationEnergy())) {
            remarks.note("Marcus's equation has no root: the vapour would be nearly as dense as the liquid");
        }
    }

    private boolean isBeyondRange() {
        Counts ofAnyCharge = evaluation.counts();
        return ofAnyCharge != null
                && ofAnyCharge.cobbleN() > Cobble.LARGEST_N
                && Double.isNaN(evaluation.readings().exact(Quantity.S_GAS));
    }

    private double vm() {
        return counts == null ? Double.NaN : evaluation.fitted().vm();
    }

    private boolean hasVaporPressure() {
        return !Double.isNaN(evaluation.readings().exact(Quantity.VAPOR_PRESSURE));
    }

    private double vaporTemperatureC() {
        return hasVaporPressure()
                ? evaluation.conditions().temperatureC()
                : evaluation.fitted().bpC();
    }

    private double vaporPressurePa() {
        return evaluation.readings().orEstimate(Quantity.VAPOR_PRESSURE, Constants.ATMOSPHERE_PA);
    }
}
