package org.entrosol.internal.explain;

import java.util.List;
import java.util.stream.Stream;
import org.entrosol.Columns;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.model.SolubilityCycle;

/** Log S as the crystal term plus the solvation term, and the latter as the sum of the terms that follow it. */
public record Terms(
        Term logS,
        Term crystal,
        Term solvation,
        Term constant,
        Term logP,
        Term correction,
        Term cap,
        Term calibration) {

    static Terms of(Subject subject, Prediction prediction) {
        double solvation = subject.value(Columns.SOLVATION_TERM);
        double logP = prediction.effectiveLogP(subject.value(Columns.LOGP));
        double uncapped = GeneralSolubility.INTERCEPT - logP + prediction.correction();
        double ceiling = SolubilityCycle.maxLogS(subject.value(Columns.VM)) - subject.value(Columns.CRYSTAL_TERM);
        double excess = Math.max(0, uncapped - ceiling);
        Term hydrophobicity = new Term("Minus log P", -logP, logPRemark(subject));
        Term cap = new Term("Cap", -excess, "no solution is stronger than the pure liquid");
        Term calibration = new Term(
                "Calibration", subject.isCalibrated() ? solvation - uncapped + excess : 0, "from your measurements");
        // The correction is printed nowhere else, so it takes up the rounding of the others.
        double correction =
                solvation - GeneralSolubility.INTERCEPT - hydrophobicity.value() - cap.value() - calibration.value();
        return new Terms(
                new Term(Columns.LOGS.label(), subject.value(Columns.LOGS), ""),
                new Term(Columns.CRYSTAL_TERM.label(), subject.value(Columns.CRYSTAL_TERM), crystalRemark(subject)),
                new Term(Columns.SOLVATION_TERM.label(), solvation, "dissolving the liquid"),
                new Term("Constant", GeneralSolubility.INTERCEPT, "of the general solubility equation"),
                hydrophobicity,
                new Term("Fitted correction", correction, "what log P leaves out"),
                cap,
                calibration);
    }

    /** Returns the terms that add up to the solvation term; a cap or a calibration only if it has an effect. */
    public List<Term> solvationParts() {
        return Stream.concat(
                        Stream.of(constant, logP, correction),
                        Stream.of(cap, calibration).filter(term -> term.value() != 0))
                .toList();
    }

    private static String crystalRemark(Subject subject) {
        String temperature = Decimals.fixed(subject.run().temperatureC(), 1);
        return (subject.value(Columns.MP) > subject.run().temperatureC() ? "" : "liquid at " + temperature + " deg C; ")
                + "melts at " + subject.text(Columns.MP) + " deg C, " + subject.origin(Quantity.MP);
    }

    private static String logPRemark(Subject subject) {
        String origin = subject.origin(Quantity.LOGP);
        return origin.equals("measured")
                ? "between the estimate and the measured " + subject.text(Columns.LOGP)
                : origin;
    }
}
