package org.entrosol.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first rows of a SMILES file or a text table, in one dialect.
 *
 * @param places where the scanner stood before each row, and after the last
 */
record TextSample(Dialect dialect, Sample sample, List<Place> places) {
    /** Detection looks no further into a file than this, which is room for one record of the largest size. */
    static final int MAX_BYTES = Chunk.MAX_BYTES + (1 << 20);

    private static final int MAX_ROW_BYTES = 1 << 16;

    static TextSample read(LineScanner lines, Place top, Dialect dialect, int maxRows) throws IOException {
        top.restore(lines);
        RowSplitter splitter = RowSplitter.forSample(lines, dialect);
        List<List<String>> rows = new ArrayList<>();
        List<Place> places = new ArrayList<>(List.of(top));
        int cells = 0;
        while (rows.size() < maxRows && cells < Sample.MAX_CELLS) {
            Chunk row = splitter.next();
            if (row == null) {
                break;
            }
            byte[] bytes = row.bytes();
            rows.add(dialect.cells(Text.decode(Arrays.copyOf(bytes, Math.min(bytes.length, MAX_ROW_BYTES)))));
            cells += rows.get(rows.size() - 1).size();
            places.add(Place.next(lines));
        }
        if (dialect instanceof Delimited && leavesRowNamesUnnamed(rows)) {
            rows.get(0).add(0, "");
        }
        return new TextSample(dialect, new Sample(rows), places);
    }

    /** R writes a name at the start of each row, and no cell for it in the header. */
    private static boolean leavesRowNamesUnnamed(List<List<String>> rows) {
        if (rows.size() < 2) {
            return false;
        }
        List<String> header = rows.get(0);
        List<String> first = rows.get(1);
        return rows.stream().skip(1).allMatch(row -> row.size() == header.size() + 1)
                && IntStream.range(0, header.size())
                        .anyMatch(column -> ColumnNames.isStructureHeading(header.get(column))
                                && !Cells.resemblesSmiles(Cells.at(first, column))
                                && Cells.isStructure(Cells.at(first, column + 1)));
    }

    /** Returns a splitter that starts at the first record. */
    RowSplitter records(LineScanner lines, Layout layout, boolean everyLine) throws IOException {
        Chunk header = null;
        if (layout.hasHeader()) {
            places.get(layout.headerRow()).restore(lines);
            header = RowSplitter.forSample(lines, dialect).next();
        }
        places.get(layout.firstRecord()).restore(lines);
        return new RowSplitter(lines, dialect, layout, header == null ? new byte[0] : header.bytes(), everyLine);
    }

    /** Returns the dialect for the records, in which one column may take the spare words of a line. */
    Dialect dialect(Layout layout) {
        if (dialect instanceof Delimited) {
            return dialect;
        }
        int structure = layout.structureColumn();
        if (!layout.hasHeader()) {
            return structure > 0 && structure == layout.width() - 1
                    ? new Spaced(structure + 1, 0)
                    : new Spaced(structure + 2, structure + 1);
        }
        int width = Math.max(2, layout.width());
        int last = structure == width - 1 ? 0 : width - 1;
        return new Spaced(
                width, layout.idColumns().isEmpty() ? last : layout.idColumns().get(0));
    }
}
