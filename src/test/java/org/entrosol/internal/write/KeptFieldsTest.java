package org.entrosol.internal.write;

import static org.entrosol.testing.Screen.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptFieldsTest {
    private static final String COUNT = "--columns=rings";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "all | smiles,Lot,\"Price, EUR\",note,note,rings | CCO,007,2.50,a,b,0",
                "none | rings | 0",
                "note,lot | note,note,Lot,rings | a,b,007,0",
                "2,Lot | Lot,rings | 007,0",
                "Price, EUR,1 | \"Price, EUR\",smiles,rings | 2.50,CCO,0"
            })
    void columnsGoByNameInAnyCaseOrByNumber(String kept, String header, String row) {
        String table = "smiles,Lot,\"Price, EUR\",note,note\nCCO,007,2.50,a,b\n";
        assertEquals(header + "\n" + row + "\n", screen(table, COUNT, "--keep-fields", kept));
    }

    @Test
    void severalInputsGiveTheUnionOfTheirColumns() throws IOException {
        String a = file("a.csv", "smiles,x\nCCO,1\n");
        String b = file("b.tsv", "y\tsmiles\tx\n2\tC1CC1\t3\n");
        String c = file("c.sdf", SdOutputTest.record("methane", "z", "4", "x", "5"));
        assertEquals("smiles,x,y,rings\nCCO,1,,0\nC1CC1,3,2,1\n", screen("", a, b, COUNT));
        assertEquals("smiles,x,z,rings\nCCO,1,,0\n,5,4,0\n", screen("", a, c, COUNT, "--keep-fields=all"));
        assertTrue(screen("", a, c).startsWith("smiles,x,record,id,input_smiles,"));
    }

    @Test
    void allFindsAFieldInTheLastRecordOfALargeStream() {
        String text = "x".repeat(1000);
        String library = SdOutputTest.record("m", "early", text).repeat(1500)
                + SdOutputTest.record("last", "RINGS", "a", "RINGS", "b");
        List<String> lines = screen(library, "--columns=record,rings", "--keep-fields=all")
                .lines()
                .toList();
        assertEquals("early,RINGS,record,entrosol_rings", lines.get(0));
        for (int record = 1; record <= 1500; record++) {
            assertEquals(text + ",," + record + ",0", lines.get(record));
        }
        assertEquals(List.of(",\"a", "b\",1501,0"), lines.subList(1501, lines.size()));
    }

    @Test
    void namedSdFieldsMatchInAnyCase() {
        String library = SdOutputTest.record("a", "LOT", "1", "other", "2") + SdOutputTest.record("b");
        assertEquals("lot,rings\n1,0\n,0\n", screen(library, COUNT, "--keep-fields=lot"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rings | '' | smiles,Rings,entrosol_rings",
                "rings | my_ | smiles,rings,my_rings",
                "MY_rings | my_ | smiles,MY_rings,entrosol_my_rings",
                "entrosol_rings | '' | smiles,rings",
                "Entrosol_s_gas_cal_mol_k | '' | smiles,rings",
                "entrosol_notes | '' | smiles,entrosol_notes,rings"
            })
    void oursNeverTakesAUsersNameButReplacesAnEarlierResult(String name, String prefix, String header) {
        String out = screen("smiles," + name + "\nCCO,9\n", COUNT, "--prefix", prefix);
        assertEquals(header, out.lines().findFirst().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"''", "my_", "entrosol_"})
    void screeningAnOutputAgainSoonChangesNothing(String prefix) {
        String once = screen("CCO ethanol\n", "--prefix", prefix);
        String twice = screen(once, "--prefix", prefix);
        assertTrue(twice.contains(",CCO,"), twice);
        assertEquals(twice, screen(twice, "--prefix", prefix));
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }
}
