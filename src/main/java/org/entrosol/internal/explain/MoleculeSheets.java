package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.equation.Marcus;
import org.entrosol.internal.equation.Yalkowsky;
import org.entrosol.internal.estimate.Quantity;

/** The workings of the papers on uncharged molecules. A step is shown if its column has a value. */
final class MoleculeSheets {
    private static final int PRESSURE_FIGURES = 6;

    private MoleculeSheets() {}

    static List<Worksheet> of(Subject subject) {
        List<Worksheet> sheets = new ArrayList<>();
        if (subject.has(Columns.S_GAS_COBBLE)) {
            sheets.add(cobble(subject));
        }
        if (subject.has(Columns.DS_FUS_YALKOWSKY)) {
            sheets.add(yalkowsky(subject));
        }
        if (subject.has(Columns.DS_VAP_MARCUS)) {
            sheets.add(marcus(subject));
        }
        if (subject.has(Columns.LOGS_GSE)) {
            sheets.add(generalSolubility(subject));
        }
        return sheets;
    }

    private static Worksheet cobble(Subject subject) {
        Counts counts = Counter.count(subject.parent().molecule());
        Working sheet = new Working("Cobble 1953 III: entropy of the gas and in water", subject, Units.CAL);
        sheet.givenGasConstant().givenMolarMass("M", subject.value(Columns.MOLAR_MASS));
        CobbleSteps.structuralLoss(sheet, counts);
        sheet.equation("S_gas", CobbleSteps.MASS_TERM + " + # + # * N - Ss", Cobble.GAS_CONSTANT_EU, Cobble.ATOM_EU)
                .gives(Columns.S_GAS_COBBLE);
        if (!subject.has(Columns.DS_SOLUTION_COBBLE)) {
            return sheet.done();
        }
        givenVolume(sheet, subject);
        sheet.equation("dS_solution", "-(# + # * Vm)", Cobble.SOLUTION_CONSTANT_EU, Cobble.VOLUME_EU_PER_CM3)
                .gives(Columns.DS_SOLUTION_COBBLE);
        double measuredGas = subject.measured(Quantity.S_GAS) / Constants.JOULES_PER_CALORIE;
        if (!Double.isNaN(measuredGas)) {
            sheet.given("S_given", measuredGas, 2, "cal/(mol K)", "entropy of the gas, measured");
            sheet.equation("S_aq", "S_given + dS_solution").gives(Columns.S_AQ_COBBLE);
        } else if (subject.has(Columns.S_AQ_COBBLE)) {
            CobbleSteps.aqueous(sheet, "S_aq", counts).gives(Columns.S_AQ_COBBLE);
        }
        return sheet.done();
    }

    private static Worksheet yalkowsky(Subject subject) {
        Working sheet = new Working("Yalkowsky 1979: fusion and ideal solubility", subject, Units.CAL);
        sheet.given("n", subject.text(Columns.CHAIN_LENGTH), "", "atoms in the flexible chain");
        sheet.equation(
                        "dS_fus",
                        "# + # * max(0, n - #)",
                        Yalkowsky.RIGID_EU,
                        Yalkowsky.CHAIN_ATOM_EU,
                        Yalkowsky.LONGEST_RIGID_CHAIN)
                .gives(Columns.DS_FUS_YALKOWSKY);
        if (subject.has(Columns.LOG_X_IDEAL_YALKOWSKY)) {
            SolubilitySheets.givenTemperatures(sheet, subject);
            sheet.equation("logx", SolubilitySheets.IDEAL_SOLUBILITY).gives(Columns.LOG_X_IDEAL_YALKOWSKY);
        }
        return sheet.done();
    }

    private static Worksheet marcus(Subject subject) {
        double given = subject.measured(Quantity.VAPOR_PRESSURE);
        boolean boiling = Double.isNaN(given);
        double pressure = boiling ? Constants.ATMOSPHERE_PA : given;
        double celsius = boiling ? subject.value(Columns.BP) : subject.run().temperatureC();
        String boilingPoint = "boiling point, " + subject.text(Columns.BP) + " deg C, " + subject.origin(Quantity.BP);
        Working sheet = new Working("Marcus 1957: vaporization", subject, Units.SI);
        sheet.givenGasConstant()
                .given("T", Constants.kelvin(celsius), 2, "K", boiling ? boilingPoint : "temperature")
                .given("P", Decimals.significant(pressure, PRESSURE_FIGURES), "Pa", boiling ? "1 atm" : "measured");
        givenVolume(sheet, subject);
        double root = Marcus.reducedEnergy(celsius, pressure, subject.value(Columns.VM));
        sheet.equation("L", "ln(10^6 * R * T / (P * Vm))")
                .gives("Volume of the vapour over that of the liquid", root - Math.log(root), 3, "");
        sheet.equation("x", "L + ln(x)").gives("The root above 1, by repeating this from x = 2 L", root, 3, "");
        sheet.equation("dE_vap", "x * R * T / 1000").gives(Columns.DE_VAP_MARCUS);
        sheet.equation("dS_vap", "(x + 1) * R").gives(Columns.DS_VAP_MARCUS);
        return sheet.done();
    }

    private static Worksheet generalSolubility(Subject subject) {
        Working sheet = new Working("Jain and Yalkowsky 2001: the general solubility equation", subject, Units.SI);
        sheet.given("mp", Columns.MP, "melting point, " + subject.origin(Quantity.MP))
                .given("logP", Columns.LOGP, subject.origin(Quantity.LOGP));
        sheet.equation(
                        "logS",
                        "# - # * max(0, mp - #) - logP",
                        GeneralSolubility.INTERCEPT,
                        GeneralSolubility.PER_DEGREE,
                        GeneralSolubility.TEMPERATURE_C)
                .gives(Columns.LOGS_GSE);
        return sheet.done();
    }

    private static void givenVolume(Working sheet, Subject subject) {
        String origin = subject.volumeOrigin();
        sheet.given(
                "Vm", subject.value(Columns.VM), 2, Columns.VM.unit(Units.SI), "molar volume of the liquid, " + origin);
    }
}
