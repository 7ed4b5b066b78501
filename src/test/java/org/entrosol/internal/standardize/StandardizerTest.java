package org.entrosol.internal.standardize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.structure.Structures;
import org.entrosol.testing.Spellings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardizerTest {
    private static final int SPELLINGS = 12;

    /** Each row also holds for other atom orders, Kekulé forms, drawn hydrogens and molblocks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CC(=O)Nc1ccc(O)cc1 | CC(=O)Nc1ccc(O)cc1 |
            CC(O)=NC | CC(O)=NC |
            CN.Cl | CN | salt_stripped
            C[NH3+].[O-]S(=O)(=O)O | CN | salt_stripped neutralized
            [Na+].[O-]C(=O)c1ccccc1 | OC(=O)c1ccccc1 | salt_stripped neutralized
            CC(=O)O[Na] | CC(=O)O | salt_stripped neutralized
            CCC(=O)O[Ca]OC(=O)CC | CCC(=O)O | salt_stripped neutralized
            CCO[Mg]Br | CCO | salt_stripped neutralized
            OC(=O)C(=O)O.O.O | OC(=O)C(=O)O | salt_stripped
            CC(=O)[O-].[Na+].CCCCCCC | CC(=O)O | salt_stripped neutralized
            OC(=O)C(F)(F)F.NC1CC1 | NC1CC1 | salt_stripped
            NCC#C.Cc1ccc(cc1)S(O)(=O)=O | NCC#C | salt_stripped
            CC[NH3+].[O-]C(=O)C=CC(O)=O | CCN | salt_stripped neutralized
            CN1CCCN=C1C.OC(=O)c1cc2ccccc2c(Cc2c(O)c(cc3ccccc23)C(O)=O)c1O | CN1CCCN=C1C | salt_stripped
            CCCC(=O)O.CNCC(O)C(O)C(O)C(O)CO | CCCC(=O)O | salt_stripped
            C1CNCCN1.OC(=O)CC(O)(CC(O)=O)C(O)=O | C1CNCCN1 | salt_stripped
            C[N+](C)(C)CCO.[O-]C(=O)c1ccccc1O | OC(=O)c1ccccc1O | salt_stripped neutralized
            CC(=O)[O-].CC(=O)[O-].[Cu+2] | CC(=O)O | salt_stripped metal_stripped neutralized
            CC[NH3+].CC[NH3+].Cl[Pt-2](Cl)(Cl)(Cl)(Cl)Cl | CCN | salt_stripped metal_stripped neutralized
            Oc1ccccc1.CCCCCCCCO | CCCCCCCCO | mixture
            CCCCCCl.CCCCCBr.O | CCCCCBr | salt_stripped mixture
            CCO.CCCO | CCCO | mixture
            c1ccc2ccccc2c1.OC(=O)c1ccccc1 | c1ccc2ccccc2c1 | mixture
            CCN.CCN | CCN |
            [NH3+]CC(=O)[O-] | NCC(=O)O | neutralized
            [O-]C(=O)c1ccccc1[N+](=O)[O-] | OC(=O)c1ccccc1[N+](=O)[O-] | neutralized
            c1ccccc1-c1nnn[n-]1 | c1ccccc1-c1nnn[nH]1 | neutralized
            C[N+](C)(C)CC(=O)[O-] | C[N+](C)(C)CC(=O)[O-] |
            C[N+](C)(C)CC(=O)O.[Cl-] | C[N+](C)(C)CC(=O)[O-] | salt_stripped neutralized
            C[N+](C)(C)CCO.[Cl-] | C[N+](C)(C)CCO | salt_stripped
            C[N+](C)(C)CC[NH3+] | C[N+](C)(C)CCN | neutralized
            C[N+](C)(CC([O-])=O)CCS([O-])(=O)=O | C[N+](C)(CC(O)=O)CCS([O-])(=O)=O | neutralized
            C[n+]1cc[nH]c1.[Cl-] | Cn1ccnc1 | salt_stripped neutralized
            C[N+](C)=C(N)C | CN(C)C(=N)C | neutralized
            C[N+](C)=C1C=CNC=C1 | CN(C)c1ccncc1 | neutralized
            C[n+]1ccccc1N | C[n+]1ccccc1N |
            C[n+]1ccn(C)c1 | C[n+]1ccn(C)c1 |
            C[N+](C)(C)O | C[N+](C)(C)[O-] | neutralized
            C[N+](=O)O | C[N+](=O)[O-] | neutralized
            [O-][n+]1ccccc1 | [O-][n+]1ccccc1 |
            C[NH2+][BH3-] | C[NH2+][BH3-] |
            [NH3+]CC[B-](F)(F)F | [NH3+]CC[B-](F)(F)F |
            [K+].F[B-](F)(F)c1ccccc1[N+](=O)[O-] | F[B-](F)(F)c1ccccc1[N+](=O)[O-] | salt_stripped
            C[S+](C)[O-] | CS(C)=O |
            C[S+2](C)([O-])[O-] | CS(C)(=O)=O |
            C[N-][N+]#N | CN=[N+]=[N-] |
            CN=[N+]=N | CN=[N+]=[N-] | neutralized
            CN=[C] | C[N+]#[C-] |
            C[N+]#C | C[N+]#[C-] |
            C[CH2] | C[CH2] | radical
            CC1(C)CCCC(C)(C)N1[O] | CC1(C)CCCC(C)(C)N1[O] | radical
            [Na+].[Cl-] | [Na+].[Cl-] |
            [Na+].[Na+].[O-]C([O-])=O.O | [Na+].[Na+].[O-]C([O-])=O.O |
            [Na]OC(=O)O[Na] | [Na]OC(=O)O[Na] |
            [NH2+]1CC[NH2+][Cu]1.[Cl-].[Cl-] | [NH2+]1CC[NH2+][Cu]1 | salt_stripped
            """)
    void findsTheSameParentInEverySpelling(String drawn, String expected, String flags) throws StructureException {
        for (int seed = 0; seed <= SPELLINGS; seed++) {
            String text = seed == 0 ? drawn : Spellings.any(drawn, seed);
            Parent parent = parent(text, false);
            assertEquals(
                    GraphHash.exact(Structures.smiles(expected).molecule()),
                    GraphHash.exact(parent.molecule()),
                    text + " gave " + Structures.toSmiles(parent.molecule()));
            assertEquals(flags == null ? "" : flags, codes(parent), text);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CCCCCO.CCCCOC.CCC(C)CO",
        "Oc1ccccn1.O=c1cccc[nH]1",
        "C[N+](C)(CC([O-])=O)CCC([O-])=O",
        "[O-]C(=O)C[N+](C)(CC([O-])=O)CC[N+](C)(CC([O-])=O)CC([O-])=O",
        "C[N+](C)=C(NC)NCC"
    })
    void settlesATieTheSameWayInEverySpelling(String drawn) throws StructureException {
        long expected = GraphHash.exact(parent(drawn, false).molecule());
        for (int seed = 1; seed <= SPELLINGS; seed++) {
            assertEquals(
                    expected,
                    GraphHash.exact(parent(Spellings.any(drawn, seed), false).molecule()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "C, MOLECULE, true",
        "C#N, MOLECULE, true",
        "OC=O, MOLECULE, true",
        "NC(N)=O, MOLECULE, true",
        "S=C=S, MOLECULE, true",
        "[O-]C(=O)C([O-])=O, MOLECULE, true",
        "C[N+](C)(C)C, ION, true",
        "O=C=O, MOLECULE, false",
        "[C-]#[O+], MOLECULE, false",
        "OC(O)=O, MOLECULE, false",
        "OC([O-])=O, ION, false",
        "[C-]#N, ION, false",
        "[O-]C#N, ION, false",
        "[N-]=C=S, ION, false",
        "[Ar], MOLECULE, false",
        "[Hg], MOLECULE, false",
        "[Fe+3], ION, false",
        "[NH4+], ION, false",
        "[O-][Mn](=O)(=O)=O, ION, false",
        "Cl[Ti](Cl)(Cl)Cl, MOLECULE, false",
        "[K+].[C-]#N, SALT, false",
        "N->[Pt](Cl)(Cl)<-N, COMPLEX, false",
        "O->[Cu+2]<-O, COMPLEX, false",
        "Cl[Pt-2](Cl)(Cl)Cl, COMPLEX, false",
        "N#C[Fe-4](C#N)(C#N)(C#N)(C#N)C#N, COMPLEX, false",
        "CN->[Ni+2]<-NC, COMPLEX, true",
        "CC[Pb](CC)(CC)CC, COMPLEX, true"
    })
    void tellsTheSpecies(String smiles, Species species, boolean organic) throws StructureException {
        Parent parent = parent(smiles, false);
        assertEquals(species, parent.species());
        assertEquals(organic, parent.organic());
        assertFalse(parent.flags().contains(StructureFlag.RADICAL));
    }

    @Test
    void asDrawnTakesOnlyTheFirstStep() throws StructureException {
        Parent salt = parent("CC(=O)O[Na]", true);
        assertEquals("CC(=O)[O-].[Na+]", Structures.toSmiles(salt.molecule()));
        assertEquals(Species.SALT, salt.species());
        assertEquals("", codes(salt));
        assertFalse(salt.stripped());
        assertEquals("mixture", codes(parent("CCO.O", true)));
    }

    @Test
    void keepsTheChargesOfWhatWasDrawn() throws StructureException {
        Parent parent = parent("CC(=O)[O-].[Na+]", false);
        assertEquals("CC(=O)[O-].[Na+]", Structures.toSmiles(parent.drawn()));
        assertTrue(parent.stripped());
        assertFalse(parent("CC(=O)[O-]", false).stripped());
    }

    @Test
    void aCrownEtherKeepsItsLonePairs() throws StructureException {
        Parent parent = parent("CO(C)->[K+].[Cl-]", false);
        assertEquals("COC.[K+].[Cl-]", Structures.toSmiles(parent.drawn()));
    }

    @ParameterizedTest
    @CsvSource({
        "ClC(Cl)Cl, CHCl3",
        "C[Si](C)(C)Br, C3H9BrSi",
        "OB(O)C, CH5BO2",
        "[Na+].[Cl-], ClNa",
        "OS(O)(=O)=O, H2O4S"
    })
    void writesHillFormulas(String smiles, String formula) throws StructureException {
        assertEquals(formula, Formula.of(Structures.smiles(smiles).molecule()));
    }

    private static Parent parent(String text, boolean asDrawn) throws StructureException {
        return Standardizer.parent(Structures.parse(text).molecule(), asDrawn);
    }

    private static String codes(Parent parent) {
        return parent.flags().stream().map(Flag::code).collect(Collectors.joining(" "));
    }
}
