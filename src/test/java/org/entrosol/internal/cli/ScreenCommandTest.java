package org.entrosol.internal.cli;

import static org.entrosol.testing.Screen.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenCommandTest {
    private static final String SMILES = "CCO ethanol\nC1CC broken\nc1ccccc1 benzene\nc1ccccc1C(=O)O benzoic\n";
    private static final String DEFAULTS =
            Columns.select("default").stream().map(Column::name).collect(Collectors.joining(","));

    @TempDir
    Path folder;

    @Test
    void everyRecordGivesOneRowAndTheSummaryCountsThem() {
        Run run = Run.withInput(SMILES, "screen", "--columns", "record,id,status,formula");
        assertEquals(
                "record,id,status,formula\n1,ethanol,ok,C2H6O\n2,broken,error,\n3,benzene,ok,C6H6\n4,benzoic,ok,C7H6O2\n",
                run.out());
        assertEquals(0, run.exitCode());
        assertTrue(run.err().contains("standard input, line 2: "), run.err());
        assertTrue(run.err().endsWith(" s: 3 ok, 1 failed\n"), run.err());
    }

    @Test
    void quietSaysNothingUnlessStrictMakesTheRunFail() {
        Run quiet = Run.withInput(SMILES, "screen", "--quiet");
        Run strict = Run.withInput(SMILES, "screen", "--quiet", "--strict");
        assertEquals("", quiet.err());
        assertEquals(1, strict.exitCode());
        assertEquals(1, strict.err().lines().count(), strict.err());
        assertEquals(quiet.out(), strict.out());
        assertEquals(0, Run.withInput("CCO\n", "screen", "--strict").exitCode());
    }

    @Test
    void onlyTheFirstFailuresAreListed() {
        Run run = Run.withInput("CCO\n" + "C1CC\n".repeat(300), "screen", "--input-format", "smi");
        assertEquals(7, run.err().lines().count(), run.err());
        assertTrue(run.err().contains("and 295 more failed"), run.err());
    }

    @Test
    void aTablesOwnColumnsStandInForOurs() {
        String table = "lot,smiles\n007,CCO\n";
        assertEquals(DEFAULTS, header(SMILES));
        assertEquals(DEFAULTS.replace("record,id,input_smiles", "lot,smiles"), header(table));
        assertEquals(DEFAULTS, header(table, "--keep-fields", "none"));
        assertEquals(header(table) + ",bp_c", header(table, "--columns", "default,bp_c"));
    }

    @Test
    void aPhAddsItsColumnToTheDefaultAlone() {
        assertEquals(DEFAULTS.replace("solvation_term", "solvation_term,logs_ph"), header(SMILES, "--ph", "7"));
        assertEquals("logs", header(SMILES, "--ph", "7", "--columns", "logs"));
    }

    @ParameterizedTest
    @CsvSource({
        "ds_fus_yalkowsky_j_mol_k, si, ds_fus_yalkowsky_j_mol_k, 56.5",
        "ds_fus_yalkowsky_j_mol_k, cal, ds_fus_yalkowsky_cal_mol_k, 13.5",
        "ds_fus_yalkowsky_cal_mol_k, si, ds_fus_yalkowsky_cal_mol_k, 13.5"
    })
    void aNameAlwaysStatesItsUnit(String asked, String units, String name, String value) {
        assertEquals(name + "\n" + value + "\n", screen("CCO\n", "--columns", asked, "--units", units));
    }

    @Test
    void passedRejectedAndFailedRowsAddUp() throws IOException {
        Path rejects = folder.resolve("rejects.tsv");
        Run run = Run.withInput(
                SMILES + "[Na+].[Cl-] salt\n",
                "screen",
                "--columns=id,status",
                "--where=rings = 0",
                "--rejects=" + rejects);
        assertEquals("id,status\nethanol,ok\n", run.out());
        assertEquals("id\tstatus\nbroken\terror\nbenzene\tok\nbenzoic\tok\nsalt\tok\n", Files.readString(rejects));
        assertTrue(run.err().contains("5 records"), run.err());
        assertTrue(run.err().endsWith("1 passed, 3 rejected (1 ionizable, 1 with no value), 1 failed\n"), run.err());
    }

    @Test
    void rejectsAloneTakesTheFailures() throws IOException {
        Path rejects = folder.resolve("rejects");
        assertEquals("record\n1\n3\n4\n", screen(SMILES, "--columns", "record", "--rejects", rejects.toString()));
        assertEquals("record\n2\n", Files.readString(rejects));
    }

    @Test
    void theReportSeesRejectedRowsAndStatesTheOptions() throws IOException {
        Path page = folder.resolve("deck.html");
        String out = screen(SMILES, "--columns=id", "--where=rings=0", "--temperature=37", "--report=" + page);
        assertEquals("id\nethanol\n", out);
        String html = Files.readString(page);
        assertTrue(html.contains("benzene") && html.contains("--temperature 37"));
    }

    @Test
    void theThreadCountChangesNothing() {
        StringBuilder library = new StringBuilder();
        for (int i = 0; i < 1500; i++) {
            library.append("C".repeat(1 + i % 9))
                    .append(i % 50 == 0 ? "(" : "O")
                    .append('\n');
        }
        String one = screen(library.toString(), "--threads", "1", "--input-format", "smi");
        assertEquals(1501, one.lines().count());
        assertEquals(one, screen(library.toString(), "--threads", "5", "--input-format", "smi"));
    }

    @Test
    void knimeChunksShareTheirColumnsEvenWhenEmpty() throws IOException {
        String names = "\"row ID\",\"Smiles\"\n";
        List<String> full = chunk(names + "\"Row0\",\"CCO\"\n\"Row1\",\n\"Row2\",\"C1CC\"\n");
        assertEquals(
                List.of("row ID", "Row0", "Row1", "Row2"),
                full.stream().map(line -> line.substring(0, line.indexOf(','))).toList());
        assertEquals(full.subList(0, 1), chunk(names));
    }

    @Test
    void knimeWithoutHeadersKeepsPositions() {
        String[] options = {"--input-format=csv", "--no-header", "--no-output-header", "--columns=status"};
        assertEquals("CCO,ok\n,error\nCCN,ok\n", screen("\"CCO\"\n\n\"CCN\"\n", options));
        assertEquals("", screen("", options));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--columns=logz",
                "--columns=",
                "--keep-fields=price",
                "--keep-fields=,",
                "--format=docx",
                "--prefix=<",
                "--where=field:price>1",
                "--output=out.xls",
                "--output=",
                "--rejects=-",
                "--report=/dev/stdout",
                "--threads=0"
            })
    void wrongUsageIsOneLineAndNoOutput(String option) {
        Run run = Run.withInput("name,smiles\nethanol,CCO\n", "screen", option);
        assertEquals(2, run.exitCode(), run.err());
        assertEquals(1, run.err().lines().count(), run.err());
        assertEquals("", run.out());
    }

    @Test
    void aMissingInputIsOneLineAndNoFile() {
        Path out = folder.resolve("out.csv");
        Run run = Run.of("screen", folder.resolve("absent.sdf").toString(), "-o", out.toString());
        assertEquals(1, run.exitCode());
        assertEquals(1, run.err().lines().count(), run.err());
        assertFalse(Files.exists(out));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--keep-fields=Prise", "--where=field:Prise>1", "--measured=mp=Prise"})
    void aFieldThatNoSdRecordHasIsReportedEvenWhenQuiet(String option) {
        Run run = Run.of("screen", "test-molecules/inputs/data-fields.sdf", "--quiet", option);
        assertEquals(0, run.exitCode());
        assertTrue(run.err().contains("has the field 'Prise'"), run.err());
    }

    private List<String> chunk(String table) throws IOException {
        Path in = Files.writeString(folder.resolve("port0.csv"), table);
        Path out = Files.writeString(folder.resolve("out.csv"), "an old output\n".repeat(99));
        assertEquals(0, Run.of("screen", in.toString(), "-o", out.toString()).exitCode());
        return Files.readAllLines(out);
    }

    private static String header(String input, String... options) {
        return screen(input, options).lines().findFirst().orElseThrow();
    }
}
