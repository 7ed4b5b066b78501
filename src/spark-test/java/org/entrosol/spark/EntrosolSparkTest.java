package org.entrosol.spark;

import static org.entrosol.spark.LocalSpark.SESSION;
import static org.entrosol.spark.LocalSpark.assertSameAsScreen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.entrosol.testing.Screened;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntrosolSparkTest {
    private static final String DRUGS = "test-molecules/drugs.sdf";
    private static final String ASPIRIN = "'CC(=O)Oc1ccccc1C(=O)O'";

    /** Goes through an RDD, or the optimizer would compute it all on the driver. */
    private static Dataset<Row> molblocks() throws IOException {
        List<String> records = List.of(Files.readString(Path.of(DRUGS)).split("\\$\\$\\$\\$\n"));
        return SESSION.createDataset(records, Encoders.STRING())
                .toDF("molblock")
                .localCheckpoint();
    }

    @Test
    void theTransformGivesEveryValueOfScreen() throws IOException {
        Dataset<Row> frame = EntrosolSpark.create().withColumns("all").transform(molblocks(), "molblock");
        List<Map<String, String>> screened = Screened.rows(DRUGS, "--columns", "all");
        assertEquals(screened.get(0).size(), frame.columns().length, "molblock comes and record goes");
        assertSameAsScreen(screened, frame.collectAsList());
    }

    @Test
    void conditionsReachTheTasks() throws IOException {
        EntrosolSpark warm =
                EntrosolSpark.create().withTemperatureCelsius(37).withPh(7.4).asDrawn();
        Dataset<Row> frame = warm.transform(molblocks(), "molblock");
        assertTrue(List.of(frame.columns()).contains("logs_ph"));
        assertSameAsScreen(
                Screened.rows(DRUGS, "--temperature", "37", "--ph", "7.4", "--as-drawn"), frame.collectAsList());
    }

    @Test
    void aCalibrationTravelsWithTheTasks(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Screened.CALIBRATION, folder.resolve("ours.json"));
        List<Map<String, String>> screened = Screened.rows(DRUGS, "--model", file.toString());
        EntrosolSpark calibrated = EntrosolSpark.create().withCalibration(file);
        Files.delete(file);
        assertTrue(screened.get(0).get("flags").contains("calibrated"));
        assertSameAsScreen(
                screened, calibrated.transform(molblocks(), "molblock").collectAsList());
    }

    @Test
    void columnsAreTypedAndNeverReplaceTheUsers() {
        Dataset<Row> library = SESSION.sql("SELECT 'CCO' AS `a.b`, 'mine' AS LOGS, 1 AS estimate");
        Dataset<Row> frame =
                EntrosolSpark.create().withColumns("logs,rings,in_domain").transform(library, "a.b");
        StructType schema = frame.schema();
        assertEquals(
                List.of("a.b", "LOGS", "estimate", "entrosol_logs", "rings", "in_domain"), List.of(frame.columns()));
        assertEquals(DataTypes.DoubleType, schema.apply("entrosol_logs").dataType());
        assertEquals(DataTypes.IntegerType, schema.apply("rings").dataType());
        assertEquals(DataTypes.BooleanType, schema.apply("in_domain").dataType());
        assertEquals("mine", frame.first().getAs("LOGS"));
    }

    @Test
    void badAndNullStructuresAreErrorRows() {
        Dataset<Row> library = SESSION.sql("SELECT * FROM VALUES ('C1CC'), (NULL), (''), ('CCO') AS t(smiles)");
        List<Row> rows = EntrosolSpark.create().transform(library, "smiles").collectAsList();
        assertEquals(
                List.of("error", "error", "error", "ok"),
                rows.stream().map(row -> row.getAs("status")).toList());
        for (Row row : rows.subList(0, 3)) {
            assertFalse(row.<String>getAs("message").isEmpty());
            assertNull(row.getAs("logs"));
        }
    }

    @Test
    void measurementsComeFromColumnsOfNumbersOrText() {
        Dataset<Row> library = SESSION.sql(
                "SELECT " + ASPIRIN + " AS smiles, * FROM VALUES ('134-136', 1.0E-4), (NULL, NULL) AS t(melts, p)");
        List<Row> rows = EntrosolSpark.create()
                .withMeasured("mp", "melts")
                .withMeasured("logp", "p")
                .transform(library, "smiles")
                .collectAsList();
        assertEquals(135, rows.get(0).<Double>getAs("mp_c"), 1e-9);
        assertEquals(1e-4, rows.get(0).<Double>getAs("logp"), 1e-12);
        assertNull(rows.get(1).getAs("flags"));
    }

    @Test
    void sqlGetsAStruct() throws IOException {
        EntrosolSpark.create().register(SESSION, "entrosol");
        molblocks().createOrReplaceTempView("drugs");
        Dataset<Row> all = SESSION.sql("SELECT e.* FROM (SELECT entrosol(molblock) AS e FROM drugs)");
        assertSameAsScreen(Screened.rows(DRUGS), all.collectAsList());

        Row measured = SESSION.sql("SELECT entrosol_measured(" + ASPIRIN + ", map('mp', 135, 'logp', 1.2)).mp_c")
                .first();
        assertEquals(135, measured.getDouble(0), 1e-9);
    }

    @Test
    void faultySettingsAreRefusedOnTheDriver() {
        EntrosolSpark entrosol = EntrosolSpark.create();
        assertThrows(IllegalArgumentException.class, () -> entrosol.withColumns("log_s"));
        assertThrows(IllegalArgumentException.class, () -> entrosol.withMeasured("melt", "mp"));
        assertThrows(IllegalArgumentException.class, () -> entrosol.withPh(15).register(SESSION, "alkaline"));
        assertThrows(UncheckedIOException.class, () -> entrosol.withCalibration(Path.of("no-such.json")));
    }
}
