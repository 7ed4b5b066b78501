package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.read.InputRecord.Remarks;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table or a SMILES file. */
final class RowDecoder implements Decoder {
    private final Dialect dialect;
    private final Layout layout;
    private final boolean fixedWidth;

    /** With a fixed width, every record has exactly the layout's columns. */
    RowDecoder(Dialect dialect, Layout layout, boolean fixedWidth) {
        this.dialect = dialect;
        this.layout = layout;
        this.fixedWidth = fixedWidth;
    }

    @Override
    public InputRecord decode(RawRecord raw) {
        return decode(raw, dialect.cells(raw.text()));
    }

    /** Reads a row from its cells, a list that may be changed. */
    InputRecord decode(RawRecord raw, List<String> cells) {
        int column = layout.structureColumn();
        rejoinExtension(cells, column);
        String cell = column < cells.size() ? cells.get(column) : "";
        Remarks remarks = fixedWidth && cells.size() > layout.width() ? foldSurplus(cells) : Remarks.NONE;
        boolean molblock = Cells.isMolblock(cell);
        String structure = molblock ? SdHeader.restore(Text.withLineFeeds(cell + "\n")) : Text.trim(cell);
        String fault = raw.fault();
        if (fault != null) {
            remarks = Remarks.ofError(fault);
        } else if (structure.isEmpty() && remarks.error() == null) {
            remarks = Remarks.ofError("no structure: the " + (Cells.width(cells) == 0 ? "row" : "cell") + " is empty");
        }
        String id = id(cells);
        if (id == null && molblock) {
            id = new SdText(structure).title();
        }
        return new InputRecord(
                raw,
                structure,
                molblock ? Notation.MOLBLOCK : Notation.SMILES,
                id == null || id.isEmpty() ? null : id,
                () -> fields(cells),
                remarks);
    }

    /** A CXSMILES block holds commas and semicolons, and scripts often write it without quotes. */
    private void rejoinExtension(List<String> cells, int column) {
        int open = column < cells.size() ? cells.get(column).indexOf(" |") : -1;
        if (open < 0 || cells.get(column).indexOf('|', open + 2) >= 0) {
            return;
        }
        for (int last = column + 1; last < cells.size(); last++) {
            if (cells.get(last).endsWith("|")) {
                join(cells, column, last + 1);
                return;
            }
        }
    }

    /** Keeps the cells beyond the last column in that column, and says so. */
    private Remarks foldSurplus(List<String> cells) {
        int found = Cells.width(cells);
        int width = layout.width();
        cells.subList(Math.max(found, width), cells.size()).clear();
        if (found <= width) {
            return Remarks.NONE;
        }
        int column = layout.structureColumn();
        boolean inPlace = column == 0 || Cells.isTellingStructure(Cells.at(cells, column));
        String problem = "the row has " + found + " cells but the table has " + width + " columns; ";
        join(cells, width - 1, found);
        return inPlace
                ? Remarks.ofWarning(problem + "the extra cells were added to the last column")
                : Remarks.ofError(problem + "put quotes around text that holds the delimiter");
    }

    private void join(List<String> cells, int from, int to) {
        String joined = String.join(String.valueOf(dialect.delimiter()), cells.subList(from, to));
        cells.subList(from + 1, to).clear();
        cells.set(from, joined);
    }

    private @Nullable String id(List<String> cells) {
        List<Integer> columns = layout.idColumns();
        for (int i = 0; i < columns.size(); i++) {
            String id = Cells.at(cells, columns.get(i));
            if (!id.isEmpty()) {
                return id;
            }
        }
        return null;
    }

    private List<Field> fields(List<String> cells) {
        int count = fixedWidth || layout.hasHeader() ? Math.max(layout.width(), cells.size()) : cells.size();
        List<Field> fields = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            String name = i < layout.width() ? layout.names().get(i) : ColumnNames.unnamed(i);
            fields.add(new Field(name, i < cells.size() ? cells.get(i) : ""));
        }
        return fields;
    }
}
