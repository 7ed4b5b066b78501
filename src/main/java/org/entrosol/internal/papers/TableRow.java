package org.entrosol.internal.papers;

import com.opencsv.CSVReaderHeaderAware;
import com.opencsv.exceptions.CsvValidationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One row of a table in test-molecules/papers, which the build copies into the jar. */
public record TableRow(Map<String, String> cells) {
    /** Reads the table of this short name. */
    public static List<TableRow> read(String table) {
        InputStream bytes = TableRow.class.getResourceAsStream(table + ".csv");
        if (bytes == null) {
            throw new IllegalStateException("the jar lacks the table " + table);
        }
        try (CSVReaderHeaderAware csv =
                new CSVReaderHeaderAware(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
            List<TableRow> rows = new ArrayList<>();
            for (Map<String, String> cells = csv.readMap(); cells != null; cells = csv.readMap()) {
                rows.add(new TableRow(Map.copyOf(cells)));
            }
            return rows;
        } catch (IOException | CsvValidationException e) {
            throw new IllegalStateException("the table " + table + " in the jar is damaged", e);
        }
    }

    /** Returns a cell, which is empty if the table has no such column. */
    public String text(String column) {
        return cells.getOrDefault(column, "");
    }

    /** Returns a cell's number, or NaN if it is empty. */
    public double number(String column) {
        return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }

    public String smiles() {
        return text("smiles");
    }

    /** Returns the substance's name or, if the table gives none, its SMILES. */
    public String name() {
        return cells.getOrDefault("name", smiles());
    }

    @Override
    public String toString() {
        return name();
    }
}
