package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.equation.AbdelHalim;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.equation.OxyAnion;
import org.entrosol.internal.explain.Working.Equation;
import org.entrosol.internal.ion.IonWorking;
import org.entrosol.internal.ion.IonWorking.Carboxylate;
import org.entrosol.internal.ion.IonWorking.Complex;
import org.entrosol.internal.ion.IonWorking.Monatomic;
import org.entrosol.internal.ion.IonWorking.Oxy;
import org.entrosol.internal.ion.IonWorking.Solute;
import org.entrosol.internal.ion.IonWorking.WeakAcid;

/** The workings of one ion, complex or weak acid, by the paper that covers it. */
final class SoluteSheets {
    private static final String ANGSTROM = "angstrom";
    private static final String EU = "cal/(mol K)";
    private static final int LENGTH_DECIMALS = 4;

    private final Subject subject;
    private final String label;
    private final boolean alone;
    private final List<Worksheet> sheets = new ArrayList<>();
    private final Map<Column<Double>, Double> results = new HashMap<>();

    /** The results of a solute that is {@code alone} are the row's; otherwise they are parts of a salt's. */
    SoluteSheets(Subject subject, IonWorking working, boolean alone) {
        this.subject = subject;
        this.alone = alone;
        label = working.label();
        if (working instanceof Monatomic ion) {
            monatomic(ion);
        } else if (working instanceof Oxy ion) {
            oxyAnion(ion);
        } else if (working instanceof WeakAcid acid) {
            weakAcid(acid);
        } else if (working instanceof Carboxylate ion) {
            carboxylate(ion);
        } else if (working instanceof Complex complex) {
            complex(complex);
        }
    }

    String label() {
        return label;
    }

    List<Worksheet> sheets() {
        return sheets;
    }

    /** Returns its part of a column, in SI units. H+ has no workings, and its entropy is 0 by convention. */
    double value(Column<Double> column) {
        return results.getOrDefault(column, 0.0);
    }

    private void finish(Equation equation, Column<Double> column, double value) {
        results.put(column, value);
        if (alone) {
            equation.gives(column);
        } else {
            equation.gives(column.label(), column, value);
        }
    }

    private void monatomic(Monatomic ion) {
        int charge = ion.charge();
        double radius = ion.radius();
        Working sheet = new Working("Abdel-Halim 1994: " + label, subject, Units.SI);
        sheet.givenGasConstant()
                .givenMolarMass("M", ion.molarMass())
                .given("r", Working.plain(radius), ANGSTROM, "crystal radius")
                .given("z", Math.abs(charge), 0, "", "size of the charge")
                .given("s", Integer.signum(charge), 0, "", "sign of the charge");
        sheet.equation("re", "r + # * (r + s * (# - r)^3) / r", AbdelHalim.c1(charge), AbdelHalim.c2(charge))
                .gives("Effective radius", AbdelHalim.effectiveRadius(charge, radius), LENGTH_DECIMALS, ANGSTROM);
        Equation aqueous = sheet.equation(
                "S_aq",
                CobbleSteps.MASS_TERM + " + # - # * z / re^2 + # * s * z",
                AbdelHalim.AQUEOUS_J_MOL_K,
                AbdelHalim.CHARGE_J_ANGSTROM2,
                -AbdelHalim.PROTON_J_MOL_K);
        finish(aqueous, Columns.S_AQ_ION, AbdelHalim.aqueousEntropy(ion.molarMass(), charge, radius));
        finish(
                sheet.equation(
                        "dS_hyd", "# - # * z / re^2", AbdelHalim.HYDRATION_J_MOL_K, AbdelHalim.CHARGE_J_ANGSTROM2),
                Columns.DS_HYD_ION,
                AbdelHalim.hydrationEntropy(charge, radius));
        waterDistance(sheet, charge)
                .gives(
                        "Distance from ion to water",
                        AbdelHalim.waterDistance(charge, radius),
                        LENGTH_DECIMALS + 1,
                        ANGSTROM);
        finish(freeEnergy(sheet, charge), Columns.DG_HYD_ION, AbdelHalim.hydrationFreeEnergyKj(charge, radius));
        sheets.add(sheet.done());
    }

    private static Equation waterDistance(Working sheet, int charge) {
        if (charge < 0) {
            return sheet.equation("d", "# * r^#", AbdelHalim.ANION_DISTANCE_FACTOR, AbdelHalim.ANION_DISTANCE_POWER);
        }
        String factor = charge == 1 ? "" : " * (" + Working.plain(AbdelHalim.MULTIVALENT_GAP_ANGSTROM) + " / r)";
        return sheet.equation(
                "d",
                "r + # + #" + factor + " / (z * r)",
                AbdelHalim.WATER_RADIUS_ANGSTROM,
                AbdelHalim.CATION_GAP_ANGSTROM2);
    }

