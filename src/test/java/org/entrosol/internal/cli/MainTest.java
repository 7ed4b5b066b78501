package org.entrosol.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.entrosol.Columns;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    static List<String> commands() {
        return Main.COMMANDS;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandIsListedAndItsHelpHasAnExample(String command) {
        assertTrue(Run.of("--help").out().contains("\n  " + command + " "));
        Run help = Run.of(command, "--help");
        assertEquals(0, help.exitCode());
        assertTrue(help.out().matches("(?s).*Examples?:.*entrosol " + command + ".*"), help.out());
        assertEquals(help, Run.of("help", command));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scren | 2 | did you mean screen
            estimate CCO --colums logs | 2 | --columns
            estimate CCO --columns logss | 2 | did you mean logs
            estimate CCO --temperature warm | 2 | --temperature
            estimate CCO --ph NaN | 2 | --ph takes a number
            estimate CCO --ph 15 | 2 | between 0 and 14
            screen --threads 0 | 2 | --threads
            screen --measured colour=X | 2 | unknown measurement
            screen --delimiter ;; | 2 | --delimiter
            screen - - | 2 | only once
            screen absent.sdf | 1 | absent.sdf
            estimate absent.mol | 1 | absent.mol
            """)
    void aMistakeGetsOneLineAndItsExitCode(String line, int exitCode, String cause) {
        Run run = Run.withInput("CCO\n", line.split(" "));
        assertEquals(exitCode, run.exitCode(), run.err());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains(cause), run.err());
    }

    @ParameterizedTest
    @CsvSource({"estimate, CCO", "explain, CCO", "screen, test-molecules/inputs/salts.smi"})
    void aLineWithNoOptionGetsTheDefaultsThatTheParserGives(String command, String operand) {
        Run plain = Run.of(command, operand);
        assertEquals(0, plain.exitCode(), plain.err());
        assertEquals(Run.of(command, "--", operand).out(), plain.out());
    }

    @Test
    void aMeasuredFieldMustBeAColumnOfTheTable() {
        Run run = Run.withInput("smiles,melting\nCCO,-114\n", "screen", "--measured", "mp=meltng");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("did you mean melting"), run.err());
    }

    @Test
    void aRecordsOwnMeasurementComesBeforeTheOption() {
        String table = "smiles,\"mp, C\"\nCCO,-114\nCCO,\n";
        Run run = Run.withInput(
                table, "screen", "--measured", "mp=MP, C", "--mp", "-100", "--columns=mp_c", "--keep-fields=none");
        assertEquals("mp_c\n-114.0\n-100.0\n", run.out());
    }

    @Test
    void columnsListsEveryColumnInTheUnitsAskedFor() {
        List<String> rows = Run.of("columns", "--format", "tsv", "--units", "cal")
                .out()
                .lines()
                .toList();
        assertEquals(Columns.all().size() + 1, rows.size());
        assertTrue(rows.stream().anyMatch(row -> row.startsWith("dg_hyd_kcal_mol\tfitted\tfalse\tkcal/mol\t")));
    }

    @Test
    void ourDescriptionsSuitKnimesReader() {
        String text = Run.of("columns").out() + Run.of("columns", "--flags").out();
        assertTrue(text.contains("salt_stripped") && text.contains("measured_mp"));
        assertTrue(text.chars().allMatch(c -> c < 128 && c != '"'));
    }
}
