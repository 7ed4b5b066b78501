package org.entrosol.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateCommandTest {
    private static final String ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O";

    @Test
    void textIsGroupedAndAligned() {
        Run run = Run.of(
                "estimate",
                ASPIRIN + " aspirin",
                "--mp=135",
                "--columns=formula,molar_mass_g_mol,rings,ds_fus_yalkowsky_j_mol_k,mp_c,mp_low_c,mp_high_c,flags");
        assertEquals(
                """
                aspirin
                =======
                  Formula            C9H8O4
                  Molar mass         180.16 g/mol

                Counts
                  Rings                1

                From the published equations
                  Entropy of fusion   56.5  J/(mol K)    Yalkowsky 1979

                Physical properties
                  Melting point      135.0  °C           measured
                """,
                run.out().substring(0, run.out().indexOf("\nNotes\n  measured_mp        The given melting point")));
        assertEquals("", run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--units=si | Melting point | estimated, 90% interval",
                "--units=si | log S | estimated, 90% interval",
                "--mp=>300 | Melting point | estimated within the given bound",
                "--mp=dec. | Melting point | °C estimated",
                "--density=1.4 | Molar volume | 128.7 cm³/mol from the measured density",
                "--logp=1.19 | log P | 1.19 measured",
                "--units=cal | Entropy of fusion | 13.5 cal/(mol K)",
                "--temperature=37 | Solubility in water | at 37 °C",
                "--ph=7.4 | pka_missing | pKa"
            })
    void aLineSaysWhereItsValueCameFrom(String option, String label, String expected) {
        String line = Run.of("estimate", ASPIRIN, option)
                .out()
                .lines()
                .filter(text -> text.strip().startsWith(label))
                .findFirst()
                .orElseThrow();
        assertTrue(line.replaceAll(" +", " ").contains(expected), line);
    }

    @Test
    void onlyWhatAppliesIsShown() {
        String ethanol = Run.of("estimate", "CCO").out();
        String salt = Run.of("estimate", "[Na+].[Cl-]").out();
        assertTrue(ethanol.contains("Neither the crystal") && !ethanol.contains("Ions") && !ethanol.contains("Parent"));
        assertTrue(salt.contains("Entropy of hydration") && !salt.contains("Solubility in water"), salt);
        assertTrue(Run.of("estimate", "CCN.Cl").out().contains("Parent"));
    }

    @Test
    void aTableIsThatOfScreenWithTheIonsWhereTheyApply() {
        assertEquals(
                Run.withInput("CCO\n", "screen").out(),
                Run.of("estimate", "CCO", "--format=csv").out());
        List<String> mixed =
                Run.of("estimate", "CCO", "[Na+]", "--format=csv").out().lines().toList();
        assertTrue(mixed.get(0).contains(",s_aq_ion_j_mol_k,"), mixed.get(0));
        assertEquals(3, mixed.size());
    }

    @Test
    void aBadStructureIsOneLineAndExitOneWhileTheOthersGoOn() {
        Run run = Run.of("estimate", "CCO", "C1CC", "CCN", "--columns=formula");
        assertEquals(1, run.exitCode());
        assertEquals("CCO\n===\n  Formula  C2H6O\n\nCCN\n===\n  Formula  C2H7N\n", run.out());
        assertTrue(run.err().startsWith("entrosol: structure 2: "), run.err());
        assertEquals(1, run.err().lines().count());
        assertEquals(
                "status\nerror\n",
                Run.of("estimate", "C1CC", "--format=csv", "--columns=status").out());
    }

    @Test
    void filesAreReadToo() {
        Run run = Run.of("estimate", "test-molecules/inputs/abbreviation.mol");
        assertEquals(0, run.exitCode(), run.err());
        assertTrue(run.out().contains("log S"));
        assertEquals(1, Run.withInput("", "estimate").exitCode());
    }

    @Test
    void aNameCannotSteerTheTerminal() {
        String out =
                Run.withInput("name,smiles\n\"a\u001b[2Jb\",CCO\n", "estimate").out();
        assertTrue(out.startsWith("a [2Jb\n"), out);
        assertFalse(out.contains("\u001b"));
    }
}
