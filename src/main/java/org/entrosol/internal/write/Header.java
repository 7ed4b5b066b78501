package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.entrosol.internal.read.Field;
import org.jspecify.annotations.Nullable;

/** The final columns of an output: the user's, then ours. */
final class Header {
    private final List<String> keptNames;
    private final List<OutputColumn> columns;
    private final List<String> ourNames;
    private final Map<String, int[]> places = new HashMap<>();

    Header(List<String> keptNames, List<OutputColumn> columns, Naming naming) {
        this.keptNames = keptNames;
        this.columns = columns;
        this.ourNames = naming.names(columns, keptNames);
        for (int place = 0; place < keptNames.size(); place++) {
            int[] earlier = places.getOrDefault(keptNames.get(place), new int[0]);
            int[] all = Arrays.copyOf(earlier, earlier.length + 1);
            all[earlier.length] = place;
            places.put(keptNames.get(place), all);
        }
    }

    List<OutputColumn> columns() {
        return columns;
    }

    List<String> ourNames() {
        return ourNames;
    }

    List<String> allNames() {
        List<String> names = new ArrayList<>(keptNames);
        names.addAll(ourNames);
        return names;
    }

    /**
     * Returns a cell for each of the user's columns, null where the record has no such field. A field that repeats more
     * often than its column does goes into the last such column, a line for each value.
     */
    @Nullable
    String[] keptCells(Entry entry) {
        @Nullable String[] cells = new String[keptNames.size()];
        Map<Integer, StringBuilder> repeats = null;
        for (Field field : entry.fields()) {
            int[] candidates = places.get(field.name());
            if (candidates == null) {
                throw new IllegalStateException("no column for the field " + field.name());
            }
            int place = firstFree(candidates, cells);
            String first = cells[place];
            if (first == null) {
                cells[place] = field.value();
            } else {
                repeats = repeats == null ? new HashMap<>() : repeats;
                repeats.computeIfAbsent(place, p -> new StringBuilder(first))
                        .append('\n')
                        .append(field.value());
            }
        }
        if (repeats != null) {
            repeats.forEach((place, lines) -> cells[place] = lines.toString());
        }
        return cells;
    }

    private static int firstFree(int[] candidates, @Nullable String[] cells) {
        int index = 0;
        while (index < candidates.length - 1 && cells[candidates[index]] != null) {
            index++;
        }
        return candidates[index];
    }
}
