package org.entrosol.internal.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CC(N)C(=O)O         | Cobble's N 5 C1 C2 C4 O5 O6; not the branched NH2 N3
            CC(N)C(=O)O         | Zwitterion rings 1 C2 N3 C4
            CC(C)(C)O           | Branches 2 2 at C2
            Cc1cc(C)cc(C)c1     | Branches 1 1 at the ring system C2 C3 C4 C6 C7 C9
            OCC(O)CO            | Runs of adjacent OH 1 C2 C3 C5
            CC#N                | Triple bonds 1 C2#N3
            C[N+](=O)[O-]       | Double bonds 2 N2=O3 N2=O4
            Cl.NC1CC1           | Rings 1 C3 C4 C5
            [H]OC1CC1           | Rings 1 C3 C4 C5
            """)
    void countsNameTheirAtomsInTheOrderOfTheInput(String smiles, String line) {
        String out = squeezed(Run.of("explain", smiles));
        assertTrue(out.contains(" " + line + "\n"), out);
    }

    @Test
    void equationsKeepThePapersUnitsAndEndInThoseAskedFor() {
        String butamben = "CCCCOC(=O)c1ccc(N)cc1";
        String filled = "= 13.5 + 2.5 * max(0, 6 - 5)\n = ";
        assertTrue(squeezed(Run.of("explain", butamben)).contains(filled + "16.00 cal/(mol K) = 66.9 J/(mol K)\n"));
        assertTrue(squeezed(Run.of("explain", butamben, "--units", "cal")).contains(filled + "16.0 cal/(mol K)\n"));
    }

    @Test
    void eachStructureIsComparedWithTheFirst() {
        String out = squeezed(Run.of("explain", "CCCCO lead", "CCCCCCO longer", "OCCCC same"));
        String longer =
                out.substring(out.indexOf("From lead to longer: "), out.indexOf("From lead to same: as soluble"));
        assertTrue(longer.contains(" times less soluble\n"), longer);
        assertTrue(longer.contains(" Flexible chain 5 7 +2\n"), longer);
        assertTrue(longer.contains(" Molar mass, g/mol 74.12 102.18 +28.06\n"), longer);
        assertFalse(longer.contains("Rings"), longer);
        assertTrue(out.endsWith(" No term or count changes.\n"), out);
    }

    @Test
    void aBadStructureFailsTheRunAndTheOthersAreExplained() {
        Run run = Run.of("explain", "C1CC", "CCO");
        assertEquals(1, run.exitCode());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.out().startsWith("Structure 2: CCO\n"), run.out());
    }

    @Test
    void anOldPageStaysIfNothingCanBeExplained() throws IOException {
        Path page = Files.writeString(folder.resolve("why.html"), "old");
        assertEquals(1, Run.of("explain", "C1CC", "-o", page.toString()).exitCode());
        assertEquals("old", Files.readString(page));
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        String file = Files.writeString(folder.resolve("lead.smi"), "CCO\n").toString();
        assertEquals(2, Run.of("explain", file, "-o", file).exitCode());
    }

    @Test
    void aLibraryIsRefused() {
        Run run = Run.withInput("CCO\n".repeat(101), "explain", "--format", "html");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("screen --report"), run.err());
        assertEquals("", run.out());
    }

    @Test
    void aStructureTooLargeToFitOrDrawStillHasItsCounts() {
        Run run = Run.of("explain", "C".repeat(1000), "--format", "html");
        assertEquals(0, run.exitCode(), run.err());
        assertTrue(run.out().contains("Flexible chain: 1000"));
        assertFalse(run.out().substring(0, run.out().indexOf("<script")).contains("NaN"));
    }

    @Test
    void ourOwnTextIsAsciiAndControlCharactersStayOut() {
        String out = Run.of("explain", "CC(=O)[O-].[Na+] red\u001b[31m", "OP(=O)(O)O")
                .out();
        assertTrue(out.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')), out);
    }

    private static String squeezed(Run run) {
        assertEquals(0, run.exitCode(), run.err());
        return run.out().replaceAll(" +", " ");
    }
}
