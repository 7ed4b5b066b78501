package org.entrosol.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.entrosol.internal.core.RunException;

/** A workbook of one sheet, streamed, with its header row frozen. */
final class XlsxEncoder implements Encoder {
    /** The rows that a sheet holds, the header included. */
    static final int SHEET_ROWS = 1_048_576;

    private static final int NARROWEST_COLUMN = 9;
    private static final int WIDEST_COLUMN = 40;
    private static final int COLUMN_MARGIN = 3;

    /** The fastest level: compression is the one part that a single thread has to do. */
    private static final int ZIP_LEVEL = 1;

    private final Header header;
    private final int mostRows;
    private final OutputFile file;
    private final OutputStream buffer;
    private final Workbook workbook;
    private final Worksheet sheet;
    private final XlsxCells cells;
    private final int[] widths;
    private int rows;
    private boolean started;

    XlsxEncoder(Header header, boolean withHeader, int mostRows, OutputFile file) {
        this.header = header;
        this.mostRows = mostRows;
        this.file = file;
        List<String> names = header.allNames();
        if (names.size() > Worksheet.MAX_COLS) {
            throw tooLarge(Worksheet.MAX_COLS + " columns");
        }
        buffer = new BufferedOutputStream(file.stream());
        workbook = new Workbook(buffer, "entrosol", null);
        workbook.setCompressionLevel(ZIP_LEVEL);
        sheet = workbook.newWorksheet("entrosol");
        cells = new XlsxCells(sheet);
        widths = new int[names.size()];
        if (withHeader) {
            writeHeader(names);
        }
    }

    @Override
    public Runnable encode(List<Entry> entries) {
        return () -> {
            for (Entry entry : entries) {
                writeRow(entry);
            }
            flush();
        };
    }

    @Override
    public List<String> finish() {
        flush();
        try {
            workbook.finish();
            buffer.flush();
        } catch (IOException e) {
            throw file.failure(e);
        }
        List<String> warnings = new ArrayList<>();
        if (cells.cut() > 0) {
            warnings.add(file.name() + ": text was cut to the " + XlsxCells.MOST_CHARACTERS
                    + " characters that a cell holds, in " + cells.cut() + (cells.cut() == 1 ? " cell" : " cells"));
        }
        return warnings;
    }

    private void writeHeader(List<String> names) {
        for (int column = 0; column < names.size(); column++) {
            cells.text(0, column, names.get(column));
            sheet.style(0, column).bold().set();
            widen(column, names.get(column));
        }
        sheet.freezePane(0, 1);
        rows++;
    }

    private void writeRow(Entry entry) {
        if (rows == mostRows) {
            throw tooLarge(mostRows + " rows");
        }
        int column = 0;
        for (String kept : header.keptCells(entry)) {
            if (kept != null && !kept.isEmpty()) {
                cells.usersValue(rows, column, kept);
                widen(column, kept);
            }
            column++;
        }
        for (int i = 0; i < entry.values().size(); i++) {
            String value = entry.values().get(i);
            if (!value.isEmpty()) {
                cells.ourValue(rows, column + i, header.columns().get(i), value);
                widen(column + i, value);
            }
        }
        rows++;
    }

    private void widen(int column, String text) {
        widths[column] = Math.max(widths[column], text.length());
    }

    /** The widths come before the rows in the file, so they suit the header and the first batch. */
    private void flush() {
        for (int column = 0; !started && column < widths.length; column++) {
            sheet.width(column, Math.min(WIDEST_COLUMN, Math.max(NARROWEST_COLUMN, widths[column] + COLUMN_MARGIN)));
        }
        started = true;
        try {
            sheet.flush();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private RunException tooLarge(String limit) {
        return new RunException("cannot write to " + file.name() + ": an xlsx sheet holds at most " + limit
                + "; write CSV, or fewer rows with --where");
    }
}
