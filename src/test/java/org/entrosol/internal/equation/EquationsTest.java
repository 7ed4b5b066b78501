package org.entrosol.internal.equation;

import static org.entrosol.internal.equation.Constants.ATMOSPHERE_PA;
import static org.entrosol.internal.equation.Constants.JOULES_PER_CALORIE;
import static org.entrosol.internal.equation.Constants.ZERO_CELSIUS_K;
import static org.entrosol.internal.equation.Constants.joules;
import static org.entrosol.testing.Smiles.molecule;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.papers.TableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
    /** One and a half units in a table's last decimal place. */
    private static final double TENTHS = 0.15;

    static List<TableRow> gases() {
        return TableRow.read("cobble3-gases");
    }

    static List<TableRow> solutes() {
        return TableRow.read("cobble3-solutes");
    }

    static List<TableRow> esters() {
        return TableRow.read("yalkowsky-esters");
    }

    static List<TableRow> liquids() {
        return TableRow.read("marcus-vaporization");
    }

    static List<TableRow> ions() {
        return TableRow.read("abdelhalim-ions");
    }

    private static double aqueousEu(String smiles, double vm) {
        Molecule molecule = molecule(smiles);
        return Cobble.aqueous(Counter.count(molecule), molecule.molarMass(), vm) / JOULES_PER_CALORIE;
    }

    @ParameterizedTest
    @MethodSource("gases")
    void cobblesGases(TableRow row) {
        Molecule gas = molecule(row.smiles());
        assertEquals(
                row.number("s_gas_rules_eu"),
                Cobble.gas(Counter.count(gas), gas.molarMass()) / JOULES_PER_CALORIE,
                TENTHS);
    }

    @ParameterizedTest
    @MethodSource("solutes")
    void cobblesSolutes(TableRow row) {
        assertEquals(row.number("s_aq_rules_eu"), aqueousEu(row.smiles(), row.number("vm_cm3_mol")), TENTHS);
    }

    @ParameterizedTest
    @CsvSource({"14, 128.8", "15, 129.0", "40, 244.0"})
    void theAqueousAtomTermBendsAboveFourteen(int n, double eu) {
        assertEquals(eu, Cobble.aqueousAtomsEu(n), 1e-9);
    }

    @Test
    void powellAndLatimerOnMethanol() {
        assertEquals(joules(-24.954), Cobble.solution(40.7), 1e-6);
        assertEquals(joules(31.846), Cobble.aqueousFromGas(joules(56.8), 40.7), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CC([O-])=O, 57.5, 20.8, [O-]C(=O)c1ccccc1, 107.2, 30
            [O-]C(=O)C([O-])=O, 52.6, 10.6, [O-]C(=O)CC([O-])=O, 71.4, 17.6
            [O-]C=O, 37.9, 22.7, OC([O-])=O, 41.3, 26
            """)
    void cobblesOrganicIons(
            String reference, double referenceVm, double knownEu, String ion, double vm, double printedEu) {
        assertEquals(
                printedEu, Cobble.organicIon(knownEu, aqueousEu(reference, referenceVm), aqueousEu(ion, vm)), 3.55);
    }

    @Test
    void sixteenCopperIonsOnAlbumin() {
        // The paper rounds the atom's 9.2 to 9.
        assertEquals(454, 16 * (Math.floor(Cobble.ATOM_EU) - Cobble.RING_EU + 2 * Cobble.DISPLACED_WATER_EU), 0.5);
    }

    @ParameterizedTest
    @MethodSource("esters")
    void yalkowskysEsters(TableRow row) {
        assertEquals(joules(row.number("dsfus_printed_eu")), Yalkowsky.fusion((int) row.number("chain_length")), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"125, 25, -0.9896", "125, 75, -0.4237", "25, 25, 0", "-40, 25, 0"})
    void idealSolubility(double mpC, double temperatureC, double logX) {
        assertEquals(logX, Yalkowsky.logIdealSolubility(Yalkowsky.fusion(0), mpC, temperatureC), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"135, 1.19, -1.79", "25, 2, -1.5", "-95, 2.73, -2.23"})
    void generalSolubility(double mpC, double logP, double logS) {
        assertEquals(logS, GeneralSolubility.logS(mpC, logP), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("liquids")
    void marcussLiquids(TableRow row) {
        double bpC = row.number("bp_k") - ZERO_CELSIUS_K;
        double vm = row.number("vm_at_bp_cm3_mol");
        assertEquals(
                row.number("de_vap_rules_kcal_mol"),
                Marcus.energyKj(bpC, ATMOSPHERE_PA, vm) / JOULES_PER_CALORIE,
                0.015);
        assertEquals(
                row.number("ds_vap_rules_eu"), Marcus.entropy(bpC, ATMOSPHERE_PA, vm) / JOULES_PER_CALORIE, TENTHS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.000001, 1.5, 6, 80})
    void marcusFindsTheUpperRoot(double target) {
        double pressure = Constants.GAS_CONSTANT_J_MOL_K * ZERO_CELSIUS_K / (100e-6 * Math.exp(target));
        double x = Marcus.reducedEnergy(0, pressure, 100);
        assertTrue(x > 1);
        assertEquals(target, x - Math.log(x), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e7, 0, -1, Double.NaN})
    void marcusHasNoRootForADenseOrImpossibleVapour(double pressurePa) {
        assertEquals(Double.NaN, Marcus.energyKj(25, pressurePa, 100));
    }

    @ParameterizedTest
    @MethodSource("ions")
    void abdelHalimsEffectiveRadii(TableRow row) {
        int charge = molecule(row.smiles()).netCharge();
        assertEquals(row.number("re_rules_a"), AbdelHalim.effectiveRadius(charge, row.number("radius_a")), 0.0015);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1, 0.7816", "2, 0.03, 0.7223", "1, 0, 1"})
    void daviesActivityCoefficient(double chargeProduct, double ionicStrength, double gamma) {
        assertEquals(gamma, Math.pow(10, Davies.logGamma(chargeProduct, ionicStrength)), 5e-4);
    }
}
