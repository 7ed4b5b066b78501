package org.entrosol.spark;

import static org.entrosol.spark.LocalSpark.SESSION;
import static org.entrosol.spark.LocalSpark.assertSameAsScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.entrosol.testing.Run;
import org.entrosol.testing.Screened;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenJobTest {
    private static final String DRUGS = "test-molecules/drugs.sdf";
    private static final String PART_BYTES = "spark.sql.files.maxPartitionBytes";

    @TempDir
    private Path folder;

    private Path output;

    @BeforeEach
    void nameTheOutput() {
        output = folder.resolve("out");
    }

    private Run run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = ScreenJob.run(
                Stream.concat(Stream.of(args), Stream.of("-o", output.toString()))
                        .toArray(String[]::new),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Run(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private Dataset<Row> screen(String... args) {
        Run run = run(args);
        SESSION.conf().unset(PART_BYTES);
        assertEquals(0, run.exitCode(), run.err());
        return SESSION.read().parquet(output.toString());
    }

    private static List<Row> inOrder(Dataset<Row> frame) {
        return frame.orderBy("file", "offset").collectAsList();
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private void assertRefused(int exitCode, String cause, Run run) {
        assertEquals(exitCode, run.exitCode(), run.err());
        assertTrue(run.err().contains(cause), run.err());
        assertEquals(1, run.err().lines().count(), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "drugs.sdf, 20k",
        "inputs/bad-record-in-middle.sdf, 700",
        "inputs/bom-crlf.sdf, 400",
        "inputs/bad-smiles.smi, 60",
        "inputs/header-and-columns.smi, 20"
    })
    void aDividedFileGivesTheRowsOfScreen(String name, String partBytes) {
        String file = "test-molecules/" + name;
        SESSION.conf().set(PART_BYTES, partBytes);
        Dataset<Row> frame = screen(file, "--columns", "all");
        assertTrue(frame.inputFiles().length > 1, "several tasks wrote");
        assertSameAsScreen(Screened.rows(file, "--columns", "all"), inOrder(frame));
    }

    @Test
    void aFolderOfCompressedAndEmptyFilesIsRead() throws IOException {
        Path library = Files.createDirectory(folder.resolve("the library"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(library.resolve("drugs.sdf.gz")))) {
            Files.copy(Path.of(DRUGS), out);
        }
        SESSION.conf().set(PART_BYTES, "1k");
        Files.createFile(library.resolve("none.smi"));
        Files.writeString(library.resolve("_README"), "not a structure");
        assertSameAsScreen(Screened.rows(DRUGS), inOrder(screen(library.toString())));
    }

    @Test
    void aTableWithMolblocksInItsCellsStaysWhole() {
        String file = "test-molecules/inputs/molblock-cell.csv";
        SESSION.conf().set(PART_BYTES, "100");
        List<Row> rows = inOrder(screen(file, "--keep-fields", "none"));
        assertSameAsScreen(Screened.rows(file, "--keep-fields", "none"), rows);
    }

    @Test
    void tablesKeepTheirColumnsAsTextAndGiveMeasurements() throws IOException {
        write("a.csv", "code;smiles;Melts;note;Note;file\n007;CC(=O)Oc1ccccc1C(=O)O;135,5;x;y;z\n");
        write("b.csv", "SMILES,lot\nC1CC,9\n");
        Dataset<Row> frame = screen(folder + "/*.csv", "--measured", "mp=Melts", "--columns", "status,mp_c");
        assertEquals(
                List.of(
                        "entrosol_file",
                        "offset",
                        "code",
                        "smiles",
                        "Melts",
                        "note",
                        "Note_2",
                        "file",
                        "lot",
                        "status",
                        "mp_c"),
                List.of(frame.columns()));
        List<Row> rows =
                frame.orderBy("entrosol_file").drop("entrosol_file", "offset").collectAsList();
        assertEquals(
                "[007,CC(=O)Oc1ccccc1C(=O)O,135,5,x,y,z,null,ok,135.5]",
                rows.get(0).toString());
        assertEquals("[null,C1CC,null,null,null,null,9,error,null]", rows.get(1).toString());
    }

    @Test
    void anSdFieldIsKeptOnRequest() throws IOException {
        String record = Files.readString(Path.of(DRUGS)).split("M  END\n")[0] + "M  END\n";
        String file = write("lots.sdf", record + "> <LOT>\n0012\n\n$$$$\n" + record + "$$$$\n");
        List<Row> rows = inOrder(screen(file, "--keep-fields", "LOT"));
        assertEquals(
                Arrays.asList("0012", null),
                rows.stream().map(row -> row.getAs("LOT")).toList());
    }

    @Test
    void parquetKeepsItsTypes() throws IOException {
        String library = folder.resolve("library").toString();
        SESSION.sql("SELECT * FROM VALUES (1, 'CCO'), (2, 'C1CC'), (3, 'c1ccccc1') AS t(lot, Canonical_SMILES)")
                .write()
                .parquet(library);
        List<Row> rows = screen(library).orderBy("lot").collectAsList();
        assertEquals(3, rows.get(2).<Integer>getAs("lot"));
        assertSameAsScreen(Screened.rows(write("same.smi", "CCO\nC1CC\nc1ccccc1\n")), rows);
    }

    @Test
    void anAmbiguousParquetFileNamesTheOption() {
        String library = folder.resolve("library").toString();
        SESSION.sql("SELECT 'CCO' AS smiles, 'CC' AS scaffold_smiles").write().parquet(library);
        assertRefused(2, "--structure-column", run(library));
        assertRefused(2, "Parquet", run(library, DRUGS));
        assertEquals(
                "C2H6",
                screen(library, "--structure-column", "scaffold_smiles").first().getAs("formula"));
    }

    @Test
    void aRunThatCannotStartSaysWhyInOneLine() throws IOException {
        String table = write("a.csv", "smiles,name\nCCO,ethanol\n");
        assertRefused(1, "no such file", run("no-such.sdf"));
        assertRefused(1, "workbook", run(write("a.xlsx", "PK\3\4")));
        assertRefused(2, "unknown column", run(table, "--columns", "log_s"));
        assertRefused(2, "Melts", run(table, "--measured", "mp=Melts"));
        assertRefused(2, "name the fields", run(DRUGS, "--keep-fields", "all"));
        assertRefused(2, "14", run(table, "--ph", "15"));
        assertRefused(2, "--colums", run(table, "--colums"));
        assertFalse(Files.exists(output));

        Files.createDirectory(output);
        assertRefused(1, "exists", run(table));
    }

    @Test
    void aFileThatBreaksOffFailsTheJobAndLeavesNoOutput() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Files.readString(Path.of(DRUGS)).repeat(20).getBytes(StandardCharsets.UTF_8));
        }
        Path cut = Files.write(folder.resolve("cut.sdf.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 100));
        assertRefused(1, "truncated", run(cut.toString()));
        assertFalse(Files.exists(output.resolve("_SUCCESS")));
    }

    @Test
    void theHelpHasAnExample() {
        assertTrue(run("--help").out().contains("Example:"));
    }
}
