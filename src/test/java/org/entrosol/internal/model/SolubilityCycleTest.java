package org.entrosol.internal.model;

import static org.entrosol.internal.model.Models.predict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.graph.Molecule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class SolubilityCycleTest {
    static final String[] MOLECULES = {
        "C",
        "CO",
        "CC(O)=NC",
        "CC(=O)Oc1ccccc1C(=O)O",
        "OCC(O)C(O)C(O)C(O)CO",
        "c1ccc2cc3ccccc3cc2c1",
        "CCCCCCCCCCCCCCCCCC(=O)O",
        "CCCCc1oc2ccccc2c1C(=O)c1cc(I)c(OCCN(CC)CC)c(I)c1"
    };

    private static Solubility solve(Prediction p, double mpC, double logP, double temperatureC) {
        return SolubilityCycle.solve(p, mpC, logP, p.vm(), temperatureC);
    }

    @ParameterizedTest
    @FieldSource("MOLECULES")
    void aHigherMeltingPointOrLogPNeverRaisesSolubility(String smiles) {
        Prediction p = predict(smiles);
        for (int step = 0; step < 100; step++) {
            double mpC = -100 + 5 * step;
            double logP = -8 + 0.2 * step;
            assertTrue(solve(p, mpC + 5, p.logP(), 25).logS()
                    <= solve(p, mpC, p.logP(), 25).logS() + 1e-12);
            assertTrue(solve(p, p.mpC(), logP + 0.2, 25).logS()
                    <= solve(p, p.mpC(), logP, 25).logS() + 1e-12);
            assertTrue(solve(p, mpC, logP, 25).logS() <= SolubilityCycle.maxLogS(p.vm()) + 1e-12);
        }
    }

    @ParameterizedTest
    @FieldSource("MOLECULES")
    void theTermsAddUpToTheEstimate(String smiles) {
        Prediction p = predict(smiles);
        Solubility terms = solve(p, p.mpC(), p.logP(), 25);
        assertEquals(p.logS(), terms.crystalTerm() + terms.solvationTerm(), 1e-12);
    }

    @Test
    void theCrystalTermIsTheIdealSolubilityAndAloneFollowsTheTemperature() {
        Prediction p = predict("c1ccc2ccccc2c1");
        Solubility cold = solve(p, 80, p.logP(), 25);
        Solubility molten = solve(p, 80, p.logP(), 90);
        assertEquals(-p.dsFus() * 55 / (2.302585 * 8.3145 * 298.15), cold.crystalTerm(), 1e-4);
        assertEquals(0, molten.crystalTerm(), 0);
        assertEquals(cold.solvationTerm(), molten.solvationTerm());
    }

    @Test
    void aMeasuredLogPCountsInPart() {
        Prediction p = predict("c1ccc2ccccc2c1");
        double fall = p.logS() - solve(p, p.mpC(), p.logP() + 1, 25).logS();
        assertTrue(fall > 0.2 && fall < 0.9, "fall " + fall);
    }

    @ParameterizedTest
    @CsvSource({
        "0, -3, NEITHER",
        "-2.5, -0.5, NEITHER",
        "0, -3.01, SOLVATION",
        "-1.49, -2.5, SOLVATION",
        "-1.5, -2.49, CRYSTAL",
        "-4, 0.5, CRYSTAL",
        "-1.5, -2.5, BOTH",
        "-1.2, -2.2, BOTH"
    })
    void theLimitFollowsFromTheTerms(double crystal, double solvation, LimitedBy expected) {
        assertEquals(expected, new Solubility(crystal, solvation).limitedBy());
    }

    @ParameterizedTest
    @CsvSource({
        "-5, 4, 4, NaN, -4.699",
        "-5, 6, 4, NaN, -2.996",
        "-5, 1, 4, NaN, -5",
        "-5, 12, 4, NaN, -1",
        "-5, 7, NaN, 9, -2.996",
        "-5, 1, NaN, 9, -2",
        "-5, 7, 8, 6, -4.921",
        "-1, 12, 4, NaN, 0.5"
    })
    void ionsAddToTheSolubilityUpToTheSaltsLimit(double logS0, double pH, double acid, double base, double expected) {
        assertEquals(expected, PhSolubility.logS(logS0, pH, acid, base, 0.5), 0.001);
    }

    @ParameterizedTest
    @FieldSource("MOLECULES")
    void theAtomsSharesAddUpToTheEstimate(String smiles) {
        Prediction p = predict(smiles);
        Attribution shares = attribute(smiles, 37);
        double sum = shares.baseline() + Arrays.stream(shares.atomShares()).sum();
        assertEquals(solve(p, p.mpC(), p.logP(), 37).logS(), sum, 1e-9);
    }

    @Test
    void polarAtomsRaiseSolubilityAndEquivalentAtomsShareAlike() {
        double[] shares = attribute("OCCc1c(Cl)cccc1Cl", 25).atomShares();
        assertTrue(shares[0] > 0 && shares[5] < 0, Arrays.toString(shares));
        assertEquals(shares[5], shares[10], 1e-3);
    }

    private static Attribution attribute(String smiles, double temperatureC) {
        Molecule molecule = Models.parent(smiles);
        return FittedModel.shipped().attribute(molecule, Counter.count(molecule), temperatureC);
    }
}
