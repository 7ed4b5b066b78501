package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.Columns;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.model.PhSolubility;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.model.SolubilityCycle;

/** The workings of our own log S: the cycle, and the effect of pH. */
final class SolubilitySheets {
    /** Hildebrand's equation, for the symbols that {@link #givenTemperatures} states. */
    static final String IDEAL_SOLUBILITY = "-dS_fus * max(0, Tm - T) / (ln(10) * R * T)";

    private SolubilitySheets() {}

    static List<Worksheet> of(Subject subject, Prediction prediction, Terms terms) {
        List<Worksheet> sheets = new ArrayList<>(List.of(cycle(subject, prediction, terms)));
        double acid = subject.measured(Quantity.PKA_ACID);
        double base = subject.measured(Quantity.PKA_BASE);
        if (subject.has(Columns.LOGS_PH) && (!Double.isNaN(acid) || !Double.isNaN(base))) {
            sheets.add(atPh(subject, acid, base));
        }
        return sheets;
    }

    static void givenTemperatures(Working sheet, Subject subject) {
        String melting = "melting point, " + subject.text(Columns.MP) + " deg C, " + subject.origin(Quantity.MP);
        sheet.given("Tm", Constants.kelvin(subject.value(Columns.MP)), 2, "K", melting)
                .given("T", Constants.kelvin(subject.run().temperatureC()), 2, "K", "temperature")
                .givenGasConstant();
    }

    private static Worksheet cycle(Subject subject, Prediction prediction, Terms terms) {
        Working sheet = new Working(
                "The solubility cycle: melt, then dissolve",
                subject,
                subject.run().units());
        sheet.given("dS_fus", Columns.DS_FUS, "entropy of fusion, estimated");
        givenTemperatures(sheet, subject);
        sheet.equation("crystal", IDEAL_SOLUBILITY).gives(Columns.CRYSTAL_TERM);
        stateLogP(sheet, subject, prediction, -terms.logP().value());
        String solvation = "# - logP"
                + addend(sheet, "correction", terms.correction())
                + (terms.cap().value() == 0 ? "" : addend(sheet, "cap", terms.cap()))
                + (terms.calibration().value() == 0 ? "" : addend(sheet, "calibration", terms.calibration()));
        sheet.equation("solvation", solvation, GeneralSolubility.INTERCEPT).gives(Columns.SOLVATION_TERM);
        sheet.equation("logS", "crystal + solvation").gives(Columns.LOGS);
        sheet.givenMolarMass("M", subject.value(Columns.MOLAR_MASS));
        sheet.equation("S", "10^logS * M").gives(Columns.SOLUBILITY_MG_ML);
        return sheet.done();
    }

    private static String addend(Working sheet, String symbol, Term term) {
        sheet.given(symbol, term.value(), Term.DECIMALS, "", term.remark());
        return " + " + symbol;
    }

    private static void stateLogP(Working sheet, Subject subject, Prediction prediction, double effective) {
        if (subject.value(Columns.LOGP) == prediction.logP()) {
            sheet.given("logP", Columns.LOGP, subject.origin(Quantity.LOGP));
            return;
        }
        double weight = prediction.effectiveLogP(prediction.logP() + 1) - prediction.logP();
        sheet.given("logP_fit", prediction.logP(), Term.DECIMALS, "", "estimated")
                .given("logP_given", Columns.LOGP, subject.origin(Quantity.LOGP))
                .given("w", weight, 3, "", "fitted weight of a given log P");
        sheet.equation("logP", "logP_fit + w * (logP_given - logP_fit)")
                .gives("log P that enters the cycle", effective, Term.DECIMALS, "");
    }

    private static Worksheet atPh(Subject subject, double acid, double base) {
        Working sheet = new Working(
                "Henderson-Hasselbalch: solubility at a pH",
                subject,
                subject.run().units());
        double ceiling = SolubilityCycle.maxLogS(subject.value(Columns.VM));
        sheet.given("logS", Columns.LOGS, "of the neutral form")
                .given("logS_max", ceiling, Term.DECIMALS, "", "of the pure liquid")
                .given("pH", Working.plain(subject.run().ph()), "", "given");
        String ions = "";
        if (!Double.isNaN(acid)) {
            sheet.given("pKa_acid", Working.plain(acid), "", "given");
            ions += " + 10^min(" + Working.plain(PhSolubility.MAX_ACID_GAIN) + ", pH - pKa_acid)";
        }
        if (!Double.isNaN(base)) {
            sheet.given("pKa_base", Working.plain(base), "", "given");
            ions += " + 10^min(" + Working.plain(PhSolubility.MAX_BASE_GAIN) + ", pKa_base - pH)";
        }
        sheet.equation("logS_pH", "min(logS_max, logS + log10(1" + ions + "))").gives(Columns.LOGS_PH);
        return sheet.done();
    }
}
