package org.entrosol.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.entrosol.Columns;
import org.entrosol.testing.Screened;

/** One session on two local cores, for all the tests, since it takes seconds to start. */
final class LocalSpark {
    static final SparkSession SESSION = SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config(
                    "spark.sql.warehouse.dir",
                    Path.of("target/spark/warehouse").toUri().toString())
            .getOrCreate();

    private LocalSpark() {}

    /** Compares each of our columns. Messages differ in how they name a record's place, so only the cause counts. */
    static void assertSameAsScreen(List<Map<String, String>> screened, List<Row> rows) {
        assertEquals(screened.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (String name : row.schema().fieldNames()) {
                boolean isOurs = Columns.named(name).isPresent();
                if (isOurs && !(name.equals("id") && row.getAs(name) == null)) {
                    String printed = Screened.print(name, row.getAs(name));
                    assertEquals(withoutPlace(screened.get(i).get(name)), withoutPlace(printed), name + " of row " + i);
                }
            }
        }
    }

    private static String withoutPlace(String text) {
        return text.replaceFirst("^.*?, (line|record|byte) \\d+( \\(line \\d+\\))?: ", "");
    }
}
