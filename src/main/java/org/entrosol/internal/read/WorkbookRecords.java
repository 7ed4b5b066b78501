package org.entrosol.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.read.SheetRows.TextRow;
import org.jspecify.annotations.Nullable;

/** The records of the first sheet of a workbook that has structures. */
final class WorkbookRecords implements Records {
    private final WorkbookFile file;
    private final ReadableWorkbook workbook;
    private final Origin origin;
    private final boolean everyRow;
    private final Description description;
    private final RowDecoder decoder;
    private final SheetRows rows;
    private @Nullable TextRow pending;
    private long count;

    private record Candidate(Sheet sheet, Sample sample) {}

    private WorkbookRecords(WorkbookFile file, ReadableWorkbook workbook, String name, ReadOptions options)
            throws IOException {
        this.file = file;
        this.workbook = workbook;
        this.origin = new Origin(name, Origin.Style.ROW);
        this.everyRow = options.hasNoHeader();
        List<String> notes = new ArrayList<>();
        Candidate chosen = choose(candidates(workbook, name), name, notes);
        Layout layout = new LayoutFinder(name, chosen.sample(), options, false).find();
        notes.addAll(layout.notes());
        List<String> names = chosen.sample().size() == 0 ? List.of() : layout.names();
        this.description = new Description(InputFormat.XLSX, names, List.copyOf(notes));
        this.decoder = new RowDecoder(new Delimited('\t'), layout, true);
        this.rows = new SheetRows(chosen.sheet(), name);
        for (int row = 0; row <= layout.firstRecord(); row++) {
            pending = rows.next();
        }
    }

    /** Opens a workbook: the stored file if there is one, else the stream. */
    static Records open(@Nullable Path stored, InputStream in, String name, ReadOptions options) throws IOException {
        WorkbookFile file = WorkbookFile.of(stored, in, name);
        ReadableWorkbook workbook = null;
        try {
            workbook = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true));
            return new WorkbookRecords(file, workbook, name, options);
        } catch (IOException | RuntimeException e) {
            if (workbook != null) {
                workbook.close();
            }
            file.close();
            if (e instanceof RunException || e instanceof UsageException) {
                throw e;
            }
            throw ReadFailure.of(name, WorkbookFile.DAMAGED, e);
        }
    }

    private static List<Candidate> candidates(ReadableWorkbook workbook, String name) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
            SheetVisibility visibility = sheet.getVisibility();
            if (visibility != SheetVisibility.HIDDEN && visibility != SheetVisibility.VERY_HIDDEN) {
                Sample sample = SheetRows.sample(sheet, name, Sample.USUAL_ROWS);
                candidates.add(new Candidate(
                        sheet, sample.isInconclusive() ? SheetRows.sample(sheet, name, Sample.MOST_ROWS) : sample));
            }
        }
        return candidates;
    }

    private static Candidate choose(List<Candidate> sheets, String name, List<String> notes) {
        List<Candidate> suitable =
                sheets.stream().filter(c -> isTableOfStructures(c.sample())).toList();
        if (suitable.size() > 1) {
            notes.add(Text.printable(name + ": " + suitable.size() + " sheets hold structures; read only the first, "
                    + suitable.get(0).sheet().getName() + "; save each of the others as a file of its own"));
        }
        if (!suitable.isEmpty()) {
            return suitable.get(0);
        }
        return sheets.stream()
                .max(Comparator.comparing((Candidate c) -> c.sample().score())
                        .thenComparing(c -> c.sample().size()))
                .orElseThrow(() -> ReadFailure.of(name, "the workbook has no visible sheet"));
    }

    private static boolean isTableOfStructures(Sample sample) {
        return sample.columns().stream().anyMatch(sample::holdsStructures);
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public @Nullable RawRecord next() {
        TextRow row = pending;
        if (row == null) {
            return null;
        }
        count++;
        if (everyRow && count < row.number()) {
            return record(count, List.of());
        }
        pending = rows.next();
        return record(row.number(), row.cells());
    }

    private RawRecord record(long row, List<String> cells) {
        int size = 0;
        for (String cell : cells) {
            size += cell.length() + 1;
        }
        return new RawRecord(
                new Chunk(new byte[0], 0, row, null),
                size,
                count,
                origin,
                raw -> decoder.decode(raw, new ArrayList<>(cells)));
    }

    @Override
    public void close() throws IOException {
        try (file;
                workbook) {
            rows.close();
        }
    }
}
