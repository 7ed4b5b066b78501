package org.entrosol.internal.ion;

import java.util.HashMap;
import java.util.Map;

/** A small table written as text: names and numbers in turn, between blanks. */
final class NamedNumbers {
    private final Map<String, Double> numbers = new HashMap<>();

    NamedNumbers(String text) {
        String[] words = text.strip().split("\\s+", -1);
        for (int i = 0; i < words.length; i += 2) {
            numbers.put(words[i], Double.valueOf(words[i + 1]));
        }
    }

    /** Returns the number, or NaN. */
    double get(String name) {
        return numbers.getOrDefault(name, Double.NaN);
    }
}
