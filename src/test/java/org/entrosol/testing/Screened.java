package org.entrosol.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180Parser;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;

/** What {@code screen} writes, which every other way of calling entrosol must match. */
public final class Screened {
    /** A calibration to screen with. */
    public static final Path CALIBRATION = Path.of("src/test/resources/org/entrosol/internal/calibrate/version-1.json")
            .toAbsolutePath();

    private Screened() {}

    /** Runs {@code screen} and returns its rows, by column name. */
    public static List<Map<String, String>> rows(String... args) {
        Run run = Run.of(Stream.concat(Stream.of("screen", "--raw-text", "--quiet"), Stream.of(args))
                .toArray(String[]::new));
        assertEquals(0, run.exitCode(), run.err());
        return parse(run.out());
    }

    public static List<Map<String, String>> parse(String csv) {
        try (CSVReader reader = new CSVReaderBuilder(new StringReader(csv))
                .withCSVParser(new RFC4180Parser())
                .build()) {
            String[] header = reader.readNext();
            List<Map<String, String>> rows = new ArrayList<>();
            for (String[] cells : reader.readAll()) {
                Map<String, String> row = new LinkedHashMap<>();
                for (int i = 0; i < header.length; i++) {
                    row.put(header[i], cells[i]);
                }
                rows.add(row);
            }
            return rows;
        } catch (IOException | CsvException e) {
            throw new AssertionError("not CSV", e);
        }
    }

    /** Prints a value of the named column as {@code screen} would. It fails if the value has another type. */
    public static String print(String column, Object value) {
        return value == null ? "" : print(Columns.named(column).orElseThrow(), value);
    }

    private static <T> String print(Column<T> column, Object value) {
        return column.format(column.type().cast(value), Units.SI);
    }
}
