package org.entrosol.internal.filter;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads printed numbers exactly, so that long IDs and last digits compare as a reader would compare them. */
final class Numbers {
    private static final int LONGEST = 64;
    private static final String ALLOWED = "0123456789+-.eE";

    private Numbers() {}

    /** Returns the number, with a decimal point or comma, or null if the text is anything else. */
    static @Nullable BigDecimal parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        String plain = text.replace(',', '.').replace('−', '-');
        for (int i = 0; i < plain.length(); i++) {
            if (ALLOWED.indexOf(plain.charAt(i)) < 0) {
                return null;
            }
        }
        try {
            return new BigDecimal(plain);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
