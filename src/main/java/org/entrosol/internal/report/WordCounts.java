package org.entrosol.internal.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How often each of a few words has been seen. */
final class WordCounts {
    private final Map<String, long[]> counts = new HashMap<>();

    void add(String word) {
        counts.computeIfAbsent(word, unseen -> new long[1])[0]++;
    }

    long of(String word) {
        long[] count = counts.get(word);
        return count == null ? 0 : count[0];
    }

    List<String> commonestFirst() {
        return counts.keySet().stream()
                .sorted(Comparator.comparingLong(this::of).reversed().thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
