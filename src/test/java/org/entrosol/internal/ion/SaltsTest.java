package org.entrosol.internal.ion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.entrosol.internal.papers.TableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Monatomic ions, and sums of ions. */
class SaltsTest {
    private static final double TENTHS = 0.15;

    static List<TableRow> ions() {
        return TableRow.read("abdelhalim-ions");
    }

    static List<TableRow> salts() {
        return TableRow.read("abdelhalim-salts");
    }

    @ParameterizedTest
    @MethodSource("ions")
    void reproducesTheIons(TableRow row) {
        IonValues ion = IonCase.of(row.smiles());
        assertEquals(row.number("ds_hyd_rules_j_mol_k"), ion.hydrationEntropy(), TENTHS);
        assertEquals(row.number("dg_hyd_rules_kj_mol"), ion.hydrationFreeEnergy(), TENTHS);
        assertEquals(List.of(), ion.flags());
    }

    @ParameterizedTest
    @MethodSource("salts")
    void reproducesTheSalts(TableRow row) {
        IonValues salt = IonCase.of(row.smiles(), "gamma", row.number("gamma_1_molal"));
        assertEquals(row.number("ds_hyd_rules_j_mol_k"), salt.hydrationEntropy(), TENTHS);
        assertEquals(row.number("dg_hyd_rules_kj_mol"), salt.hydrationFreeEnergy(), TENTHS);
        assertEquals(row.number("dh_hyd_rules_kj_mol"), salt.hydrationEnthalpy(), TENTHS);
    }

