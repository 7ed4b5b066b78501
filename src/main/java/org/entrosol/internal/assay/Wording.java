package org.entrosol.internal.assay;

import org.entrosol.internal.calibrate.Observation;
import org.entrosol.internal.core.Decimals;

/** Phrases that the text and the page share. */
final class Wording {
    private static final int LONGEST_EXCERPT = 40;

    private Wording() {}

    /** Returns a number with its noun, as in {@code 1 row} and {@code 2 rows}. */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns the start of a user's text, on one line and with nothing that a terminal would act on. */
    static String excerpt(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints()
                .limit(LONGEST_EXCERPT)
                .forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return line.length() < text.length() ? line + "..." : line.toString();
    }

    static String correlation(double value) {
        return Double.isNaN(value) ? "-" : Decimals.fixed(value, 2);
    }

    static String percent(double share) {
        return Double.isNaN(share) ? "-" : Math.round(100 * share) + "%";
    }

    static String observed(Target target, Observation observed) {
        return (observed.isBound() ? observed.relation().symbol() : "") + target.format(observed.value());
    }
}
