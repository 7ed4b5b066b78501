package org.entrosol.internal.model;

import static org.entrosol.internal.model.Models.predict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Far from the data, values keep their trends and stay physically possible, or give way to a flag. */
class ExtrapolationTest {
    /** One unit in the last printed digit of a logarithm. */
    private static final double PRINTED = 0.01;

    @ParameterizedTest(name = "{0}")
    @CsvSource({"alkanes, C", "alcohols, OC", "fatty acids, OC(=O)"})
    void eachCarbonAddsVolumeEntropyAndLogPAndLowersSolubility(String name, String head) {
        Prediction shorter = predict(head + "C");
        for (int carbons = 3; carbons <= 40; carbons++) {
            Prediction longer = predict(head + "C".repeat(carbons - 1));
            String place = name + " at C" + carbons;
            assertTrue(longer.vm() > shorter.vm() + 5, place);
            assertTrue(longer.sGas() > shorter.sGas() + 20, place);
            assertTrue(longer.logP() > shorter.logP() + PRINTED, place);
            assertTrue(longer.logS() < shorter.logS() - PRINTED, place);
            shorter = longer;
        }
    }

    static Stream<String> extremes() {
        return Stream.of(
                "C",
                "C".repeat(100),
                "N" + "CC(=O)N".repeat(23) + "CC(=O)O",
                "N" + "C(Cc1ccccc1)C(=O)N".repeat(8) + "CC(=O)O",
                "N" + "C(CCCNC(N)=N)C(=O)N".repeat(8) + "CC(=O)O",
                "O" + "C1C(O)C(O)C(OC1CO)O".repeat(8),
                "C1" + "COC".repeat(20) + "C1",
                "O" + "CCO".repeat(33),
                "F" + "C(F)(F)".repeat(30) + "F",
                "C" + "[Si](C)(C)O".repeat(20) + "C",
                "c1ccccc1" + "-c1ccc(cc1)".repeat(15),
                "IC(I)(I)I",
                "C12C3C4C1C5C2C3C45",
                "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1c1c6c6c%11c2c2"
                        + "c7c3c3c8c4c4c9c5c1c1c6c2c3c41");
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void extremeStructuresGetPossibleValues(String smiles) {
        Prediction p = predict(smiles);
        double densityGCm3 = Models.parent(smiles).molarMass() / p.vm();
        assertTrue(Arrays.stream(Models.values(p)).allMatch(Double::isFinite));
        assertTrue(densityGCm3 > 0.3 && densityGCm3 < 5, "density " + densityGCm3);
        assertTrue(p.mpC() > -273 && p.mpC() < 600 && p.bpC() >= p.mpC());
        assertTrue(p.sGas() > 150 && p.dsFus() > 0 && p.dsVap() > 0);
        assertTrue(p.logS() <= SolubilityCycle.maxLogS(p.vm()) + 1e-12);
        assertTrue(p.logSHalfWidth() > 0 && p.mpHalfWidth() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CO", "CCO", "CC(C)=O", "CC#N", "CC(=O)O", "CS(C)=O", "CN(C)C=O", "OCCO", "C1COCCO1"})
    void miscibleLiquidsAreAboveOneMolar(String smiles) {
        assertTrue(predict(smiles).logS() > 0);
    }

    @Test
    void aThousandAtomsGetAFlagAndNoValues() {
        Prediction p = predict("N" + "CCO".repeat(333));
        assertFalse(p.hasValues());
        assertFalse(p.inDomain());
        assertEquals(List.of(ModelFlag.TOO_LARGE_TO_FIT), p.flags());
        assertTrue(Arrays.stream(Models.values(p)).allMatch(Double::isNaN));
        assertEquals(Ionization.BASE, p.ionization());
    }

    @ParameterizedTest
    @CsvSource({
        "C[Se]c1ccccc1, RARE_ELEMENT",
        "OB(O)c1ccccc1, RARE_ELEMENT",
        "CC1(C)CCCC(C)(C)N1[O], UNUSUAL_VALENCE",
        "CCCC[CH]CCCC, UNUSUAL_VALENCE",
        "CCCC[C]CCCC, UNUSUAL_VALENCE",
        "FS(F)(F)(F)(F)C#CN=S=NP1N=NP1, UNSEEN_ENVIRONMENTS",
        "CCCCCCCCCCCCCCCCCC(=O)OCC(COC(=O)CCCCCCCCCCCCCCCCC)OC(=O)CCCCCCCCCCCCCCCCC, LARGE_MOLECULE"
    })
    void aFlagSaysWhyAMoleculeIsOutOfDomain(String smiles, ModelFlag reason) {
        Prediction p = predict(smiles);
        assertTrue(p.hasValues());
        assertFalse(p.inDomain());
        assertTrue(p.flags().contains(reason), p.flags().toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"CCO", "CC(=O)Oc1ccccc1C(=O)O", "[O-][N+](=O)c1ccccc1", "CN1C(=O)CN=C(c2ccccc2)c2cc(Cl)ccc21"})
    void ordinaryMoleculesAreInDomain(String smiles) {
        assertEquals(List.of(), predict(smiles).flags());
    }

    @Test
    void intervalsWidenWithSizeAndRarity() {
        Prediction simple = predict("CCCCO");
        Prediction elaborate = predict("COc1cc2ncnc(Nc3ccc(F)c(Cl)c3)c2cc1OCCCN1CCOCC1");
        assertTrue(elaborate.logSHalfWidth() > 1.3 * simple.logSHalfWidth());
        assertTrue(elaborate.mpHalfWidth() > simple.mpHalfWidth());
    }
}
