package org.entrosol.internal.ion;

import static org.entrosol.internal.ion.IonCase.eu;
import static org.entrosol.testing.Smiles.molecule;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.entrosol.internal.papers.TableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OxyAnionsTest {
    static List<TableRow> table() {
        return TableRow.read("cobble1-oxyanions");
    }

    @ParameterizedTest
    @MethodSource("table")
    void reproducesTheTable(TableRow row) {
        OxySkeleton skeleton = OxySkeleton.of(molecule(row.smiles()));
        IonValues values = IonCase.of(row.smiles());
        boolean printed = !row.text("r12_printed_a").isEmpty();
        assertEquals(row.number("f"), skeleton.shape(0).factor());
        assertEquals(row.number("r12_printed_a"), OxyDistances.printed(skeleton));
        assertEquals(!printed, values.flags().contains(IonFlag.ESTIMATED_R12));
        assertEquals(row.text("note").contains("not fitting"), values.flags().contains(IonFlag.POOR_FIT_ION));
        assertEquals("Cobble I", values.method());
        if (printed) {
            assertEquals(row.number("s_aq_rules_eu"), eu(values.aqueousEntropy()), 0.15);
        }
    }

    @Test
    void liesWithinFiveUnitsOfTheHandbook() {
        assertEquals(4.9, meanError(IonCase::of), 0.05);
        assertEquals(4.9, meanError(smiles -> IonCase.of(smiles, "r12", Ions.estimatedR12(molecule(smiles)))), 0.05);
    }

    private static double meanError(Function<String, IonValues> estimate) {
        return table().stream()
                .filter(row -> !row.text("s_aq_crc_eu").isEmpty())
                .mapToDouble(
                        row -> Math.abs(eu(estimate.apply(row.smiles()).aqueousEntropy()) - row.number("s_aq_crc_eu")))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            [O-]S([O-])(=O)=O, [O-][S+2]([O-])([O-])[O-]
            [O-]Cl(=O)(=O)=O, [O-][Cl+3]([O-])([O-])[O-]
            [O-]Cl=O, [O-][Cl+][O-]
            [O-][Mn](=O)(=O)=O, O=[Mn-](=O)(=O)=O
            [O-][N+]([O-])=O, [O-]N(=O)=O
            [O-]C#N, O=C=[N-]
            [S-]C#N, S=C=[N-]
            [N-]=[N+]=[N-], [N-2][N+]#N
            [O-]B=O, O=[B-]=O
            [O-]S(=O)(=O)[S-], [O-]S([O-])(=O)=S
            OP(O)([O-])=O, O[P+](O)([O-])[O-]
            O[Al-](O)(O)O, [OH-][Al+3]([OH-])([OH-])[OH-]
            """)
    void resonanceFormsAgree(String one, String other) {
        assertTrue(Double.isFinite(IonCase.of(one).aqueousEntropy()));
        assertEquals(IonCase.of(one).aqueousEntropy(), IonCase.of(other).aqueousEntropy());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            phosphite, [O-][PH]([O-])=O, 0.91
            hydrogen phosphite, O[PH]([O-])=O, 1.13
            trihydrogen silicate, O[Si](O)(O)[O-], 1.34
            tetrahydroxyborate, O[B-](O)(O)O, 1.55
            hyponitrite, [O-]N=N[O-], 0.77
            stannite has a lone pair, [O-][Sn][O-], 0.87
            metavanadate has none, [O-][V](=O)=O, 0.68
            """)
    void classifiesIonsOutsideTheTable(String name, String smiles, double factor) {
        assertEquals(factor, OxySkeleton.of(molecule(smiles)).shape(0).factor(), name);
    }

    @Test
    void aGivenDistanceOverridesThePapersAndOurs() {
        assertEquals(38.5, eu(IonCase.of("[O-][N+]([O-])=O", "r12", 1.384).aqueousEntropy()), 0.05);
        assertEquals(List.of(), IonCase.of("[O-]S([O-])(=O)=O", "r12", 1.5).flags());
    }

    @Test
    void asksForADistanceThatItCannotEstimate() {
        String perxenate = "[O-][Xe](=O)(=O)O";
        assertEquals(Double.NaN, IonCase.of(perxenate).aqueousEntropy());
        assertTrue(IonCase.of(perxenate).message().contains("--r12"));
        assertTrue(Double.isFinite(IonCase.of(perxenate, "r12", 1.8).aqueousEntropy()));
    }

    @ParameterizedTest
    @CsvSource({"OP(O)(O)=O, 43.7, -17.8", "OC(O)=O, 42.3, -27.6", "ON=O, 41.5, -28.0"})
    void weakAcids(String smiles, double entropyEu, double ionizationEu) {
        IonValues acid = IonCase.of(smiles);
        assertEquals(entropyEu, eu(acid.acidEntropy()), 0.05);
        assertEquals(ionizationEu, eu(acid.ionizationEntropy()), 0.05);
        assertEquals(Double.NaN, acid.aqueousEntropy());
    }

    @ParameterizedTest
    @CsvSource({"OP(O)([O-])=O, -35.9", "OP([O-])([O-])=O, -34.8", "OC([O-])=O, -29.4"})
    void laterIonizationsAreDifferencesBetweenIons(String smiles, double ionizationEu) {
        assertEquals(ionizationEu, eu(IonCase.of(smiles).ionizationEntropy()), 0.15);
    }

    @ParameterizedTest
    @CsvSource({"OS(O)(=O)=O", "O[N+]([O-])=O", "O", "OO", "NO", "O[Zn]O", "[OH-]", "[O-][PH]([O-])=O", "CC(=O)O"})
    void othersHaveNoIonization(String smiles) {
        assertEquals(Double.NaN, IonCase.of(smiles).acidEntropy());
        assertEquals(Double.NaN, IonCase.of(smiles).ionizationEntropy());
    }
}
