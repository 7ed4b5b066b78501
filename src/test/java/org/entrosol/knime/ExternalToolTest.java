package org.entrosol.knime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imitates KNIME's two External Tool nodes, with the arguments that docs/knime.md gives for them. */
class ExternalToolTest {
    private static final String TABLE = "screen %inFile% -o %outFile% --header --structure-column 2 --keep-fields 1"
            + " --columns status,message,flags,solubility --raw-text --quiet";
    private static final String SD =
            "screen %inFile% -o %outFile% --columns id,status,message,flags,solubility --raw-text --quiet";
    private static final String CLASSIC =
            "screen %inFile% -o %outFile% --no-header --structure-column 1 --keep-fields none --raw-text --quiet";
    private static final String HEADER = "\"row ID\",\"Molecule\"\n";

    @TempDir
    private Path folder;

    /** Runs one chunk. Splitting comes first, as in the Labs node, so that a path may hold a space. */
    private List<List<String>> run(String arguments, String extension, String chunk) throws IOException {
        Path in = Files.createDirectories(folder.resolve("input")).resolve("port0" + extension);
        Path out = Files.createDirectories(folder.resolve("output")).resolve("port0.csv");
        Files.writeString(in, chunk);
        Files.writeString(out, "left,from\nan,earlier run\n".repeat(100));
        Run run = Run.of(Pattern.compile(" ")
                .splitAsStream(arguments)
                .map(word -> word.replace("%inFile%", in.toString()).replace("%outFile%", out.toString()))
                .toArray(String[]::new));
        assertEquals(new Run(0, "", ""), run);
        return Files.readAllLines(out, StandardCharsets.US_ASCII).stream()
                .map(ExternalToolTest::cells)
                .toList();
    }

    /** Reads a line as KNIME does: a quote has no escape, and a bare empty cell is missing. */
    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        for (String cell : line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)) {
            String text = cell.replaceFirst("^\"(.*)\"$", "$1");
            assertFalse(text.contains("\""), line);
            cells.add(cell.isEmpty() ? null : text);
        }
        return cells;
    }

    private static List<String> column(List<List<String>> table, String name) {
        int index = table.get(0).indexOf(name);
        return table.stream().skip(1).map(row -> row.get(index)).toList();
    }

    private static List<String> rowIds(List<List<String>> table) {
        return table.stream().skip(1).map(row -> row.get(0)).toList();
    }

    @Test
    void theDocsGiveTheseArguments() throws IOException {
        String docs = Files.readString(Path.of("docs/knime.md"));
        assertTrue(docs.contains(TABLE) && docs.contains(SD));
        assertTrue(docs.contains(CLASSIC.replace("%inFile%", "/tmp/in.csv").replace("%outFile%", "/tmp/out.csv")));
    }

    @Test
    void labsGetsItsRowIdsFirstAndInOrder() throws IOException {
        List<List<String>> table = run(TABLE, ".csv", HEADER + """
                "Row7","CCN"
                "-1",
                "007","C1CC"
                "CCO","C/C=C\\C"
                "a, b","caf\u00e9"
                """);
        assertEquals(List.of("Row7", "-1", "007", "CCO", "a, b"), rowIds(table));
        assertEquals(List.of("ok", "error", "error", "ok", "error"), column(table, "status"));
        assertNull(column(table, "logs").get(1));
    }

    @Test
    void everyChunkHasTheSameColumns() throws IOException {
        List<String> header = run(TABLE, ".csv", HEADER + "\"Row0\",\"CCO\"\n").get(0);
        assertEquals(List.of(header), run(TABLE, ".csv", HEADER));
        for (String cell : List.of("\"[Na+].[Cl-]\"", "\"no structure\"", "")) {
            List<List<String>> table = run(TABLE, ".csv", HEADER + "\"Row0\"," + cell + "\n");
            assertEquals(header, table.get(0));
            assertEquals(List.of("Row0"), rowIds(table));
            assertEquals(header.size(), table.get(1).size());
        }
    }

    @Test
    void inAnSdChunkTheTitleIsTheRowId() throws IOException {
        String[] drugs = Files.readString(Path.of("test-molecules/drugs.sdf")).split("(?<=\\$\\$\\$\\$\n)");
        String chunk = drugs[0].replaceFirst(".*", "Row0") + "Row1\n\n\nbroken\nM  END\n$$$$\n"
                + drugs[1].replaceFirst(".*", "Row2");
        List<List<String>> table = run(SD, ".sdf", chunk);
        assertEquals(List.of("Row0", "Row1", "Row2"), rowIds(table));
        assertEquals(List.of("ok", "error", "ok"), column(table, "status"));
        assertEquals(List.of(table.get(0)), run(SD, ".sdf", ""));
    }

    @Test
    void theClassicNodeKeepsPositionsWithNoHeaderOrRowId() throws IOException {
        List<List<String>> table = run(CLASSIC, ".csv", "\n\"CCO\"\n\n\"C1CC\"\n\"c1ccccc1\"\n\n");
        assertEquals(List.of("error", "ok", "error", "error", "ok", "error"), column(table, "status"));
        assertEquals(List.of(table.get(0)), run(CLASSIC, ".csv", ""));
    }

    /** KNIME guesses a column's type from its cells, and chunks whose guesses differ cannot be joined. */
    @Test
    void everyRealNumberHasADecimalPoint() throws IOException {
        String extremes = "\"CO\"\n\"" + "C".repeat(60) + "\"\n\"OCC(O)CO\"\n\"c1ccccc1\"\n\"[Cl-]\"\n";
        List<List<String>> table = run(CLASSIC + " --columns all", ".csv", extremes);
        for (Column<?> real : Columns.all()) {
            for (String cell : real.type() == Double.class ? column(table, real.name()) : List.<String>of()) {
                assertTrue(cell == null || cell.matches("-?\\d+\\.\\d+([eE][-+]?\\d+)?"), real + ": " + cell);
            }
        }
    }
}
