package org.entrosol.internal.write;

import static org.entrosol.testing.Screen.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SdOutputTest {
    private static final String SD = "--format=sdf";

    /** Returns a record of methane with these names and values. */
    static String record(String title, String... items) {
        StringBuilder text = new StringBuilder(title).append("""

                  a program
                a comment
                  1  0  0  0  0  0  0  0  0  0999 V2000
                    1.2345   -6.7890    0.0000 C   0  0
                M  END
                """);
        for (int i = 0; i < items.length; i += 2) {
            text.append("> <")
                    .append(items[i])
                    .append(">\n")
                    .append(items[i + 1])
                    .append("\n\n");
        }
        return text.append("$$$$\n").toString();
    }

    @Test
    void recordsKeepTheirOwnTextEvenIfTheyFail() {
        String good = record("café", "lot", "007", "lot", "two\nlines ").replace("> <lot>", ">  <lot>  (1)");
        String bad = record("bad", "lot", "8").replace(" C ", " R#");
        assertEquals(
                good.replace("$$$$", "> <entrosol_rings>\n0\n\n$$$$")
                        + bad.replace("$$$$", "> <entrosol_rings>\n\n$$$$"),
                screen(good + bad, SD, "--columns=rings"));
    }

    @Test
    void namedFieldsAloneAreKept() {
        String input = record("m", "a", "1", "b", "2");
        assertEquals(
                record("m", "b", "2", "entrosol_rings", "0"), screen(input, SD, "--columns=rings", "--keep-fields=B"));
    }

    @Test
    void screeningAgainPilesNothingUp() {
        String input = record("m", "lot", "1");
        String once = screen(input, SD);
        assertEquals(once, screen(once, SD));
        assertEquals(screen(input, SD, "--units=cal"), screen(once, SD, "--units=cal"));
    }

    @Test
    void aClashInOneRecordRenamesOurFieldInAll() {
        assertEquals(
                record("a", "entrosol_rings", "0") + record("b", "Rings", "x", "entrosol_rings", "0"),
                screen(record("a") + record("b", "Rings", "x"), SD, "--columns=rings", "--prefix="));
    }

    @Test
    void smilesGetCoordinatesAndKeepTheirStereo() {
        String sd = screen("C/C=C\\[C@H](N)O one\nC1CC two\n", SD);
        assertTrue(sd.startsWith("one\n") && sd.contains("$$$$\ntwo\n") && sd.contains("\nC1CC\n"), sd);
        assertTrue(
                sd.lines()
                                .filter(line -> line.startsWith("    0.0000    0.0000"))
                                .count()
                        <= 1,
                sd);
        String smiles = screen(sd, "--columns=input_smiles").lines().toList().get(1);
        assertTrue(smiles.contains("@") && smiles.contains("\\"), smiles);
    }

    @Test
    void aMolblockInACellBecomesTheRecord() {
        String molblock = record("").replace("$$$$\n", "");
        assertEquals(
                record("m1", "name", "m1", "entrosol_rings", "0"),
                screen("name,mol\nm1,\"" + molblock + "\"\n", SD, "--columns=rings"));
    }

    @Test
    void textCannotEndAnItemOrARecord() {
        String table = "name,smiles,note\n$$$$,C,\"a\n\n> <entrosol_rings>\n9\n$$$$\n>300\"\n";
        String sd = screen(table, SD, "--columns=rings");
        assertTrue(sd.contains("> <note>\na\n'> <entrosol_rings>\n9\n'$$$$\n>300\n\n"), sd);
        assertFalse(sd.startsWith("$$$$"));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void everyKindOfInputGivesRecordsThatReadTheSame(Path input) {
        String[] results = {"--columns=status,formula", "--keep-fields=none"};
        assertEquals(
                screen("", input.toString(), results[0], results[1]),
                screen(screen("", input.toString(), SD), results));
    }

    static Stream<Path> inputs() throws IOException {
        return Files.list(Path.of("test-molecules/inputs"))
                .filter(path -> !path.endsWith("expected.csv") && !path.endsWith("cages.smi"))
                .sorted();
    }
}
