package org.entrosol.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.entrosol.internal.read.InputFile;
import org.entrosol.internal.read.RawRecord;
import org.entrosol.internal.read.ReadOptions;
import org.entrosol.knime.SnippetEstimator;
import org.entrosol.packaged.KnimeHost.Snippet;
import org.entrosol.testing.Run;
import org.entrosol.testing.Screened;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnimeJarTest {
    private static final String ESTIMATOR = "final SnippetEstimator estimator = new SnippetEstimator();";
    private static final String ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O";

    private static KnimeHost host;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        host = new KnimeHost(folder);
    }

    @AfterAll
    static void close() throws IOException {
        host.close();
    }

    @Test
    void theHostKeepsItsOwnCdk() throws ReflectiveOperationException {
        Class<?> cdk = host.loader().loadClass("org.openscience.cdk.CDK");
        assertEquals("1.5.13", cdk.getMethod("getVersion").invoke(null));
    }

    @Test
    void everyClassIsUnderOurName() throws IOException {
        try (ZipFile jar = new ZipFile(KnimeHost.JAR.toFile())) {
            List<String> foreign = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") || name.matches("META-INF/services/.+"))
                    .filter(name -> !name.matches("org/entrosol/.*|META-INF/services/org\\.entrosol\\..*"))
                    .toList();
            assertEquals(List.of(), foreign);
        }
    }

    @Test
    void aSnippetTakesMissingCellsAndMeasurements() throws Exception {
        Snippet snippet = host.compile(ESTIMATOR, """
                var result = estimator.estimate(c_structure, "mp", c_other);
                Double out_mp = result.getDouble("mp_c");
                return result.getStatus() + " " + out_mp;
                """);
        assertEquals("ok 135.0", snippet.run(ASPIRIN, 135.0));
        assertTrue(snippet.run(ASPIRIN, null).toString().matches("ok \\d+\\.\\d+"));
        assertEquals("error null", snippet.run(null, null));
    }

    @Test
    void aSnippetAppliesACalibration() throws Exception {
        String file = Screened.CALIBRATION.toString();
        Snippet snippet = host.compile("", """
                SnippetEstimator estimator = new SnippetEstimator().withCalibration((String) c_other);
                return estimator.estimate(c_structure).getString("logs");
                """);
        String calibrated = Run.withInput(ASPIRIN, "screen", "--model", file, "--columns", "logs")
                .out();
        assertEquals(calibrated, "logs\n" + snippet.run(ASPIRIN, file) + "\n");
        assertNotEquals(snippet.run(ASPIRIN, null), snippet.run(ASPIRIN, file));
    }

    /** Odd files reach CDK's isotope and atom-type tables, which it finds by name. */
    @Test
    void movingCdkChangesNoResultOnAnyKindOfInput() throws Exception {
        Snippet snippet = host.compile(ESTIMATOR, "return estimator.estimate(c_structure).toString();");
        SnippetEstimator unmoved = new SnippetEstimator();
        int compared = 0;
        for (Path file : structureFiles()) {
            try (InputFile input = InputFile.open(file, ReadOptions.DETECT)) {
                for (RawRecord raw = input.next(); raw != null; raw = input.next(), compared++) {
                    String structure = raw.decode().structure();
                    assertEquals(unmoved.estimate(structure).toString(), snippet.run(structure, null), file::toString);
                }
            }
        }
        assertTrue(compared > 50);
    }

    private static List<Path> structureFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("test-molecules", "inputs"))) {
            return files.filter(file -> file.toString().matches(".*\\.(sdf|mol|smi)"))
                    .toList();
        }
    }
}
