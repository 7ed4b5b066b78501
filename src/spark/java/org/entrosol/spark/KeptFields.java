package org.entrosol.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.entrosol.internal.read.Field;
import org.entrosol.internal.read.InputRecord;
import org.jspecify.annotations.Nullable;

/**
 * The user's own fields that go to the output, as text. Parquet takes no two names that differ only in letter case, so
 * a repeated one becomes {@code name_2}, {@code name_3} and so on.
 */
final class KeptFields implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> places = new LinkedHashMap<>();

    /** Keeps the union of these headers. */
    KeptFields(List<List<String>> headers) {
        for (List<String> header : headers) {
            Set<String> seen = new HashSet<>();
            for (String name : header) {
                String distinct = distinct(name, seen);
                if (places.putIfAbsent(key(distinct), names.size()) == null) {
                    names.add(distinct);
                }
            }
        }
    }

    List<String> names() {
        return names;
    }

    /** Puts the record's values in the order of {@link #names}, from the given place on. */
    void copy(InputRecord record, @Nullable Object[] values, int first) {
        if (names.isEmpty()) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (Field field : record.fields()) {
            Integer place = places.get(key(distinct(field.name(), seen)));
            if (place != null) {
                values[first + place] = field.value();
            }
        }
    }

    private static String distinct(String name, Set<String> seen) {
        String candidate = name;
        for (int repeat = 2; !seen.add(key(candidate)); repeat++) {
            candidate = name + "_" + repeat;
        }
        return candidate;
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