    @ParameterizedTest
    @CsvSource({"[Na+], 44.3, 66.5", "[Cl-], 77.2, 55.0", "[H+], -22.2, 0"})
    void givesBothScales(String smiles, double absolute, double conventional) {
        assertEquals(absolute, IonCase.of(smiles).absoluteEntropy(), TENTHS);
        assertEquals(conventional, IonCase.of(smiles).aqueousEntropy(), TENTHS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Na+].[O-][N+]([O-])=O", "[K+].[K+].[O-]S([O-])(=O)=O", "[Na+].CCC([O-])=O", "[H+].[Cl-]"})
    void anyCoveredIonsAddOnOneScale(String smiles) {
        double sum = Arrays.stream(smiles.split("\\."))
                .mapToDouble(ion -> IonCase.of(ion).aqueousEntropy())
                .sum();
        IonValues salt = IonCase.of(smiles);
        assertTrue(Double.isFinite(sum));
        assertEquals(sum, salt.aqueousEntropy(), 1e-9);
        assertEquals(sum, salt.absoluteEntropy(), 1e-9);
        assertEquals(Double.NaN, salt.hydrationEntropy());
    }

    @Test
    void namesEachMethodOnce() {
        assertEquals(
                "Abdel-Halim + Cobble I",
                IonCase.of("[O-]C([O-])=O.[Na+].[Na+]").method());
    }

    @ParameterizedTest
    @CsvSource({
        "[Na+].[Cl-], 0.1, -1.222, false",
        "[Ca+2].[Cl-].[Cl-], 0.01, -2.419, false",
        "[Ca+2].[Cl-].[Cl-], 0.2, -4.472, true"
    })
    void molalityGivesDaviesGamma(String smiles, double molality, double shiftKj, boolean flagged) {
        IonValues dilute = IonCase.of(smiles);
        IonValues salt = IonCase.of(smiles, "molality", molality);
        assertEquals(shiftKj, salt.hydrationFreeEnergy() - dilute.hydrationFreeEnergy(), 0.01);
        assertEquals(dilute.hydrationEntropy(), salt.hydrationEntropy());
        assertEquals(flagged, salt.flags().contains(IonFlag.BEYOND_DAVIES_RANGE));
    }

    @Test
    void asksForACovalentlyDrawnSaltAsIons() {
        assertTrue(IonCase.of("Cl[Ca]Cl").message().contains("draw it as ions"));
    }

    @Test
    void leavesOutWaterOfCrystallization() {
        IonValues hydrate = IonCase.of("O.[Ca+2].[Cl-].O.[Cl-]");
        assertEquals(IonCase.of("[Ca+2].[Cl-].[Cl-]").aqueousEntropy(), hydrate.aqueousEntropy());
        assertEquals(List.of(IonFlag.HYDRATE), hydrate.flags());
    }

    @Test
    void flagsUnbalancedChargesAndTakesNoGammaForThem() {
        IonValues salt = IonCase.of("[Ca+2].[Cl-]", "gamma", 0.5);
        assertEquals(List.of(IonFlag.UNBALANCED_CHARGES), salt.flags());
        assertEquals(IonCase.of("[Ca+2].[Cl-]").hydrationFreeEnergy(), salt.hydrationFreeEnergy());
        assertTrue(salt.message().contains("--gamma was not used"));
    }

    @Test
    void aRadiusGoesToTheIonThatNeedsIt() {
        assertTrue(IonCase.of("[Fr+].[Cl-]").message().contains("--radius"));
        assertEquals(
                IonCase.of("[Fr+]", "radius", 1.76).hydrationEntropy()
                        + IonCase.of("[Cl-]").hydrationEntropy(),
                IonCase.of("[Fr+].[Cl-]", "radius", 1.76).hydrationEntropy(),
                1e-9);
        assertEquals(
                IonCase.of("[K+]").hydrationEntropy(),
                IonCase.of("[Na+]", "radius", 1.33).hydrationEntropy());
    }

    @Test
    void aRadiusThatCouldBeEitherIonsIsNotUsed() {
        IonValues salt = IonCase.of("[Na+].[Cl-]", "radius", 1.2);
        assertEquals(IonCase.of("[Na+].[Cl-]").hydrationEntropy(), salt.hydrationEntropy());
        assertTrue(salt.message().contains("--radius was not used"));
    }

    @Test
    void refusesARadiusAtWhichTheEquationCollapses() {
        assertEquals(Double.NaN, IonCase.of("[Na+]", "radius", 3).hydrationEntropy());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[Ag+]", "[Tl+]", "[Be+2]", "[Fe+2]", "[Fe+3]", "[Cu+2]", "[Zn+2]", "[Pb+2]", "[La+3]", "[Bi+3]"
            })
    void knowsTheRadiiOfCommonIonsThatThePaperLacks(String smiles) {
        assertTrue(IonCase.of(smiles).hydrationFreeEnergy() < 0);
        assertEquals(List.of(IonFlag.EXTRAPOLATED_ION), IonCase.of(smiles).flags());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[O-2]",
                "[S-2]",
                "[Th+4]",
                "[H-]",
                "[NH4+]",
                "[OH3+]",
                "[SH-]",
                "[C-]#N",
                "[O-]O",
                "[O-][O-]",
                "F[B-](F)(F)F",
                "O=[U+2]=O",
                "CS([O-])(=O)=O",
                "C[N+](C)(C)C",
                "[O-]c1ccccc1",
                "[O-]C(=O)CC(O)(CC([O-])=O)C([O-])=O",
                "O[Sb-](O)(O)(O)(O)O",
                "[NH4+].[Cl-]",
                "C[NH3+].[Cl-]",
                "[Na+].[Cl-].CCO"
            })
    void anUncoveredIonGetsAReasonAndNoValue(String smiles) {
        IonValues values = IonCase.of(smiles);
        assertEquals(Double.NaN, values.aqueousEntropy());
        assertEquals(Double.NaN, values.hydrationEntropy());
        assertEquals("", values.method());
        assertEquals(List.of(IonFlag.ION_NOT_COVERED), values.flags());
        assertTrue(values.message().length() > 20, values.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"CCO", "[NH3+]CC([O-])=O", "CN.Cl", "[He]", "O=[Os](=O)(=O)=O", "O.O"})
    void aNeutralSubstanceGetsNothing(String smiles) {
        assertEquals(IonValues.NONE, IonCase.of(smiles));
    }
}
