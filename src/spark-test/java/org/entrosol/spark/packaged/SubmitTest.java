package org.entrosol.spark.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.entrosol.testing.Program;
import org.entrosol.testing.Run;
import org.entrosol.testing.Screened;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the finished jar to a Spark that has neither CDK nor any other class of ours. */
class SubmitTest {
    private static final Path DRUGS = Path.of("test-molecules/drugs.sdf").toAbsolutePath();
    private static final Path JAR = Path.of("target/spark/entrosol-spark.jar").toAbsolutePath();

    private static String sparkAlone() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.startsWith(JAR.getParent().toString()))
                .filter(entry -> !new File(entry).getName().matches("(cdk|beam|vecmath|picocli|fastexcel)-.*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    @Test
    void theJarScreensWithACalibration(@TempDir Path folder) throws Exception {
        String model = Screened.CALIBRATION.toString();
        ProcessBuilder submit = new ProcessBuilder(
                Program.JAVA_HOME.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                sparkAlone(),
                "org.apache.spark.deploy.SparkSubmit",
                "--master=local[2]",
                "--conf=spark.driver.bindAddress=127.0.0.1",
                "--conf=spark.driver.host=127.0.0.1",
                "--conf=spark.ui.enabled=false",
                JAR.toString(),
                DRUGS.toString(),
                "--model=" + model,
                "-o=screened");
        submit.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        Run run = Program.run(submit, folder);
        assertEquals(0, run.exitCode(), run.err());

        List<Map<String, String>> screened = Screened.rows(DRUGS.toString(), "--model", model);
        assertTrue(screened.size() > 40);
        assertEquals(screened.stream().map(row -> row.get("logs")).toList(), logS(folder.resolve("screened")));
    }

    private static List<String> logS(Path folder) throws Exception {
        var path = new org.apache.hadoop.fs.Path(folder.toUri());
        List<String> values = new ArrayList<>();
        try (ParquetReader<Group> reader =
                ParquetReader.builder(new GroupReadSupport(), path).build()) {
            for (Group row = reader.read(); row != null; row = reader.read()) {
                boolean isNull = row.getFieldRepetitionCount("logs") == 0;
                values.add(isNull ? "" : Screened.print("logs", row.getDouble("logs", 0)));
            }
        }
        return values;
    }
}
