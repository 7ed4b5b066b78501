package org.entrosol.internal.train;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.entrosol.internal.model.features.Features;

/** Reads the tables of a folder and joins their rows by SMILES string. */
final class DataFolder {
    private DataFolder() {}

    /** Returns the molecules that the model can take, in the order of their SMILES. Others are reported and skipped. */
    static List<Compound> read(Path folder) throws IOException {
        Map<String, Compound> compounds = new TreeMap<>();
        for (Table table : Table.values()) {
            Path file = folder.resolve(table.fileStem + ".csv");
            List<String[]> rows = rows(file);
            int smiles = column(file, rows, "smiles");
            int value = column(file, rows, table.column);
            int reports = column(file, rows, "n");
            for (String[] row : rows.subList(1, rows.size())) {
                Measurement measurement =
                        new Measurement(Double.parseDouble(row[value]), Integer.parseInt(row[reports]));
                try {
                    compounds.computeIfAbsent(row[smiles], Compound::new).put(table, measurement);
                } catch (IllegalArgumentException e) {
                    System.err.println(file + ": skipped " + e.getMessage());
                }
            }
        }
        return compounds.values().stream()
                .filter(compound -> compound.molecule.componentCount() == 1)
                .filter(compound -> compound.molecule.atomCount() <= Features.MAX_ATOMS)
                .toList();
    }

    private static List<String[]> rows(Path file) throws IOException {
        try (CSVReader reader = new CSVReaderBuilder(Files.newBufferedReader(file))
                .withCSVParser(new RFC4180ParserBuilder().build())
                .build()) {
            return reader.readAll();
        } catch (CsvException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static int column(Path file, List<String[]> rows, String name) throws IOException {
        int index = rows.isEmpty() ? -1 : List.of(rows.get(0)).indexOf(name);
        if (index < 0) {
            throw new IOException(file + " has no column " + name);
        }
        return index;
    }
}
