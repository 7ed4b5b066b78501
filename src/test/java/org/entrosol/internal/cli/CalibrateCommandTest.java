package org.entrosol.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.entrosol.Measurements;
import org.entrosol.testing.Analogues;
import org.entrosol.testing.Analogues.Analogue;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateCommandTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void nameModel() {
        model = folder.resolve("ours.json");
    }

    @Test
    void aCalibrationLowersTheErrorOfNewCompounds() {
        Run run = calibrate(assay(0, 200), "--observed logs=shifted");
        assertTrue(run.out().contains("effects of substructures"), run.out());
        assertTrue(run.out().contains("It contains your structures"), run.out());
        String before = Run.withInput(assay(200, 400), "evaluate", "--observed", "logs=shifted", "--format", "csv")
                .out();
        Run after = evaluate(assay(200, 400));
        assertTrue(rmse(after.out()) < 0.3 * rmse(before), after.out());
        assertFalse(after.err().contains("was fitted on"), after.err());
    }

    @Test
    void evaluateSaysWhichRowsTheCalibrationHasSeen() {
        calibrate(assay(0, 20), "--observed logs=shifted");
        Run run = evaluate(assay(15, 45));
        assertTrue(run.err().contains("fitted on the structures of 5 of these 30 rows"), run.err());
        assertTrue(run.out().contains("\nlogs,new,25,"), run.out());
    }

    @Test
    void withNothingToLearnItSaysSoAndLeavesTheEstimates() {
        assertTrue(calibrate(assay(0, 100), "--observed logs=same").out().contains("cannot improve"));
        Analogue other = Analogues.range(100, 101).get(0);
        Estimate estimate = Entrosol.builder().calibration(model).build().estimate(other.smiles());
        assertEquals(other.logS(), estimate.get(Columns.LOGS).orElseThrow());
    }

    @Test
    void theTermsStillAddUpAndMeasurementsStillLowerLogS() {
        calibrate(assay(0, 100), "--observed logs=shifted --observed mp_c=mp");
        Entrosol calibrated = Entrosol.builder().calibration(model).build();
        for (Analogue each : Analogues.range(100, 120)) {
            for (String name : List.of("mp", "logp")) {
                double previous = Double.POSITIVE_INFINITY;
                for (int step = -1; step < 8; step++) {
                    Measurements given = Measurements.none().with(name, name.equals("mp") ? 50 * step : step);
                    Estimate estimate = calibrated.estimate(each.smiles(), given);
                    double logS = estimate.get(Columns.LOGS).orElseThrow();
                    double terms = estimate.get(Columns.CRYSTAL_TERM).orElseThrow()
                            + estimate.get(Columns.SOLVATION_TERM).orElseThrow();
                    assertEquals(logS, terms, 1e-9);
                    assertTrue(logS <= previous && estimate.flags().contains("calibrated"));
                    previous = logS;
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"--observed logs=shifted, 2", "--observed logs=shifted --intrinsic, 0", "--observed mp_c=mp, 0"})
    void aPhIsRefusedIfTheAssayAlreadyHasOne(String options, int exitCode) {
        calibrate(assay(0, 20), options);
        Run run = Run.of("estimate", "CCCCO", "--ph", "7.4", "--model", model.toString());
        assertEquals(exitCode, run.exitCode(), run.err());
    }

    @Test
    void theFileIsTheSameOnAnyNumberOfThreadsAndOnStandardOutput() throws IOException {
        String assay = assay(0, 300);
        calibrate(assay, "--observed mp_c=mp --threads 1");
        Run run = Run.withInput(assay, "calibrate", "--observed", "mp_c=mp", "--threads", "4", "-o", "-");
        assertEquals(Files.readString(model), run.out());
        assertTrue(run.err().contains("cross-validated"), run.err());
    }

    @Test
    void aCompressedCalibrationCanBeApplied() {
        model = folder.resolve("ours.json.gz");
        assertEquals(
                "", calibrate(assay(0, 20), "--observed logs=shifted --quiet").out());
        assertEquals(0, evaluate(assay(20, 30)).exitCode());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9  | --observed logs=shifted                       | 1 | at least 10 different compounds
            20 | --observed logp=same                          | 2 | only logs and mp_c
            20 | --observed logs=same --measured bp=mp         | 2 | only mp and logp
            20 | --observed logs=same --temperature warm       | 2 | --temperature takes
            20 | --observed logs=same --observed-unit uM       | 2 | cannot be a solubility in uM
            """)
    void aFailureLeavesTheOldFile(int rows, String options, int exitCode, String message) throws IOException {
        Files.writeString(model, "old");
        Run run = calibrate(assay(0, rows), options);
        assertEquals(exitCode, run.exitCode());
        assertTrue(run.err().contains(message), run.err());
        assertEquals("old", Files.readString(model));
    }

    @Test
    void theAssayIsNeverOverwritten() throws IOException {
        Path assay = Files.writeString(folder.resolve("assay.csv"), assay(0, 20));
        Run run = Run.of("calibrate", assay.toString(), "--observed", "logs=same", "-o", assay.toString());
        assertEquals(2, run.exitCode());
        assertEquals(assay(0, 20), Files.readString(assay));
    }

    private static String assay(int from, int to) {
        Random random = new Random(from);
        StringBuilder text = new StringBuilder("smiles,same,shifted,mp\n");
        int sign = 1;
        for (Analogue each : Analogues.range(from, to)) {
            sign = -sign;
            double shifted = each.logS() - 0.5 - (each.isSulfonamide() ? 1.5 : 0) + 0.1 * random.nextGaussian();
            double mp = each.mpC() + 30 + 10 * random.nextGaussian();
            text.append(each.smiles() + "," + (each.logS() + 0.3 * sign) + "," + shifted + "," + mp + "\n");
        }
        return text.toString();
    }

    private Run calibrate(String input, String options) {
        List<String> args = new ArrayList<>(List.of("calibrate", "-o", model.toString()));
        args.addAll(List.of(options.split(" ")));
        return Run.withInput(input, args.toArray(String[]::new));
    }

    private Run evaluate(String input) {
        return Run.withInput(
                input, "evaluate", "--observed", "logs=shifted", "--format", "csv", "--model", model.toString());
    }

    private static double rmse(String csv) {
        return Double.parseDouble(csv.lines().toList().get(1).split(",", -1)[3]);
    }
}
