package org.entrosol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.entrosol.testing.Run;
import org.entrosol.testing.Spellings;

/** Atom order, Kekulé form, drawn hydrogens and the choice of SMILES or molblock change no value. */
class InvarianceTest {
    private static final Entrosol VALUES = Entrosol.builder()
            .columns(Columns.select(
                    "status,message,flags,formula,molar_mass_g_mol,species,solubility,counts,published,fitted,ions"))
            .build();

    private static final List<String> AWKWARD = List.of(
            "c1cc2ccc3ccc4ccc5ccc6ccc1c7c2c3c4c5c67",
            "c1ccc2cccc2cc1",
            "c1ccc2c(c1)c1ccccc12",
            "C12C3C4C1C5C2C3C45",
            "Oc1nc(O)c2[nH]cnc2n1",
            "Oc1ncnc2ccccc12",
            "O=c1ccc2ccccc2o1",
            "[O-][n+]1ccc(cc1)[N+](=O)[O-]",
            "C[n+]1cc([O-])on1",
            "CCN=[N+]=[N-]",
            "C[N+](C)(C)CC(=O)[O-]",
            "[O-]C(=O)CC([N+](C)(C)C)C(=O)[O-].[Na+]",
            "c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3",
            "CCCO.CC(C)O",
            "[Na+].[O-][N+](=O)[O-]",
            "OP([O-])([O-])=O");

    @Provide
    Arbitrary<String> structures() {
        List<String> structures = new ArrayList<>(AWKWARD);
        Run drugs = Run.of("screen", "test-molecules/drugs.sdf", "--columns", "input_smiles", "--no-output-header");
        structures.addAll(drugs.out().lines().toList());
        assertTrue(structures.size() > AWKWARD.size(), drugs.err());
        return Arbitraries.of(structures);
    }

    @Property(seed = "1953", tries = 600)
    void everySpellingGivesTheSameValues(@ForAll("structures") String smiles, @ForAll long seed) {
        String spelling = Spellings.any(smiles, seed);
        Estimate expected = VALUES.estimate(smiles);
        Estimate actual = VALUES.estimate(spelling);
        assertTrue(expected.isOk(), expected.message());
        for (Column<?> column : VALUES.columns()) {
            assertEquals(expected.get(column), actual.get(column), () -> column + " of " + spelling);
        }
    }
}
