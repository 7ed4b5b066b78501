package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, divided into cells, with a count of the structures in each column. */
final class Sample {
    /** The rows that detection looks at. */
    static final int USUAL_ROWS = 50;

    /** The rows that it searches before concluding that there are no structures. */
    static final int MOST_ROWS = 1000;

    /** The cells after which no more rows are taken, so that a very wide table fits in a small heap. */
    static final int MAX_CELLS = 200_000;

    /** How far down a header is looked for when no structure shows where the records start. */
    private static final int MAX_TITLE_ROWS = 30;

    private final List<List<String>> rows;
    private final List<Column> columns = new ArrayList<>();

    /** The rows that look like a header, in which N, NSC or BBB is the name of a column and no SMILES. */
    private final BitSet headings = new BitSet();

    /**
     * What one column holds.
     *
     * @param firstRow the first row with a structure, or the number of rows if there is none
     * @param structures the cells that are structures
     * @param telling those of them that could hardly be anything else
     * @param others the cells below the first structure that are neither empty nor like a SMILES
     */
    record Column(int index, int firstRow, int structures, int telling, int others) {}

    Sample(List<List<String>> rows) {
        this.rows = rows;
        for (int row = 0; row < Math.min(rows.size(), MAX_TITLE_ROWS); row++) {
            headings.set(row, headsStructures(row));
        }
        int width = rows.stream().mapToInt(Cells::width).max().orElse(0);
        for (int column = 0; column < width; column++) {
            columns.add(survey(column));
        }
    }

    private boolean headsStructures(int row) {
        for (int column = 0; column < rows.get(row).size(); column++) {
            int rank = ColumnNames.structureRank(cell(row, column));
            List<String> below = rank == 0 ? List.of() : values(column, row + 1);
            if (below.isEmpty()
                    ? rank > ColumnNames.PROMISES_STRUCTURES
                    : below.stream().anyMatch(cell -> Cells.resemblesSmiles(cell) || Cells.isMolblock(cell))) {
                return true;
            }
        }
        return false;
    }

    private Column survey(int column) {
        int firstRow = rows.size();
        int structures = 0;
        int telling = 0;
        int others = 0;
        for (int row = 0; row < rows.size(); row++) {
            String cell = withoutOpenExtension(cell(row, column));
            if (!headings.get(row) && Cells.isStructure(cell)) {
                firstRow = Math.min(firstRow, row);
                structures++;
                telling += Cells.isTelling(cell) ? 1 : 0;
            } else if (structures > 0 && !cell.isEmpty() && !Cells.resemblesSmiles(cell)) {
                others++;
            }
        }
        return new Column(column, firstRow, structures, telling, others);
    }

    /** The delimiter may have cut an unquoted CXSMILES block. */
    private static String withoutOpenExtension(String cell) {
        int open = cell.indexOf(" |");
        return open > 0 && cell.indexOf('|', open + 2) < 0 ? cell.substring(0, open) : cell;
    }

    int size() {
        return rows.size();
    }

    List<String> row(int row) {
        return rows.get(row);
    }

    String cell(int row, int column) {
        return Cells.at(rows.get(row), column);
    }

    /** Returns the cells of a column that are not empty, from a row down. */
    List<String> values(int column, int fromRow) {
        return IntStream.range(fromRow, size())
                .mapToObj(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    List<Column> columns() {
        return columns;
    }

    /** Returns the column with the most structures, the leftmost of equals, or null if there is no structure. */
    @Nullable
    Column richest() {
        Column best = null;
        for (Column column : columns) {
            if (weight(column) > (best == null ? 0 : weight(best))) {
                best = column;
            }
        }
        return best;
    }

    private static int weight(Column column) {
        return column.structures() + 2 * column.telling();
    }

    /** Returns whether a column is one of structures, rather than one that a few have strayed into. */
    boolean holdsStructures(Column column) {
        return column.telling() > 0
                && column.structures() >= column.others()
                && columns.stream().allMatch(other -> 2 * column.structures() >= other.telling());
    }

    /** Returns the number of rows that may be titles or the header: those above the first structure. */
    int rowsAboveStructures() {
        Column richest = richest();
        return richest == null ? Math.min(size(), MAX_TITLE_ROWS) : richest.firstRow();
    }

    /** Returns how well the rows were divided, for comparing delimiters or sheets; 0 if nothing was recognized. */
    int score() {
        Column richest = richest();
        int named = 0;
        for (int row = 0; row < rowsAboveStructures(); row++) {
            List<String> cells = row(row);
            if (cells.stream().anyMatch(cell -> ColumnNames.structureRank(cell) > 0)) {
                named = Math.max(named, richest == null && cells.size() > 1 ? 2 : 1);
            }
        }
        return (richest == null ? 0 : 2 * weight(richest)) + named;
    }

    /** Returns whether more rows might show the structures that these do not. */
    boolean isInconclusive() {
        return size() == USUAL_ROWS && !hasTellingStructure();
    }

    boolean hasTellingStructure() {
        return columns.stream().anyMatch(column -> column.telling() > 0);
    }
}
