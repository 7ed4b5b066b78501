package org.entrosol.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.entrosol.Measurements;
import org.entrosol.internal.core.Spelling;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.read.Field;
import org.entrosol.internal.read.InputRecord;
import org.jspecify.annotations.Nullable;

/** Finds each record's measurements: those in its own fields, and otherwise those given for the whole run. */
public final class MeasuredFields {
    private final Measurements given;
    private final Map<Quantity, String> fields;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();

    public MeasuredFields(Measurements given, Map<Quantity, String> fields) {
        this.given = given;
        this.fields = fields;
    }

    public static MeasuredFields none() {
        return new MeasuredFields(Measurements.none(), Map.of());
    }

    /** Returns the first non-blank value of a field, by its exact name or else in any letter case; null if it has none. */
    public static @Nullable String valueOf(InputRecord record, String name) {
        String exact = null;
        String loose = null;
        for (Field field : record.fields()) {
            if (field.name().equals(name) && (exact == null || exact.isBlank())) {
                exact = field.value();
            } else if (isSameName(field.name(), name) && (loose == null || loose.isBlank())) {
                loose = field.value();
            }
        }
        return exact == null ? loose : exact;
    }

    /** Refuses a field that no input has. Only tables declare theirs, so an SD file is not known to lack one. */
    public static void requireField(String option, String name, List<Input> inputs) {
        List<String> known = new ArrayList<>();
        for (Input input : inputs) {
            if (!input.isTable() || input.columnNames().stream().anyMatch(column -> isSameName(column, name))) {
                return;
            }
            known.addAll(input.columnNames());
        }
        throw new UsageException(option + ": the input has no column '" + name + "'" + Spelling.hint(name, known));
    }

    public Measurements of(InputRecord record) {
        if (fields.isEmpty()) {
            return given;
        }
        Measurements all = given;
        for (Map.Entry<Quantity, String> field : fields.entrySet()) {
            String text = valueOf(record, field.getValue());
            if (text != null) {
                seen.add(field.getValue());
                all = all.with(field.getKey().key(), text);
            }
        }
        return all;
    }

    void check(List<Input> inputs) {
        for (String field : fields.values()) {
            requireField("--measured", field, inputs);
        }
    }

    /** Returns a warning for each field that none of the records so far has had. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String field : fields.values()) {
            if (!seen.contains(field)) {
                warnings.add("--measured: no record has the field '" + field + "'");
            }
        }
        return warnings;
    }

    private static boolean isSameName(String a, String b) {
        return a.strip().equalsIgnoreCase(b.strip());
    }
}
