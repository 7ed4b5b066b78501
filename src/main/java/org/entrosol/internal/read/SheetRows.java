package org.entrosol.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet that are not empty, as text. */
final class SheetRows implements Closeable {
    private final String file;
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final CellText cellText = new CellText();

    /** A row's cells, in a list that may be changed, and its number in the sheet from 1. */
    record TextRow(int number, List<String> cells) {}

    SheetRows(Sheet sheet, String file) throws IOException {
        this.file = file;
        this.stream = sheet.openStream();
        this.rows = stream.iterator();
    }

    /** Returns the first rows of a sheet, all of one width. */
    static Sample sample(Sheet sheet, String file, int maxRows) throws IOException {
        List<List<String>> sample = new ArrayList<>();
        int widest = 0;
        try (SheetRows rows = new SheetRows(sheet, file)) {
            for (TextRow row = rows.next(); row != null; row = rows.next()) {
                sample.add(row.cells());
                widest = Math.max(widest, row.cells().size());
                if (sample.size() == maxRows || sample.size() * widest > Sample.MAX_CELLS) {
                    break;
                }
            }
        }
        int width = widest;
        sample.forEach(cells -> cells.addAll(Collections.nCopies(width - cells.size(), "")));
        return new Sample(sample);
    }

    @Nullable
    TextRow next() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                List<String> cells = new ArrayList<>(row.getCellCount());
                row.forEach(cell -> cells.add(cell == null ? "" : cellText.of(cell)));
                int width = Cells.width(cells);
                if (width > 0) {
                    cells.subList(width, cells.size()).clear();
                    return new TextRow(row.getRowNum(), cells);
                }
            }
            return null;
        } catch (RuntimeException e) {
            // The library reports bad XML, bad numbers and bad references through unrelated unchecked exceptions.
            throw ReadFailure.of(file, WorkbookFile.DAMAGED, e);
        }
    }

    @Override
    public void close() {
        stream.close();
    }
}
