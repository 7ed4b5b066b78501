package org.entrosol;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.entrosol.internal.core.Spelling;
import org.entrosol.internal.core.UsageException;

/** Reads a list of column and group names. */
final class ColumnSelection {
    private ColumnSelection() {}

    static List<Column<?>> parse(String names, List<Column<?>> all) {
        Set<Column<?>> chosen = new LinkedHashSet<>();
        for (String item : names.split(",", -1)) {
            if (!item.isBlank()) {
                chosen.addAll(matching(item.strip(), all));
            }
        }
        if (chosen.isEmpty()) {
            throw new UsageException("no column is named; entrosol columns lists them");
        }
        return List.copyOf(chosen);
    }

    private static List<Column<?>> matching(String typed, List<Column<?>> all) {
        String name = typed.toLowerCase(Locale.ROOT);
        List<Column<?>> found = new ArrayList<>();
        Set<String> known = new LinkedHashSet<>();
        for (Column<?> column : all) {
            if (name.equals("all")
                    || (name.equals("default") && column.spec().isDefault())
                    || name.equals(column.group())
                    || name.equals(column.name())
                    || name.equals(column.name(Units.CAL))) {
                found.add(column);
            }
            known.add(column.name());
            known.add(column.group());
        }
        if (found.isEmpty()) {
            throw new UsageException(
                    "unknown column '" + typed + "'" + Spelling.hint(typed, known) + "; entrosol columns lists them");
        }
        return found;
    }
}
