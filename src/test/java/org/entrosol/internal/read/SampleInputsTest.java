package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.INPUTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Screens each file of {@code test-molecules/inputs}, whose records are listed in {@code expected.csv}. */
class SampleInputsTest {
    static Stream<String> files() throws IOException {
        try (Stream<Path> files = Files.list(INPUTS)) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals("expected.csv"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachRecordGetsItsStatusAndFormula(String file) throws IOException {
        List<List<String>> expected = Screening.rows(Files.readString(INPUTS.resolve("expected.csv"))).stream()
                .filter(row -> row.get(0).equals(file))
                .map(row -> row.subList(1, row.size()))
                .toList();
        Run run = Screening.run(INPUTS.resolve(file), "record,status,formula,message");
        List<List<String>> rows = Screening.rows(run.out());

        assertEquals(0, run.exitCode(), run.err());
        assertEquals(expected, rows.stream().map(row -> row.subList(0, 3)).toList());
        for (List<String> row : rows) {
            String message = row.get(3);
            assertTrue(row.get(1).equals("ok") || message.matches(".*" + file + ", (line|record) \\d+.*: .+"), message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            blank-titles.sdf       | 1/C2/3
            latin1.sdf             | caf\u00E9ine/Benzoes\u00E4ure
            bom-crlf.smi           | 1-butanol/2/n hexane/1,2-dichloroethene
            header-and-columns.smi | Z001/007
            headerless.csv         | 1-propanol/chlorobenzene
            knime-rows.csv         | Row0/Row1/Row2
            molblock-cell.csv      | M1
            semicolon.csv          | ethanol/benzoic acid
            """)
    void eachRecordKeepsItsId(String file, String ids) {
        List<List<String>> rows =
                Screening.rows(Screening.run(INPUTS.resolve(file), "id").out());
        assertEquals(ids, rows.stream().map(row -> row.get(0)).collect(Collectors.joining("/")));
    }

    @Test
    void aFormatThatIsNotReadGivesOneLineAndNoTable() {
        Run run = Run.withInput("@<TRIPOS>MOLECULE\nethanol\n", "screen");
        assertEquals(1, run.exitCode());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count());
        assertTrue(run.err().contains("MOL2"), run.err());
    }

    @Test
    void theChoiceBetweenTwoColumnsIsReported() {
        Run tie = Run.withInput("reactant,product\nCCO,CC=O\n", "screen");
        assertEquals(2, tie.exitCode());
        assertTrue(tie.err().contains("--structure-column"), tie.err());
        Run named = Run.withInput("smiles,product\nCCO,CC=O\n", "screen");
        assertEquals(0, named.exitCode());
        assertTrue(named.err().contains("--structure-column"), named.err());
    }
}
