package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.entrosol.Column;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.read.Field;
import org.entrosol.internal.read.InputFormat;

/** The user's own columns or fields that an output keeps, as {@code --keep-fields} chooses them. */
final class KeptFields {
    private enum Mode {
        DEFAULT,
        ALL,
        NAMED
    }

    private final Mode mode;
    private final List<String> named;
    private final List<Input> inputs;
    private final boolean writesSd;
    private final Naming naming;
    private final Set<String> found = ConcurrentHashMap.newKeySet();

    KeptFields(List<String> lists, List<Input> inputs, OutputFormat format, Naming naming) {
        String word = lists.size() == 1 ? Naming.fold(lists.get(0)) : "";
        this.mode = lists.isEmpty() ? Mode.DEFAULT : word.equals("all") ? Mode.ALL : Mode.NAMED;
        this.named = mode == Mode.NAMED && !word.equals("none") ? FieldNames.resolve(lists, inputs) : List.of();
        this.inputs = inputs;
        this.writesSd = format == OutputFormat.SDF;
        this.naming = naming;
    }

    /** Returns the names that are known before any record is read. One that a table repeats is repeated. */
    List<String> declaredNames() {
        return mode == Mode.NAMED ? namedWithRepeats() : unionOfHeaders();
    }

    /** Returns whether records can bring kept fields beyond {@link #declaredNames}. */
    boolean isOpenEnded() {
        for (Input input : inputs) {
            if (!input.isTable() && keepsAllOf(input)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether the kept columns make a column that identifies the record needless. They do when every input is
     * a table, unless the table's own copy of that column is an earlier result, which must be replaced.
     */
    boolean standInFor(Column<?> identity) {
        for (Input input : inputs) {
            if (!input.isTable() || (mode == Mode.NAMED && named.isEmpty())) {
                return false;
            }
            for (String name : input.columnNames()) {
                if (mode != Mode.NAMED && naming.earlierResult(name) == identity) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a record's kept fields, under the names that the header has for them. */
    List<Field> of(Row row) {
        if (keepsAllOf(row.input())) {
            List<Field> fields = new ArrayList<>(row.record().fields());
            fields.removeIf(field -> naming.earlierResult(field.name()) != null);
            return fields;
        }
        if (named.isEmpty()) {
            return List.of();
        }
        List<Field> all = row.record().fields();
        List<Field> kept = new ArrayList<>(named.size());
        for (String name : named) {
            if (addExact(name, all, kept) || addInAnyCase(name, all, kept)) {
                found.add(name);
            }
        }
        return kept;
    }

    /** Returns whether a data item stays in an SD record that is copied. */
    boolean keepsItem(String item) {
        if (mode != Mode.NAMED) {
            return naming.earlierResult(item) == null;
        }
        boolean keeps = false;
        for (String name : named) {
            if (name.equalsIgnoreCase(item.strip())) {
                found.add(name);
                keeps = true;
            }
        }
        return keeps;
    }

    /** Returns the named fields that no header and none of the records so far has had. */
    List<String> missing() {
        List<String> missing = new ArrayList<>(named);
        missing.removeAll(found);
        for (Input input : inputs) {
            missing.removeAll(input.columnNames());
        }
        return missing;
    }

    private boolean keepsAllOf(Input input) {
        boolean isSd = input.format() == InputFormat.SDF || input.format() == InputFormat.MOL;
        return mode == Mode.ALL || (mode == Mode.DEFAULT && (input.isTable() || (writesSd && isSd)));
    }

    private List<String> namedWithRepeats() {
        List<String> names = new ArrayList<>();
        for (String name : named) {
            int most = 1;
            for (Input input : inputs) {
                most = Math.max(most, Collections.frequency(input.columnNames(), name));
            }
            names.addAll(Collections.nCopies(most, name));
        }
        return names;
    }

    private List<String> unionOfHeaders() {
        record Occurrence(String name, int number) {}
        Set<Occurrence> seen = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Input input : inputs) {
            Map<String, Integer> counts = new HashMap<>();
            for (String name : keepsAllOf(input) ? input.columnNames() : List.<String>of()) {
                if (naming.earlierResult(name) == null
                        && seen.add(new Occurrence(name, counts.merge(name, 1, Integer::sum)))) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    private static boolean addExact(String name, List<Field> all, List<Field> kept) {
        int before = kept.size();
        for (Field field : all) {
            if (field.name().equals(name)) {
                kept.add(field);
            }
        }
        return kept.size() > before;
    }

    private static boolean addInAnyCase(String name, List<Field> all, List<Field> kept) {
        int before = kept.size();
        for (Field field : all) {
            if (field.name().strip().equalsIgnoreCase(name)) {
                kept.add(new Field(name, field.value()));
            }
        }
        return kept.size() > before;
    }
}
