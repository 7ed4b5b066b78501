package org.entrosol.internal.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.entrosol.internal.calibrate.Observation.Relation;
import org.entrosol.internal.estimate.Quantity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fixture is a file as the first release wrote it, from made-up values. Never rewrite it: users have such files. */
class CalibrationFileTest {
    private static final Path FIXTURE = Path.of("src/test/resources/org/entrosol/internal/calibrate/version-1.json");

    @TempDir
    Path folder;

    /** The fixture as this release would write it. */
    private String current;

    @BeforeEach
    void refitFixture() throws IOException {
        current = text(new Calibrator(CalibrationReader.readDataset(FIXTURE)).calibration());
    }

    @Test
    void versionOneKeepsItsMeaning() {
        Calibration calibration = CalibrationReader.read(FIXTURE);
        Dataset dataset = calibration.dataset();
        assertEquals(37, dataset.temperatureC());
        assertTrue(dataset.intrinsic());
        assertEquals(20, dataset.measurements().get(Property.MP_C).size());
        Measurement salt = new Measurement(
                "NCCc1ccccc1.Cl",
                new Observation(Relation.AT_LEAST, -3),
                Map.of(Quantity.MP, Observation.exact(220), Quantity.LOGP, new Observation(Relation.AT_MOST, 2)));
        assertEquals(salt, dataset.measurements().get(Property.LOGS).get(0));
        assertEquals("14a2eda4", calibration.version());
    }

    @Test
    void versionOneStillPredictsItsAssay() {
        // The values lie about 2 log units and 80 degrees off, more than any retraining will move an estimate.
        Entrosol calibrated =
                Entrosol.builder().temperatureCelsius(37).calibration(FIXTURE).build();
        Map<Property, List<Measurement>> rows =
                CalibrationReader.readDataset(FIXTURE).measurements();
        for (Property property : Property.values()) {
            double bias = rows.get(property).stream()
                    .mapToDouble(row -> {
                        Estimate estimate = calibrated.estimate(row.smiles());
                        return row.observed()
                                .error(estimate.get(property == Property.LOGS ? Columns.LOGS : Columns.MP)
                                        .orElseThrow());
                    })
                    .average()
                    .orElseThrow();
            assertEquals(0, bias, property == Property.LOGS ? 0.3 : 15);
        }
    }

    @Test
    void aFileReadsBackToTheSameBytes() throws IOException {
        assertEquals(current, text(load(current)));
    }

    @Test
    void aFitThatStillHoldsIsNotMadeAgain() throws IOException {
        Fit planted = new Fit(Fit.Kind.OFFSET, new double[] {0.25}, Fit.Limits.NONE, Interval.OWN);
        String stored = text(new Calibration(
                CalibrationReader.readDataset(FIXTURE), Map.of(Property.LOGS, planted, Property.MP_C, planted)));
        assertEquals(stored, text(load("\uFEFF" + stored.replace("\n", "\r\n").replace("37.0", "37"))));
        assertEquals(current, text(load(stored.replaceFirst("\"model\": \"\\w+\"", "\"model\": \"other\""))));
        assertEquals(current, text(load(stored.replaceFirst("\"method\": \\d+", "\"method\": 0"))));
        assertEquals(current, text(load(stored.replace("[0.25]", "[0.35]"))));
    }

    @Test
    void membersOfLaterReleasesAreIgnored() throws IOException {
        String later = current.substring(0, current.indexOf("\"fit\"")) + "\"fit\": [1, {}], \"extra\": {\"a\": null}}";
        assertEquals(current, text(load(later)));
    }

    @Test
    void structuresThatCannotBeEstimatedAreLeftOutOfARefit() throws IOException {
        String more = "{\"smiles\":\"C(C\",\"relation\":\"=\",\"value\":1},"
                + "{\"smiles\":\"[Na+].[Cl-]\",\"relation\":\"=\",\"value\":1},";
        Calibration edited = load(current.replace("\"logs\": [", "\"logs\": [" + more));
        assertNotEquals(load(current).version(), edited.version());
        assertEquals(weights(current), weights(text(edited)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format_version": 1   | "format_version": 2   | from a newer release
            "format_version": 1   | "format_version": "a" | format_version is not a number
            entrosol-calibration  | something-else        | not written by entrosol calibrate
            "intrinsic"           | "intrinsik"           | conditions.intrinsic is missing
            "measurements"        | "measurments"         | holds no measurements
            "relation":">"        | "relation":"?"        | measurements.mp_c[4].relation is not
            "value":-3.0          | "value":1e999         | measurements.logs[0].value is out of range
            "as_drawn"            | "intrinsic"           | cannot be read as JSON at line
            "conditions": {       | "conditions": {{      | cannot be read as JSON at line 5
            """)
    void aFaultIsNamed(String good, String bad, String message) {
        assertTrue(current.contains(good));
        String actual = assertThrows(UncheckedIOException.class, () -> load(current.replace(good, bad)))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void randomDamageGivesOneLineOrAUsableCalibration() throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 150; trial++) {
            int at = random.nextInt(current.length());
            String rest = trial % 2 == 0 ? "" : (char) random.nextInt(128) + current.substring(at + 1);
            try {
                assertEquals(8, load(current.substring(0, at) + rest).version().length());
            } catch (UncheckedIOException e) {
                assertTrue(e.getMessage().matches("cannot use the calibration [^\"\n]+"), e.getMessage());
            }
        }
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        for (Path path : List.of(folder, folder.resolve("none.json"))) {
            String message = assertThrows(
                            UncheckedIOException.class,
                            () -> Entrosol.builder().calibration(path).build())
                    .getMessage();
            assertTrue(message.endsWith(path.equals(folder) ? "it is a folder" : "there is no such file"), message);
        }
    }

    private Calibration load(String json) throws IOException {
        return CalibrationReader.read(Files.writeString(folder.resolve("ours.json"), json));
    }

    private static List<String> weights(String json) {
        return json.lines().filter(line -> line.contains("weights")).toList();
    }

    private static String text(Calibration calibration) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CalibrationWriter.write(calibration, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
