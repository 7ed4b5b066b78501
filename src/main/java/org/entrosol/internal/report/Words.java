package org.entrosol.internal.report;

import org.entrosol.internal.core.Decimals;

/** Counts, shares and names as a page words them. */
public final class Words {
    private static final int DIGITS_IN_GROUP = 3;

    private Words() {}

    /** Returns a count such as {@code 12,345}. */
    public static String count(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int at = text.length() - DIGITS_IN_GROUP; at > 0; at -= DIGITS_IN_GROUP) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Returns a share such as {@code 12%}; it is 0% or 100% only if that is exact. */
    public static String percent(long part, long whole) {
        String rounded = Decimals.fixed(100.0 * part / Math.max(1, whole), 0);
        if (rounded.equals("0") && part > 0) {
            return "<1%";
        }
        return rounded.equals("100") && part < whole ? ">99%" : rounded + "%";
    }

    /** Returns a printed value with a true minus sign. */
    public static String minus(String value) {
        return value.startsWith("-") ? "−" + value.substring(1) : value;
    }

    /** Turns the ASCII of our own units and equations into the symbols that it stands for. */
    static String typeset(String ascii) {
        return ascii.replace("deg C", "°C")
                .replace("cm3", "cm³")
                .replace("angstrom", "Å")
                .replaceAll("(?<!-)gamma", "γ")
                .replace(" * ", " × ")
                .replaceAll("(?<![\\w)-])-(?![a-z-])", "−")
                .replaceAll("\\bd(?=[SGHE])", "Δ");
    }

    /** Returns a message as a sentence. */
    static String sentence(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".";
    }

    /** Returns the text, or its start and an ellipsis if it has more characters than {@code longest}. */
    public static String shorten(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        int end = longest - "...".length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
    }
}
