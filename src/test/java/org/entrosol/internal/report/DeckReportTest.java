package org.entrosol.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeckReportTest {
    @TempDir
    Path folder;

    @Test
    void statisticsCoverEveryRecordAndTheTableAStatedNumber() throws IOException {
        String library = "CO\n".repeat(1500) + "CCCCCCCCCCCCCCCCCCCC wax\n" + "CCCCO\n".repeat(1000);
        String page = report(library, "--threads", "1");

        assertTrue(page.contains("<dt>Records</dt><dd>2,501</dd>"));
        assertTrue(page.contains("<dt>Median log S</dt><dd>" + Words.minus(logS("CO")) + "</dd>"));
        assertTrue(page.contains("middle half " + Words.minus(logS("CCCCO")) + " to "));
        assertTrue(page.contains("<dt>Low solubility</dt><dd>&lt;1%</dd>"));
        assertEquals(
                2501,
                numbers(page, ": ([\\d,]+) (?:low|moderate|high)</title>")
                        .mapToInt(n -> n)
                        .sum());

        assertTrue(page.contains("The table holds 500 of the 2,501 compounds"));
        List<Integer> shown = numbers(page, "<tr id=\"record-(\\d+)\"").toList();
        assertEquals(Selection.MOST_ROWS, shown.size());
        assertTrue(shown.contains(1501), "the least soluble is shown");
        assertTrue(shown.stream().filter(record -> record > 2000).count() > 50, "the sample reaches the end");
        assertEquals(page, report(library, "--threads", "3"));
    }

    @Test
    void failuresAreGroupedByCauseWhateverTheirPlace() throws IOException {
        String page = report("CCO\nC1CC first\nCCCC2CC\nCCC3C\nC(C)(C)(C)(C)C\n");
        assertEquals(List.of(3, 1), numbers(page, "<summary><b>(\\d+)</b>").toList());
        assertTrue(page.contains("<li>first — standard input, line 2: "), page);
    }

    @Test
    void rejectedRowsAreCountedAndMarked() throws IOException {
        String page = report("CCO\nCCCCCCCCCCCC\nC1CC\n", "--where", "logs > -2");
        assertTrue(page.contains("<dt>Passed the filter</dt><dd>1</dd><dd class=\"note\">1 rejected</dd>"));
        assertTrue(page.contains(">rejected</td>") && page.contains(">passed</td>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smiles\n", "CCO\n", "C1CC\n", "[Na+].[Cl-]\n"})
    void aRunWithLittleToShowStillHasAPage(String input) throws IOException {
        String page = report(input);
        assertTrue(page.contains("<dt>Records</dt>"));
        assertFalse(page.substring(0, page.indexOf("<script")).contains("NaN"));
    }

    private String report(String input, String... options) throws IOException {
        Path page = folder.resolve("deck.html");
        Stream<String> command = Stream.of("screen", "--report", page.toString());
        Run run =
                Run.withInput(input, Stream.concat(command, Stream.of(options)).toArray(String[]::new));
        assertEquals(0, run.exitCode(), run.err());
        return Files.readString(page);
    }

    private static String logS(String smiles) {
        return Run.withInput(smiles, "screen", "--columns", "logs", "--no-output-header")
                .out()
                .strip();
    }

    private static Stream<Integer> numbers(String page, String pattern) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> Integer.valueOf(match.group(1).replace(",", "")));
    }
}
