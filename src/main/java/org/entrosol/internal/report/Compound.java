package org.entrosol.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.entrosol.Column;
import org.entrosol.Units;
import org.entrosol.internal.pipeline.Row;

/**
 * What the report keeps of a row, whose record may be a thousand times as large.
 *
 * @param structure the record's SMILES or molblock, or nothing if it is too long to draw
 * @param rejected whether the filter turned it down
 * @param texts the printed value of each of the report's columns
 */
record Compound(
        long number,
        String name,
        String structure,
        boolean rejected,
        Map<Column<?>, String> texts,
        List<String> flags) {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_STRUCTURE = 24_000;

    static Compound of(Row row, boolean rejected) {
        String structure = row.record().structure();
        return new Compound(
                row.number(),
                Words.shorten(row.id(), LONGEST_NAME),
                structure.length() <= LONGEST_STRUCTURE ? structure : "",
                rejected,
                DeckReport.COLUMNS.stream()
                        .collect(Collectors.toMap(column -> column, column -> row.text(column, Units.SI))),
                row.flags());
    }

    String text(Column<?> column) {
        return Objects.requireNonNull(texts.get(column));
    }

    /** Returns the id of its row in the table. */
    String rowId() {
        return "record-" + number;
    }
}
