package org.entrosol.internal.ion;

import static org.entrosol.internal.ion.IonCase.eu;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Carboxylates and metal complexes, by equations 5 and 6 of Cobble III. */
class OrganicIonsTest {
    private static final String NICKEL_METHYLAMINE = "C[NH2][Ni+2]([NH2]C)([NH2]C)([NH2]C)([NH2]C)[NH2]C";

    @ParameterizedTest
    @CsvSource({"[O-]C(=O)c1ccccc1, 107.2, 30, acetate", "[O-]C(=O)CC([O-])=O, 71.4, 17.6, oxalate"})
    void reproducesTheWorkedIons(String smiles, double vm, double printedEu, String reference) {
        IonValues ion = IonCase.of(smiles, "vm", vm);
        assertEquals(printedEu, eu(ion.aqueousEntropy()), 3.55);
        assertEquals("Cobble III from " + reference, ion.method());
    }

    @Test
    void acetateSaysThatItIsTheReference() {
        assertEquals(20.8, eu(IonCase.of("CC([O-])=O").aqueousEntropy()), 1e-9);
        assertEquals(List.of(IonFlag.REFERENCE_ION), IonCase.of("CC([O-])=O").flags());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[O-]C=O", "OC(=O)C([O-])=O", "[O-]C(=O)c1ccc(cc1)[N+](=O)[O-]", "[O-]C(=O)CC([NH3+])C([O-])=O"})
    void otherSinglyChargedCarboxylatesStartFromAcetate(String smiles) {
        assertEquals("Cobble III from acetate", IonCase.of(smiles).method());
    }

    @Test
    void reproducesTheWorkedComplex() {
        IonValues complex = IonCase.of(NICKEL_METHYLAMINE);
        assertEquals(194, eu(complex.aqueousEntropy()), 0.5);
        assertEquals(
                complex.aqueousEntropy(),
                IonCase.of(NICKEL_METHYLAMINE, "vm", 182.5).aqueousEntropy(),
                0.1);
        assertEquals(List.of(IonFlag.ROUGH_COMPLEX), complex.flags());
    }

    @Test
    void countsTheDonorsAndRingsOfAChelate() {
        // N = 13, 3 rings, no branch, 6 donors.
        double expected = 10 + 16.32 + 9.2 * 13 - 14 * 3 - 0.22 * 150 + 16.7 * 6;
        IonValues chelate = IonCase.of("C1C[NH2][Ni+2]23([NH2]1)([NH2]CC[NH2]2)[NH2]CC[NH2]3", "vm", 150);
        assertEquals(expected, eu(chelate.aqueousEntropy()), 0.05);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            C[NH2][Cu+2][NH2]C, C[NH2]->[Cu+2]<-[NH2]C
            C[NH2][Cu+2][NH2]C, C[NH2+][Cu][NH2+]C
            C1C[NH2][Cu+2]2([NH2]1)[NH2]CC[NH2]2, C1C[NH2+][Cu-2]2([NH2+]1)[NH2+]CC[NH2+]2
            O=C1C[NH2][Cu]2(O1)[NH2]CC(=O)O2, O=C1C[NH2+][Cu-2]2(O1)[NH2+]CC(=O)O2
            O=C1C[NH2][Cu]2(O1)[NH2]CC(=O)O2, O=C1C[NH2][Cu+2]2([O-]1)[NH2]CC(=O)[O-]2
            c1ccccn1->[Ag+]<-n1ccccc1, c1cccc[n+]1[Ag-][n+]1ccccc1
            """)
    void covalentDativeAndChargedDrawingsAgree(String one, String other) {
        assertTrue(Double.isFinite(IonCase.of(one).aqueousEntropy()));
        assertEquals(IonCase.of(one).aqueousEntropy(), IonCase.of(other).aqueousEntropy(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C[Si](C)(C)CC([O-])=O", "[NH3][Pt]([NH3])(Cl)Cl", "C[NH2][Pt]([NH2]C)(Cl)Cl"})
    void asksForAVolumeThatItCannotEstimate(String smiles) {
        assertEquals(Double.NaN, IonCase.of(smiles).aqueousEntropy());
        assertTrue(IonCase.of(smiles).message().contains("--vm"));
        assertTrue(Double.isFinite(IonCase.of(smiles, "vm", 100).aqueousEntropy()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CC[Pb](CC)(CC)CC", "N#C[Ag-]C#N", "CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC([O-])=O"})
    void coversNoOrganometallicAndNothingTooLarge(String smiles) {
        assertEquals(
                List.of(IonFlag.ION_NOT_COVERED), IonCase.of(smiles, "vm", 100).flags());
    }
}