    private static Equation freeEnergy(Working sheet, int charge) {
        sheet.given("K", Working.plain(AbdelHalim.COULOMB_KJ_ANGSTROM), "kJ angstrom/mol", "Coulomb's constant")
                .given("e", Working.plain(AbdelHalim.ELECTRON_DEBYE_PER_ANGSTROM), "D/angstrom", "elementary charge")
                .given("mu", Working.plain(AbdelHalim.WATER_DIPOLE_DEBYE), "D", "water's dipole")
                .given(
                        "Q",
                        Working.plain(AbdelHalim.WATER_QUADRUPOLE_DEBYE_ANGSTROM),
                        "D angstrom",
                        "water's quadrupole")
                .given(
                        "alpha",
                        Working.plain(AbdelHalim.WATER_POLARIZABILITY_ANGSTROM3),
                        "angstrom^3",
                        "water's polarizability")
                .given("eps", Working.plain(AbdelHalim.WATER_PERMITTIVITY), "", "water's relative permittivity");
        return sheet.equation(
                "dG_hyd",
                "# - # * K * z * (mu / (e * d^2) - s * Q / (2 * e * d^3) + z * alpha / (2 * d^4))"
                        + " - K * z^2 * (1 - 1 / eps) / (2 * (d + #))",
                charge > 0 ? AbdelHalim.CATION_WORK_KJ : AbdelHalim.ANION_WORK_KJ,
                AbdelHalim.SHELL_WATERS,
                AbdelHalim.WATER_RADIUS_ANGSTROM);
    }

    private void oxyAnion(Oxy ion) {
        Working sheet = new Working("Cobble 1953 I: " + label, subject, Units.CAL).givenGasConstant();
        givenDistance(sheet, ion.r12());
        finish(oxyEquation(sheet, ion, "S_aq", ""), Columns.S_AQ_ION, entropy(ion));
        Oxy next = ion.next();
        if (alone && next != null) {
            oxyEquation(sheet, next, "S_next", "_next")
                    .gives("Entropy in water of " + next.label(), Columns.S_AQ_ION, entropy(next));
            sheet.equation("dS_ion", "S_next - S_aq").gives(Columns.DS_IONIZATION);
        }
        sheets.add(sheet.done());
    }

    private static Equation oxyEquation(Working sheet, Oxy ion, String symbol, String suffix) {
        String shape = ion.shape().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        sheet.givenMolarMass("M" + suffix, ion.molarMass())
                .given("z" + suffix, Math.abs(ion.charge()), 0, "", "size of the charge")
                .given("f" + suffix, Working.plain(ion.shape().factor()), "", "factor for the shape: " + shape);
        return sheet.equation(
                symbol,
                "1.5 * R * ln(M" + suffix + ") + # - # * z" + suffix + " * f" + suffix + " / r12",
                OxyAnion.CONSTANT_EU,
                OxyAnion.CHARGE_EU_ANGSTROM);
    }

    private static double entropy(Oxy ion) {
        return OxyAnion.entropy(ion.molarMass(), ion.charge(), ion.shape(), ion.r12());
    }

    private static void givenDistance(Working sheet, double r12) {
        sheet.given("r12", r12, LENGTH_DECIMALS, ANGSTROM, "distance from the central atom to oxygen");
    }

    private void weakAcid(WeakAcid acid) {
        Working sheet = new Working("Cobble 1953 I: " + label, subject, Units.CAL);
        sheet.givenGasConstant().givenMolarMass("M", acid.molarMass());
        sheet.equation("S_acid", CobbleSteps.MASS_TERM + " + #", OxyAnion.WEAK_ACID_EU)
                .gives(Columns.S_AQ_ACID_COBBLE);
        if (subject.has(Columns.DS_IONIZATION)) {
            givenDistance(sheet, acid.r12());
            sheet.equation("dS_ion", "# - # / r12", OxyAnion.IONIZATION_EU, OxyAnion.IONIZATION_EU_ANGSTROM)
                    .gives(Columns.DS_IONIZATION);
        }
        sheets.add(sheet.done());
    }

    private void carboxylate(Carboxylate ion) {
        String name = ion.referenceName();
        sheets.add(asMolecule(name + ", the reference ion", ion.reference(), "S_ref", "its acid")
                .done());
        Working sheet = asMolecule(label, ion.ion(), "S_own", "its acid")
                .given(
                        "S_ref",
                        entropy(ion.reference()) / Constants.JOULES_PER_CALORIE,
                        2,
                        EU,
                        "of " + name + ", from above")
                .given("S_known", Working.plain(ion.referenceEu()), EU, "of " + name + ", measured");
        double value =
                Cobble.organicIon(Constants.joules(ion.referenceEu()), entropy(ion.reference()), entropy(ion.ion()));
        finish(sheet.equation("S_aq", "S_known + S_own - S_ref"), Columns.S_AQ_ION, value);
        sheets.add(sheet.done());
    }

    private void complex(Complex complex) {
        Solute whole = complex.whole();
        Working sheet = asMolecule(label, whole, "S_own", "the whole complex")
                .given("n", complex.donors(), 0, "", "waters displaced, one for each donor atom");
        finish(
                sheet.equation("S_aq", "S_own + # * n", Cobble.DISPLACED_WATER_EU),
                Columns.S_AQ_ION,
                Cobble.complex(whole.counts(), whole.molarMass(), whole.vm(), complex.donors()));
        sheets.add(sheet.done());
    }

    /** Starts a worksheet with the aqueous equation for uncharged molecules. */
    private Working asMolecule(String name, Solute solute, String symbol, String volumeOf) {
        Working sheet = new Working("Cobble 1953 III: " + name, subject, Units.CAL)
                .givenGasConstant()
                .givenMolarMass("M", solute.molarMass())
                .given("Vm", solute.vm(), 2, Columns.VM.unit(Units.SI), "molar volume of " + volumeOf);
        CobbleSteps.structuralLoss(sheet, solute.counts());
        CobbleSteps.aqueous(sheet, symbol, solute.counts())
                .gives("The equation for an uncharged solute", Columns.S_AQ_ION, entropy(solute));
        return sheet;
    }

    private static double entropy(Solute solute) {
        return Cobble.aqueous(solute.counts(), solute.molarMass(), solute.vm());
    }
}
