package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.equation.AbdelHalim;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.equation.Davies;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.ion.IonInputs;
import org.entrosol.internal.ion.IonValues;
import org.entrosol.internal.ion.IonWorking;
import org.entrosol.internal.ion.Ions;
import org.entrosol.internal.model.FittedModel;

/** The workings of an ion, a salt, a complex or a weak acid: those of each solute, then of the whole. */
final class IonSheets {
    private final Subject subject;
    private final IonValues values;
    private final Map<SoluteSheets, Integer> solutes = new LinkedHashMap<>();

    private IonSheets(Subject subject) {
        this.subject = subject;
        boolean volumeGiven = subject.volumeOrigin().equals("measured");
        IonInputs inputs = new IonInputs(
                subject.measured(Quantity.R12),
                subject.measured(Quantity.RADIUS),
                subject.measured(Quantity.GAMMA),
                subject.run().molality(),
                volumeGiven ? subject.value(Columns.VM) : Double.NaN);
        values = Ions.estimate(
                subject.parent(), inputs, neutral -> FittedModel.shipped().volume(neutral));
        Map<IonWorking, Integer> repeats = new LinkedHashMap<>();
        values.workings().forEach(working -> repeats.merge(working, 1, Integer::sum));
        repeats.forEach((working, count) -> solutes.put(new SoluteSheets(subject, working, isAlone()), count));
    }

    static List<Worksheet> of(Subject subject) {
        IonSheets ions = new IonSheets(subject);
        List<Worksheet> sheets = new ArrayList<>();
        ions.solutes.keySet().forEach(solute -> sheets.addAll(solute.sheets()));
        if (subject.has(Columns.S_AQ_ION)) {
            sheets.add(ions.whole());
        }
        return sheets;
    }

    private boolean isAlone() {
        return values.workings().size() == 1;
    }

    private Worksheet whole() {
        Working sheet = new Working(
                isAlone() ? "What follows for the ion" : "The salt: the sum of its ions", subject, Units.SI);
        total(sheet, "S_aq", Columns.S_AQ_ION, "");
        sheet.given("Z", subject.parent().drawn().netCharge(), 0, "", "net charge");
        sheet.equation("S_abs", "S_aq - # * Z", -AbdelHalim.PROTON_J_MOL_K).gives(Columns.S_AQ_ION_ABS);
        if (subject.has(Columns.DH_HYD_ION)) {
            sheet.given("T", Constants.STANDARD_TEMPERATURE_K, 2, "K", "temperature");
            total(sheet, "dS_hyd", Columns.DS_HYD_ION, "");
            total(sheet, "dG_hyd", Columns.DG_HYD_ION, interaction(sheet));
            sheet.equation("dH_hyd", "dG_hyd + T * dS_hyd / 1000").gives(Columns.DH_HYD_ION);
        }
        return sheet.done();
    }

    /** States a lone ion's value, or sums a salt's. */
    private void total(Working sheet, String symbol, Column<Double> column, String extraTerm) {
        if (isAlone()) {
            sheet.given(symbol, subject.value(column), 2, column.unit(Units.SI), "from above");
            return;
        }
        StringJoiner sum = new StringJoiner(" + ", "", extraTerm);
        int number = 0;
        for (Map.Entry<SoluteSheets, Integer> solute : solutes.entrySet()) {
            String part = symbol + ++number;
            sheet.given(
                    part,
                    solute.getKey().value(column),
                    2,
                    column.unit(Units.SI),
                    "of " + solute.getKey().label());
            sum.add((solute.getValue() > 1 ? solute.getValue() + " * " : "") + part);
        }
        sheet.equation(symbol, sum.toString()).gives(column);
    }

    /** Works out γ, and returns the term that it adds to the free energy, or nothing. */
    private String interaction(Working sheet) {
        if (Double.isNaN(values.logGamma())) {
            return "";
        }
        sheet.givenGasConstant().given("ions", values.workings().size(), 0, "", "in the formula unit");
        if (Double.isNaN(values.ionicStrength())) {
            sheet.given("gamma", Working.plain(subject.measured(Quantity.GAMMA)), "", "activity coefficient, measured");
            return " + ions * R * T * ln(gamma) / 1000";
        }
        sheet.given("I", values.ionicStrength(), 6, "mol/kg", "ionic strength")
                .given("zz", values.meanSquaredCharge(), 2, "", "mean square of the charges");
        sheet.equation(
                        "loggamma",
                        "-# * zz * (sqrt(I) / (1 + sqrt(I)) - # * I)",
                        Davies.DEBYE_HUCKEL_SLOPE,
                        Davies.LINEAR_TERM)
                .gives("log10 of the activity coefficient, by Davies's equation", values.logGamma(), 4, "");
        return " + ions * R * T * ln(10) * loggamma / 1000";
    }
}
