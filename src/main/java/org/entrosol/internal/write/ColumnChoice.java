package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;

/** Works out the computed columns of an output. What {@code default} means depends on the run. */
public final class ColumnChoice {
    private static final String DEFAULT = "default";

    private final List<String> names = new ArrayList<>();
    private final Units units;
    private final boolean hasPh;
    private final boolean showsAllThatApplies;

    /**
     * Checks the names at once, before any input is read.
     *
     * @param lists each holds names of columns or groups, separated by commas; none means the default
     * @param showsAllThatApplies whether, if no column is named, text has every column and a table those of ions
     */
    public ColumnChoice(List<String> lists, Units units, boolean hasPh, boolean showsAllThatApplies) {
        this.units = units;
        this.hasPh = hasPh;
        this.showsAllThatApplies = showsAllThatApplies && lists.isEmpty();
        String all = lists.isEmpty() ? DEFAULT : String.join(",", lists);
        Columns.select(all);
        for (String name : all.split(",", -1)) {
            if (!name.isBlank()) {
                names.add(name.strip());
            }
        }
    }

    List<OutputColumn> resolve(OutputFormat format, KeptFields kept) {
        Map<Column<?>, OutputColumn> chosen = new LinkedHashMap<>();
        for (String name : showsAllThatApplies && format == OutputFormat.TEXT ? List.of("all") : names) {
            for (Column<?> column : name.equalsIgnoreCase(DEFAULT) ? defaults(kept) : Columns.select(name)) {
                chosen.putIfAbsent(column, new OutputColumn(column, unitsOf(column, name), false));
            }
        }
        if (showsAllThatApplies) {
            for (Column<?> column : Columns.select(Columns.S_AQ_ION.group())) {
                chosen.putIfAbsent(column, new OutputColumn(column, units, true));
            }
        }
        return List.copyOf(chosen.values());
    }

    private List<Column<?>> defaults(KeptFields kept) {
        List<Column<?>> usual = Columns.select(DEFAULT);
        List<Column<?>> columns = new ArrayList<>();
        for (Column<?> column : Columns.all()) {
            boolean namesRecord = column == Columns.RECORD || column == Columns.ID || column == Columns.INPUT_SMILES;
            if (namesRecord
                    ? !kept.standInFor(column)
                    : usual.contains(column) || (hasPh && column == Columns.LOGS_PH)) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** A column that is asked for by its calorie name is written in calories, whatever the run's units. */
    private Units unitsOf(Column<?> column, String typed) {
        return typed.equalsIgnoreCase(column.name(Units.CAL)) ? Units.CAL : units;
    }
}
