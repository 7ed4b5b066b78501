package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.core.UsageException;
import org.jspecify.annotations.Nullable;

/** Names our columns so that none takes a user's name, and knows them again in an earlier output. */
final class Naming {
    private static final String OURS = "entrosol_";
    private static final String BARRED_FROM_PREFIX = "\"<>";

    private final String prefix;
    private final Map<String, Column<?>> columnsByName = new HashMap<>();

    Naming(@Nullable String chosenPrefix, OutputFormat format) {
        prefix = chosenPrefix != null ? chosenPrefix : format == OutputFormat.SDF ? OURS : "";
        for (int i = 0; i < prefix.length(); i++) {
            char c = prefix.charAt(i);
            if (c < ' ' || c > '~' || BARRED_FROM_PREFIX.indexOf(c) >= 0) {
                throw new UsageException("--prefix takes printable ASCII without double quotes or angle brackets");
            }
        }
        for (Column<?> column : Columns.all()) {
            for (Units units : Units.values()) {
                columnsByName.put(column.name(units), column);
                columnsByName.put(withoutOurs(fold(prefix + column.name(units))), column);
            }
        }
    }

    /** Returns the form in which two names count as the same. */
    static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** Returns the column of which an input field is an earlier result, or null if the field is the user's own. */
    @Nullable
    Column<?> earlierResult(String field) {
        boolean marked = field.regionMatches(true, 0, OURS, 0, OURS.length());
        return marked ? columnsByName.get(withoutOurs(fold(field))) : null;
    }

    /** Returns whether a field that is no earlier result can have one of our names. */
    boolean canClash() {
        return !fold(prefix).startsWith(OURS);
    }

    List<String> names(List<OutputColumn> columns, List<String> usersNames) {
        Set<String> taken = new HashSet<>();
        for (String name : usersNames) {
            taken.add(fold(name));
        }
        List<String> names = new ArrayList<>();
        for (OutputColumn column : columns) {
            String name = prefix + column.name();
            while (!taken.add(fold(name))) {
                name = OURS + name;
            }
            names.add(name);
        }
        return names;
    }

    private static String withoutOurs(String name) {
        int start = 0;
        while (name.startsWith(OURS, start)) {
            start += OURS.length();
        }
        return name.substring(start);
    }
}
