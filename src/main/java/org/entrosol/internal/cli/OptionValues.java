package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.estimate.Conditions;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.estimate.Reading;
import org.entrosol.internal.estimate.ReadingParser;
import org.jspecify.annotations.Nullable;

/** Reads the values of options that several commands have. */
final class OptionValues {
    private OptionValues() {}

    /** Reads {@code --temperature}, which is 25 °C if absent. */
    static double temperatureC(@Nullable String text) {
        if (text == null) {
            return Conditions.STANDARD.temperatureC();
        }
        Reading reading = ReadingParser.parse(Quantity.BP, text);
        if (reading.kind() != Reading.Kind.EXACT) {
            throw new UsageException("--temperature takes a temperature such as 37 or 310K, not '" + text + "'");
        }
        return reading.value();
    }

    /** Reads a number with a decimal point or comma, which is NaN if absent. */
    static double number(String option, @Nullable String text) {
        if (text == null) {
            return Double.NaN;
        }
        if (!text.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?")) {
            throw new UsageException(option + " takes a number, not '" + text + "'");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Reads {@code --measured}: the field that holds each quantity. */
    static Map<Quantity, String> measuredFields(List<String> arguments) {
        Map<Quantity, String> fields = new EnumMap<>(Quantity.class);
        for (Map.Entry<String, String> pair : pairs("--measured", "mp=MeltingPoint", arguments)) {
            if (fields.put(Quantity.named(pair.getKey()), pair.getValue()) != null) {
                throw new UsageException("--measured names " + pair.getKey() + " twice");
            }
        }
        return fields;
    }

    /** Splits {@code a=b,c=d}. A field's name may hold commas, so only one that a name and a sign follow counts. */
    static List<Map.Entry<String, String>> pairs(String option, String example, List<String> arguments) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String argument : arguments) {
            for (String pair : argument.split(",(?=[\\w-]+=)", -1)) {
                String[] parts = pair.split("=", 2);
                if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
                    throw new UsageException(option + " takes NAME=FIELD, as in " + example + ", not '" + pair + "'");
                }
                pairs.add(Map.entry(parts[0].strip(), parts[1]));
            }
        }
        return pairs;
    }
}
