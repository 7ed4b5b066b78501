package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Chooses the column that holds the structures, by its content and its name. */
final class StructureFinder {
    private final Sample sample;
    private final List<String> names;
    private final int firstRecord;

    StructureFinder(Sample sample, List<String> names, int firstRecord) {
        this.sample = sample;
        this.names = names;
        this.firstRecord = firstRecord;
    }

    /** Returns the columns that could hold the structures, the most strongly named first. */
    List<Integer> candidates() {
        List<Integer> found =
                matching(column -> rank(column.index()) > 0 ? column.structures() > 0 : sample.holdsStructures(column));
        if (found.isEmpty()) {
            found = IntStream.range(0, names.size())
                    .filter(column -> rank(column) >= ColumnNames.PROMISES_STRUCTURES)
                    .boxed()
                    .toList();
        }
        if (found.isEmpty()) {
            found = matching(column -> column.telling() > 0 || holdsOnlySmallMolecules(column));
        }
        if (found.isEmpty()) {
            found = withoutValidStructure();
        }
        List<Integer> distinct = new ArrayList<>();
        for (int column :
                found.stream().sorted(Comparator.comparing(c -> -rank(c))).toList()) {
            if (distinct.stream().noneMatch(earlier -> values(earlier).equals(values(column)))) {
                distinct.add(column);
            }
        }
        return distinct;
    }

    private List<Integer> matching(Predicate<Sample.Column> test) {
        return sample.columns().stream()
                .filter(column -> column.index() < names.size() && test.test(column))
                .map(Sample.Column::index)
                .toList();
    }

    /** Grades and answers such as B, C and N read as SMILES too, so they count only where structures usually are. */
    private boolean holdsOnlySmallMolecules(Sample.Column column) {
        int records = sample.size() - firstRecord;
        return column.index() == 0
                ? 2 * column.structures() >= records && column.structures() > 0
                : firstRecord == 0 && column.structures() == records;
    }

    /** A small table, such as one chunk of a KNIME table, may have only missing or broken structures. */
    private List<Integer> withoutValidStructure() {
        boolean knime = ColumnNames.isKnimeRowId(names.get(0));
        for (int column = 0; column < names.size(); column++) {
            if (rank(column) > 0 && (knime || values(column).stream().noneMatch(ForeignContent::isIdentifier))) {
                return List.of(column);
            }
        }
        if (knime && names.size() == 2) {
            return List.of(1);
        }
        return matching(column -> values(column.index()).stream().anyMatch(StructureFinder::isBrokenSmiles));
    }

    /** Codes such as C1 and B12 are made of the same symbols, but have fewer letters. */
    private static boolean isBrokenSmiles(String cell) {
        return Cells.resemblesSmiles(cell)
                && cell.chars().filter(c -> !Character.isDigit(c)).count() > 1;
    }

    private List<String> values(int column) {
        return sample.values(column, firstRecord);
    }

    int rank(int column) {
        return ColumnNames.structureRank(names.get(column));
    }
}
