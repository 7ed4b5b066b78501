package org.entrosol.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.entrosol.internal.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagePiecesTest {
    @Test
    void textAndAttributesAreEscaped() {
        assertEquals(
                "<p title=\"&quot;&gt;\">&lt;b&gt;&amp;amp; </p>",
                new Html().element("p", "<b>&amp;\0", "title", "\">").toString());
    }

    @ParameterizedTest
    @CsvSource({"-7.3, 0.6, -8, 1, 1", "0, 1234, 0, 1400, 200", "-3.1, 0, -3.5, 0, 0.5", "2, 2, 2, 3, 0.2"})
    void anAxisCoversItsRangeInRoundSteps(double low, double high, double min, double max, double step) {
        Axis axis = Axis.covering("", low, high);
        assertEquals(min, axis.min(), 1e-9);
        assertEquals(max, axis.max(), 1e-9);
        assertEquals(step, axis.step(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "1, <1%", "500, 50%", "999, >99%", "1000, 100%"})
    void aShareIsAllOrNothingOnlyIfThatIsExact(long part, String text) {
        assertEquals(text, Words.percent(part, 1000));
    }

    @ParameterizedTest
    @CsvSource({
        "melts at -5.0 deg C, melts at −5.0 °C",
        "2 * dS_fus - 1, 2 × ΔS_fus − 1",
        "Cl(-) by --gamma, Cl(−) by --gamma"
    })
    void asciiIsTypeset(String ascii, String text) {
        assertEquals(text, Words.typeset(ascii));
    }

    @Test
    void picturesCanShareAPageAndFallBackToText() {
        Depictor depictor = new Depictor();
        String picture = depictor.smiles("C[C@H](N)C(=O)O").toString();
        assertEquals(depictor.warning().isEmpty(), picture.startsWith("<svg "), picture);
        assertEquals(
                depictor.warning().isEmpty(),
                depictor.smiles("[NH3]->[Pt]").toString().startsWith("<svg "));
        assertFalse(picture.contains(" id=") || picture.contains("http"), picture);
        assertEquals(
                "<code class=\"picture\">&lt;C</code>", depictor.smiles("<C").toString());
    }

    @Test
    void aRuntimeThatCannotDrawSaysSoAndStillWritesThePage(@TempDir Path folder) throws Exception {
        String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");
        Path page = folder.resolve("why.html");
        Process process = new ProcessBuilder(
                        java,
                        "--limit-modules=java.base",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "explain",
                        "CCO",
                        "-o",
                        page.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        assertTrue(said.contains("structures are not drawn") && !said.contains("\tat "), said);
        assertTrue(Files.readString(page).contains("Solubility by term"));
    }
}
