package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.estimate.FlagCatalogue;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.read.Field;
import org.entrosol.internal.read.Notation;
import org.entrosol.internal.standardize.StructureFlag;
import org.jspecify.annotations.Nullable;

/** Sets out one row for a reader. The labels, units and groups are the columns' own; empty values are left out. */
final class TextBlock {
    /** These have a place of their own, in the title or under Notes. */
    private static final List<Column<?>> SET_APART =
            List.of(Columns.RECORD, Columns.ID, Columns.STATUS, Columns.MESSAGE, Columns.FLAGS);

    private record Interval(Column<?> value, Column<?> low, Column<?> high) {}

    private static final List<Interval> INTERVALS = List.of(
            new Interval(Columns.LOGS, Columns.LOGS_LOW, Columns.LOGS_HIGH),
            new Interval(Columns.MP, Columns.MP_LOW, Columns.MP_HIGH));

    private final Map<Column<?>, OutputColumn> chosen = new LinkedHashMap<>();
    private final Map<String, List<OutputColumn>> groups = new LinkedHashMap<>();
    private final List<Interval> intervals = new ArrayList<>();
    private final Wording wording;

    TextBlock(List<OutputColumn> columns, Wording wording) {
        this.wording = wording;
        for (OutputColumn column : columns) {
            chosen.put(column.column(), column);
        }
        List<Column<?>> elsewhere = new ArrayList<>(SET_APART);
        for (Interval interval : INTERVALS) {
            if (chosen.keySet().containsAll(List.of(interval.value(), interval.low(), interval.high()))) {
                intervals.add(interval);
                elsewhere.addAll(List.of(interval.low(), interval.high()));
            }
        }
        for (OutputColumn column : columns) {
            if (!elsewhere.contains(column.column())) {
                groups.putIfAbsent(column.column().group(), new ArrayList<>());
                addBesideNamesake(groups.get(column.column().group()), column);
            }
        }
    }

    String of(Row row, List<Field> fields) {
        TextPage page = new TextPage();
        page.title(title(row));
        for (Field field : fields) {
            if (!field.value().isBlank()) {
                page.text(field.name(), field.value());
            }
        }
        for (Map.Entry<String, List<OutputColumn>> group : groups.entrySet()) {
            addGroup(page, group.getKey(), shown(group.getValue(), row), row);
        }
        if (row.isOk()) {
            addNotes(page, row);
        } else {
            page.prose("Error", row.message());
        }
        return page.render();
    }

    /** One quantity in two units takes two adjacent lines. */
    private static void addBesideNamesake(List<OutputColumn> group, OutputColumn column) {
        int place = 0;
        while (place < group.size()
                && !group.get(place).column().label().equals(column.column().label())) {
            place++;
        }
        group.add(Math.min(group.size(), place + 1), column);
    }

    private static String title(Row row) {
        String id = row.record().id();
        if (id != null) {
            return id;
        }
        boolean typed = row.input().path() == null && row.record().notation() == Notation.SMILES && row.isOk();
        return typed ? row.record().structure() : "Record " + row.number();
    }

    private List<OutputColumn> shown(List<OutputColumn> group, Row row) {
        List<OutputColumn> shown = new ArrayList<>();
        for (OutputColumn column : group) {
            if (!column.text(row).isEmpty() && !goesWithoutSaying(column.column(), row)) {
                shown.add(column);
            }
        }
        return shown;
    }

    private boolean goesWithoutSaying(Column<?> column, Row row) {
        if (column == Columns.INPUT_SMILES) {
            return row.get(Columns.INPUT_SMILES).orElse("").equals(title(row));
        }
        if (column == Columns.PARENT_SMILES) {
            return chosen.containsKey(Columns.INPUT_SMILES) && !wasStandardized(row);
        }
        if (column == Columns.SPECIES) {
            return chosen.containsKey(Columns.FORMULA)
                    && row.get(Columns.SPECIES).orElse("").equals("molecule");
        }
        return column == Columns.IN_DOMAIN
                && chosen.containsKey(Columns.LOGS)
                && row.get(Columns.LOGS).isEmpty();
    }

    private static boolean wasStandardized(Row row) {
        for (StructureFlag flag : StructureFlag.values()) {
            if (row.flags().contains(flag.code())) {
                return true;
            }
        }
        return false;
    }

    private void addGroup(TextPage page, String group, List<OutputColumn> shown, Row row) {
        boolean underTitle = group.equals(Columns.ID.group());
        if (!shown.isEmpty() && !underTitle) {
            page.heading(wording.heading(group, row.flags()));
        }
        String previousLabel = "";
        for (OutputColumn output : shown) {
            Column<?> column = output.column();
            String label = column.label().equals(previousLabel) ? "" : wording.label(column);
            previousLabel = column.label();
            String value = wording.value(column, output.text(row));
            String unit = Wording.symbols(column.unit(output.units()));
            if (output.isNumber() && !underTitle) {
                page.number(label, value, unit, note(output, row));
            } else {
                page.text(label, value + " " + unit);
            }
        }
        OutputColumn limit = chosen.get(Columns.LIMITED_BY);
        if (limit != null
                && group.equals(limit.column().group())
                && !limit.text(row).isEmpty()) {
            page.sentence(Wording.verdict(limit.text(row)));
        }
    }

    private String note(OutputColumn output, Row row) {
        String origin = Wording.origin(output.column(), row.flags());
        Interval interval = intervalOf(output.column());
        if (interval == null || origin.equals(Wording.MEASURED)) {
            return origin;
        }
        String range = row.text(interval.low(), output.units()) + " to " + row.text(interval.high(), output.units());
        return origin + ", 90% interval " + range;
    }

    private @Nullable Interval intervalOf(Column<?> column) {
        for (Interval interval : intervals) {
            if (interval.value() == column) {
                return interval;
            }
        }
        return null;
    }

    private void addNotes(TextPage page, Row row) {
        List<String> flags = chosen.containsKey(Columns.FLAGS) ? row.flags() : List.of();
        String message = chosen.containsKey(Columns.MESSAGE) ? row.message() : "";
        if (flags.isEmpty() && message.isEmpty()) {
            return;
        }
        page.heading("Notes");
        Map<String, String> meanings = FlagCatalogue.meanings();
        for (String flag : flags) {
            page.prose(flag, Wording.symbols(meanings.getOrDefault(flag, "")));
        }
        if (!message.isEmpty()) {
            page.prose(Columns.MESSAGE.label(), message);
        }
    }
}
