package org.entrosol.internal.read;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.entrosol.testing.Run;

/** Runs {@code screen} on a file, as a user would, and reads its table back. */
final class Screening {
    private Screening() {}

    static Run run(Path file, String columns) {
        return Run.of("screen", file.toString(), "--columns", columns, "--keep-fields", "none", "--threads", "1");
    }

    /** Returns the rows below the header. */
    static List<List<String>> rows(String csv) {
        CSVReaderBuilder builder =
                new CSVReaderBuilder(new StringReader(csv)).withCSVParser(new RFC4180ParserBuilder().build());
        try (CSVReader reader = builder.build()) {
            return reader.readAll().stream().skip(1).map(List::of).toList();
        } catch (IOException | CsvException e) {
            throw new AssertionError("not valid CSV: " + csv, e);
        }
    }
}
