package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.jspecify.annotations.Nullable;

/** Reads the names that {@code --keep-fields} lists. A table's column goes by its name, in any case, or its number. */
final class FieldNames {
    private final List<Input> inputs;
    private final List<String> known = new ArrayList<>();
    private boolean allHaveColumns = true;

    private FieldNames(List<Input> inputs) {
        this.inputs = inputs;
        for (Input input : inputs) {
            known.addAll(input.columnNames());
            allHaveColumns &= !input.columnNames().isEmpty();
        }
    }

    /** Returns each name once, in the order given and as the input spells it. */
    static List<String> resolve(List<String> lists, List<Input> inputs) {
        FieldNames resolver = new FieldNames(inputs);
        Set<String> names = new LinkedHashSet<>();
        for (String list : lists) {
            resolver.addAll(Arrays.asList(list.split(",", -1)), names);
        }
        if (names.isEmpty()) {
            throw new UsageException("--keep-fields takes names, all or none");
        }
        return List.copyOf(names);
    }

    /** A column's name may hold commas, so the longest run of parts that names a column is taken as one. */
    private void addAll(List<String> parts, Set<String> names) {
        int start = 0;
        while (start < parts.size()) {
            int end = parts.size();
            while (end > start + 1 && spelling(String.join(",", parts.subList(start, end))) == null) {
                end--;
            }
            String typed = String.join(",", parts.subList(start, end));
            if (!typed.isBlank()) {
                names.add(find(typed.strip()));
            }
            start = end;
        }
    }

    private String find(String typed) {
        String name = spelling(typed);
        if (name != null) {
            return name;
        }
        List<String> first = inputs.get(0).columnNames();
        for (int number = 1; number <= first.size(); number++) {
            if (typed.equals(Integer.toString(number))) {
                return first.get(number - 1);
            }
        }
        if (allHaveColumns) {
            MeasuredFields.requireField("--keep-fields", typed, inputs);
        }
        return typed;
    }

    private @Nullable String spelling(String typed) {
        if (known.contains(typed)) {
            return typed;
        }
        for (String name : known) {
            if (Naming.fold(name).equals(Naming.fold(typed))) {
                return name;
            }
        }
        return null;
    }
}
