package org.entrosol.internal.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.pipeline.Row;

/** The conditions of {@code --where}, all of which a row must meet. Thread-safe. */
public final class Filter {
    private final List<Predicate<Row>> conditions = new ArrayList<>();
    private final Set<Column<?>> columns;
    private final List<String> fields;
    private final List<Comparison> comparisons;
    private final Set<String> unseenFields = ConcurrentHashMap.newKeySet();

    /** Throws a usage error that names the first fault in the expressions. With none, every estimated row passes. */
    public Filter(List<String> expressions, boolean hasPh) {
        Parser parser = new Parser();
        for (String expression : expressions) {
            conditions.add(parser.parse(expression));
        }
        columns = Set.copyOf(parser.columns());
        fields = List.copyOf(parser.fields());
        comparisons = List.copyOf(parser.comparisons());
        unseenFields.addAll(fields);
        if (!hasPh && columns.contains(Columns.LOGS_PH)) {
            throw Lexer.error("logs_ph has no value without --ph");
        }
    }

    /** Throws a usage error if the inputs are tables and none has a column that a condition names. */
    public void check(List<Input> inputs) {
        for (String field : fields) {
            MeasuredFields.requireField("--where", field, inputs);
        }
    }

    /** Returns the columns that each row must have, whether or not they are written. */
    public Set<Column<?>> columns() {
        return columns;
    }

    /** Returns whether a row was estimated and meets the conditions. */
    public boolean passes(Row row) {
        if (!unseenFields.isEmpty()) {
            unseenFields.removeIf(field -> MeasuredFields.valueOf(row.record(), field) != null);
        }
        return row.isOk() && !Parser.anyGives(false, conditions, row);
    }

    /** Returns whether a row has no value for one of the comparisons. */
    public boolean lacksValue(Row row) {
        for (Comparison comparison : comparisons) {
            if (comparison.lacksValue(row)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the fields that a condition names and that no row so far has had. */
    public List<String> missingFields() {
        List<String> missing = new ArrayList<>(fields);
        missing.retainAll(unseenFields);
        return missing;
    }
}
