package org.entrosol.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses both pages as a reader would. Without a browser it is skipped, except in CI. */
class BrowserTest {
    private static final int WIDE = 1280;
    private static final int NARROW = 375;
    private static final String MARKUP = "<script>console.error(1)</script><img src=x>";
    private static final String LIBRARY = "c1ccc2cc3ccccc3cc2c1 " + MARKUP + "\n" + """
            CCO ethanol
            CCCCCCCCCCCCCCCCCCCCCCCCCCCCCC triacontane
            [Na+].[Cl-] salt
            CC(=O)Oc1ccccc1C(=O)O aspirin
            C1CC <b>broken</b>
            """;
    private static final String SHOWN_NAMES = "[...document.querySelectorAll('.explorer tbody tr')]"
            + ".filter(row => row.offsetHeight > 0).map(row => row.cells[1].textContent).join('|')";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path report;
    private static Path explanation;

    @BeforeAll
    static void start() throws Exception {
        Optional<Path> program = Browser.find();
        if (program.isEmpty()) {
            String reason = "no Chromium is on the PATH, and ENTROSOL_BROWSER names none";
            assertFalse(System.getenv().containsKey("CI"), reason);
            System.err.println("The browser test is skipped: " + reason);
            abort(reason);
        }
        String library =
                Files.writeString(folder.resolve("library.smi"), LIBRARY).toString();
        report = folder.resolve("deck.html");
        explanation = folder.resolve("why.html");
        assertEquals(0, Run.of("screen", library, "--report", report.toString()).exitCode());
        assertEquals(1, Run.of("explain", library, "-o", explanation.toString()).exitCode());
        browser = Browser.start(program.orElseThrow(), folder.resolve("profile"));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (browser != null) {
            browser.stop();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void bothPagesShowNamesAsTextAndFitTheWindow(int width) throws Exception {
        for (Path page : List.of(report, explanation)) {
            browser.open(page, width);
            assertTrue(browser.evaluate("document.body.innerText").contains(MARKUP));
            assertEquals("1,0", browser.evaluate("[document.scripts.length, document.images.length]"));
            assertEquals("true", browser.evaluate("document.querySelector('svg.picture').getBBox().width > 50"));
            assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
            assertQuiet(page);
        }
    }

    @Test
    void theTableSortsByValueWithEmptyCellsLast() throws Exception {
        browser.open(report, WIDE);
        browser.mouse(".explorer th.number button", true);
        assertEquals("triacontane|" + MARKUP + "|aspirin|ethanol|salt", browser.evaluate(SHOWN_NAMES));
        browser.mouse(".explorer th.number button", true);
        assertEquals("ethanol|aspirin|" + MARKUP + "|triacontane|salt", browser.evaluate(SHOWN_NAMES));
        assertQuiet(report);
    }

    @Test
    void filtersNarrowTheTableAndThePlot() throws Exception {
        browser.open(report, WIDE);
        browser.type("input[placeholder=from]", "-4");
        assertEquals("ethanol|aspirin", browser.evaluate(SHOWN_NAMES));
        browser.type("input[type=search]", "ASP");
        assertEquals("aspirin", browser.evaluate(SHOWN_NAMES));
        assertEquals("1 of 5 rows", browser.evaluate("document.querySelector('output').textContent"));
        assertEquals("1", browser.evaluate("document.querySelectorAll('.point:not([hidden])').length"));

        browser.open(report, WIDE);
        browser.evaluate("(menu => { menu.value = 'low'; menu.dispatchEvent(new Event('input', {bubbles: true})); })"
                + "(document.querySelector('select'))");
        assertEquals(MARKUP + "|triacontane", browser.evaluate(SHOWN_NAMES));
        assertQuiet(report);
    }

    @Test
    void aPointShowsItsStructureAndLeadsToItsRow() throws Exception {
        browser.open(report, WIDE);
        browser.mouse(".point", false);
        assertEquals("true", browser.evaluate("document.querySelector('.tip svg').getBoundingClientRect().width > 50"));
        assertTrue(browser.evaluate("document.querySelector('.tip').innerText").contains(MARKUP + "\nlog S"));
        browser.mouse(".point", true);
        assertEquals("record-1", browser.evaluate("document.querySelector('.chosen').id"));
        assertQuiet(report);
    }

    private static void assertQuiet(Path page) {
        assertEquals(List.of(), browser.errors());
        assertEquals(List.of(page.toUri().toString()), browser.requests());
    }
}
