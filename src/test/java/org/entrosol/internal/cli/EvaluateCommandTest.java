package org.entrosol.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.entrosol.testing.Analogues;
import org.entrosol.testing.Analogues.Analogue;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
    private static final String UNTIDY = """
            smiles,name,Sol,MP
            c1ccccc1O,phenol,>200,41
            c1ccc2ccccc2c1,<script>alert(1)</script>,250,80
            c1ccc2cc3ccccc3cc2c1,anthracene,<1,216
            NCCc1ccccc1.Cl,salt,>200,220
            CC(C,broken,5,5
            CCCCCCO,blank,,n/a
            CCCCCCCO,words,cloudy,dec.
            CCCCCCCCO,negative,-3,-15
            [Na+].[Cl-],table salt,>200,801
            """;

    @TempDir
    Path folder;

    @Test
    void aKnownOffsetIsTheBiasAndTheError() {
        String assay = table(each -> Math.pow(10, each.logS() - 0.1 + 6));
        Run run = evaluate(assay, "--observed logs=y --observed-unit uM --format csv");
        assertTrue(run.out().contains("\nlogs,all,30,0.1000,0.1000,0.1000,1.0000,1.0000,"), run.out());
        assertEquals("entrosol: logs: 30 rows: 30 used, 0 left out.", run.err().strip());
        assertEquals(
                run.out(),
                evaluate(assay, "--observed solubility_um=Y --format csv").out());
    }

    @Test
    void aColumnIsScoredInTheUnitsOfItsName() {
        String screened = Run.withInput(table(each -> 0), "screen", "--columns", "s_gas_j_mol_k", "--units", "cal")
                .out();
        Run run = evaluate(screened, "--observed s_gas_cal_mol_k=s_gas_cal_mol_k --format tsv");
        assertTrue(run.out().contains("s_gas_cal_mol_k\tall\t30\t0.0000\t"), run.out());
    }

    @Test
    void everyRowIsAccountedFor() {
        Run run = evaluate(UNTIDY, "--observed logs=Sol,mp_c=MP --observed-unit uM");
        assertEquals(0, run.exitCode(), run.err());
        for (String expected : new String[] {
            "9 rows: 4 used (1 exact, 3 censored: 1 below and 2 above a bound), 5 left out.",
            "1 could not be estimated",
            "1 without a measured value",
            "record 7 (words): 'cloudy': it is not a number",
            "record 8 (negative): '-3': it cannot be a solubility in uM",
            "1 without an estimate",
            "In 1 row a salt, solvate or mixture is compared with its parent",
            "9 rows: 4 used, 5 left out.",
            "1 measured on a salt",
            "Worst outliers"
        }) {
            assertTrue(run.out().contains(expected), expected + " in " + run.out());
        }
    }

    @Test
    void theExtensionChoosesJsonWhichListsEveryRowLeftOut() throws IOException {
        Path scores = folder.resolve("scores.json");
        Run.withInput(UNTIDY, "evaluate", "--observed", "solubility_um=Sol", "-o", scores.toString());
        String json = Files.readString(scores);
        assertTrue(json.contains("\"censored_above\": 2") && json.contains("\"spearman\": null"), json);
        assertEquals(5, json.lines().filter(line -> line.contains("\"reason\"")).count());
    }

    @Test
    void theReportPlotsEachRowAndKeepsTextAsText() throws IOException {
        Path page = folder.resolve("parity.html");
        Run.withInput(UNTIDY, "evaluate", "--observed", "mp_c=MP", "--report", page.toString());
        String html = Files.readString(page);
        assertEquals(4, html.split("data-row=\"mp_c-", -1).length - 1);
        assertTrue(html.contains("&lt;script&gt;alert(1)"));
        assertFalse(html.contains("<script>alert"));
    }

    @Test
    void aColumnThatIsReplacedByItsMeasurementIsPointedOut() {
        Run run = evaluate(table(Analogue::mpC), "--observed mp_c=y --measured mp=y");
        assertTrue(run.out().contains("In 30 rows --measured replaces mp_c itself"), run.out());
    }

    @Test
    void aSuspectUnitOrSignIsPointedOut() {
        String kelvin =
                evaluate(table(each -> each.mpC() + 273), "--observed mp_c=y").out();
        assertTrue(kelvin.contains("Check that the values are in deg C"), kelvin);
        String inverted =
                evaluate(table(each -> -9 - each.logS()), "--observed logs=y").out();
        assertTrue(inverted.contains("Check the field and its sign"), inverted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --observed logs=Sol                        | 2 | state their unit with --observed-unit
            --observed logs=Sool                       | 2 | did you mean Sol?
            --observed Sol=logs                        | 2 | our column and then your field
            --observed Sol                             | 2 | takes NAME=FIELD
            --observed flags=Sol                       | 2 | is not a number
            --observed mp=MP --observed mp_c=Sol       | 2 | names mp_c twice
            --observed logs=Sol --observed-unit ppm    | 2 | takes one of
            --observed mp_c=MP --observed-unit uM      | 2 | is for solubilities
            --observed logs_ph=Sol                     | 2 | needs --ph
            --observed s_gas_j_mol_k=MP --units cal    | 2 | name the column s_gas_cal_mol_k
            --observed logs=name                       | 1 | nothing to use in 'name'
            --observed mp_c=MP --model no-such.json    | 1 | there is no such file
            """)
    void aMistakeGetsOneLine(String options, int exitCode, String message) {
        Run run = evaluate(UNTIDY, options);
        assertEquals(exitCode, run.exitCode(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message) && run.err().lines().count() == 1, run.err());
    }

    @Test
    void aFieldThatNoSdRecordHasIsWrongUsage() {
        Run run = Run.of("evaluate", "test-molecules/drugs.sdf", "--observed", "logs=Nothing");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("no record has the field 'Nothing'"), run.err());
    }

    private static String table(Function<Analogue, Number> value) {
        return Analogues.range(0, 30).stream()
                .map(each -> each.smiles() + "," + value.apply(each))
                .collect(Collectors.joining("\n", "smiles,y\n", "\n"));
    }

    private static Run evaluate(String input, String options) {
        return Run.withInput(input, ("evaluate " + options).split(" "));
    }
}
