package org.entrosol.internal.estimate;

import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.estimate.Correction.Shift;
import org.entrosol.internal.model.Ionization;
import org.entrosol.internal.model.LimitedBy;
import org.entrosol.internal.model.PhSolubility;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.model.Solubility;
import org.entrosol.internal.model.SolubilityCycle;
import org.jspecify.annotations.Nullable;

/**
 * The solubility cycle, closed with the properties in force.
 *
 * <p>The two terms are rounded to their printed hundredths before all else is derived from them, so that a reader who
 * adds them or converts the sum gets what we print.
 */
public final class SolubilityValues {
    private static final int DECIMALS = 2;
    private static final double MICROMOLES_PER_MOLE = 1e6;
    private static final double WATER_BOILS_C = 100;
    private static final double LN_10 = Math.log(10);

    private final Evaluation evaluation;
    private final @Nullable Solubility terms;
    private final double logS;
    private final double maxLogS;
    private final double halfWidth;

    SolubilityValues(Evaluation evaluation) {
        this.evaluation = evaluation;
        FittedValues fitted = evaluation.fitted();
        Prediction prediction = fitted.prediction();
        if (prediction == null) {
            terms = null;
            logS = Double.NaN;
            maxLogS = Double.NaN;
            halfWidth = Double.NaN;
            return;
        }
        Conditions conditions = evaluation.conditions();
        Correction correction = conditions.correction();
        Shift shift =
                correction == null ? null : correction.logS(evaluation.parent().molecule(), prediction);
        double vm = fitted.vm();
        Solubility cycle =
                SolubilityCycle.solve(prediction, fitted.mpC(), fitted.logP(), vm, conditions.temperatureC());
        maxLogS = Math.floor(100 * SolubilityCycle.maxLogS(vm)) / 100;
        double crystal = Decimals.round(cycle.crystalTerm(), DECIMALS);
        double solvation = Math.min(maxLogS - crystal, cycle.solvationTerm() + (shift == null ? 0 : shift.change()));
        terms = new Solubility(crystal, Decimals.round(solvation, DECIMALS));
        logS = Decimals.round(terms.logS(), DECIMALS);
        halfWidth = shift == null ? prediction.logSHalfWidth() : shift.halfWidth();
    }

    public double logS() {
        return logS;
    }

    public double logSLow() {
        return logS - halfWidth;
    }

    public double logSHigh() {
        return Math.min(maxLogS, logS + halfWidth);
    }

    public double crystalTerm() {
        return terms == null ? Double.NaN : terms.crystalTerm();
    }

    public double solvationTerm() {
        return terms == null ? Double.NaN : terms.solvationTerm();
    }

    public @Nullable LimitedBy limitedBy() {
        return terms == null ? null : terms.limitedBy();
    }

    public double mgPerMl() {
        return molar() * evaluation.molarMass();
    }

    public double micromolar() {
        return molar() * MICROMOLES_PER_MOLE;
    }

    public @Nullable SolubilityClass solubilityClass() {
        return terms == null ? null : SolubilityClass.of(mgPerMl());
    }

    /** Returns log S at the run's pH. It is NaN without a pH, and for an ionizable molecule with no pKa at all. */
    public double logSAtPh() {
        double acid = evaluation.readings().exact(Quantity.PKA_ACID);
        double base = evaluation.readings().exact(Quantity.PKA_BASE);
        if (terms == null || !evaluation.conditions().hasPh()) {
            return Double.NaN;
        }
        if (Double.isNaN(acid) && Double.isNaN(base)) {
            return missingPka().isEmpty() ? logS : Double.NaN;
        }
        return PhSolubility.logS(logS, evaluation.conditions().ph(), acid, base, maxLogS);
    }

    void report(Remarks remarks) {
        if (terms == null) {
            return;
        }
        Conditions conditions = evaluation.conditions();
        if (conditions.temperatureC() < 0 || conditions.temperatureC() > WATER_BOILS_C) {
            remarks.flag(EstimateFlag.WATER_NOT_LIQUID);
        }
        if (conditions.hasPh() && !missingPka().isEmpty()) {
            remarks.flag(EstimateFlag.PKA_MISSING);
            remarks.note("logs_ph needs " + missingPka());
        }
    }

    /** Returns the options that the molecule's ionizable groups call for and that were not given. */
    private String missingPka() {
        Ionization groups = evaluation.ionization();
        boolean acid = (groups == Ionization.ACID || groups == Ionization.AMPHOLYTE)
                && Double.isNaN(evaluation.readings().exact(Quantity.PKA_ACID));
        boolean base = (groups == Ionization.BASE || groups == Ionization.AMPHOLYTE)
                && Double.isNaN(evaluation.readings().exact(Quantity.PKA_BASE));
        return (acid ? "--pka-acid" : "") + (acid && base ? " and " : "") + (base ? "--pka-base" : "");
    }

    private double molar() {
        return Math.exp(LN_10 * logS);
    }
}
