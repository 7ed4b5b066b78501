package org.entrosol.internal.structure;

import java.math.BigDecimal;
import java.util.List;
import org.entrosol.internal.graph.Elements;
import org.jspecify.annotations.Nullable;

/** The columns of a V2000 atom line: three coordinates, the symbol, then mass difference, charge code and the rest. */
final class V2000Atom {
    static final int SYMBOL_WORD = 3;

    private static final int COORDINATE_WIDTH = 10;
    private static final int DECIMALS = 4;
    private static final int POINT_COLUMN = COORDINATE_WIDTH - DECIMALS - 1;
    private static final int SYMBOL_COLUMN = 31;
    private static final int MASS_COLUMN = 34;
    private static final int CHARGE_COLUMN = 38;
    private static final int FIELD = 3;

    /** Mass difference, charge, parity, hydrogen count, stereo care and valence; the rest serve reactions. */
    private static final int USED_FIELDS = 6;

    private static final int USED_WIDTH = MASS_COLUMN + FIELD * USED_FIELDS - 1;
    private static final char RADICAL_CODE = '4';
    private static final int MAX_CHARGE_CODE = 7;
    private static final double MAX_COORDINATE = 9999;

    private static final String ALL_ZERO = "  0".repeat(USED_FIELDS);

    private V2000Atom() {}

    /** Returns whether the line has an element, and a number in the right columns of each field that matters. */
    static boolean isPlain(String line) {
        if (line.length() <= CHARGE_COLUMN || line.length() % FIELD != 0) {
            return false;
        }
        for (int start = 0; start < SYMBOL_COLUMN - 1; start += COORDINATE_WIDTH) {
            if (!isCoordinate(line, start)) {
                return false;
            }
        }
        boolean zeros = line.startsWith(ALL_ZERO, MASS_COLUMN - 1);
        for (int end = MASS_COLUMN + 2; !zeros && end <= Math.min(line.length(), USED_WIDTH); end += FIELD) {
            if (Tokens.integer(line, end - FIELD, end) == Tokens.NOT_A_NUMBER) {
                return false;
            }
        }
        return line.charAt(SYMBOL_COLUMN - 1) == ' '
                && Elements.number(line.charAt(SYMBOL_COLUMN), line.charAt(SYMBOL_COLUMN + 1)) != 0
                && line.charAt(CHARGE_COLUMN - 1) == ' '
                && line.charAt(CHARGE_COLUMN) <= '0' + MAX_CHARGE_CODE;
    }

    private static boolean isCoordinate(String line, int start) {
        int point = start + POINT_COLUMN;
        if (line.charAt(point) != '.' || !Tokens.isDigit(line.charAt(point - 1))) {
            return false;
        }
        for (int index = point + 1; index <= point + DECIMALS; index++) {
            if (!Tokens.isDigit(line.charAt(index))) {
                return false;
            }
        }
        // Whether the sign is a space or a minus is a toss-up, and this test for the usual case needs no branch on it.
        int sign = line.charAt(point - 2);
        return (line.startsWith("   ", start) && (sign - ' ') * (sign - '-') == 0)
                || Tokens.integer(line, start, point) != Tokens.NOT_A_NUMBER;
    }

    static boolean isRadical(String tidyLine) {
        return tidyLine.charAt(CHARGE_COLUMN) == RADICAL_CODE;
    }

    static String withoutCharge(String tidyLine) {
        if (tidyLine.charAt(CHARGE_COLUMN) == '0') {
            return tidyLine;
        }
        return tidyLine.substring(0, CHARGE_COLUMN) + '0' + tidyLine.substring(CHARGE_COLUMN + 1);
    }

    static String symbol(String tidyLine) {
        return tidyLine.substring(SYMBOL_COLUMN, MASS_COLUMN).strip();
    }

    /** Returns the line's words, with those apart that run together in their columns. */
    static List<String> words(String line) {
        StringBuilder spaced = new StringBuilder(line);
        boolean inColumns = line.length() > SYMBOL_COLUMN
                && line.charAt(POINT_COLUMN) == '.'
                && line.charAt(2 * COORDINATE_WIDTH + POINT_COLUMN) == '.';
        if (inColumns) {
            // An atom map of 100 or more touches the field before it.
            spaced.setLength(Math.min(line.length(), USED_WIDTH + FIELD));
            spaced.insert(2 * COORDINATE_WIDTH, ' ').insert(COORDINATE_WIDTH, ' ');
        }
        return Tokens.words(spaced.toString());
    }

    /** Returns what is wrong with an atom's words, or null. */
    static @Nullable String fault(List<String> words) {
        for (int index = 0; index < SYMBOL_WORD; index++) {
            if (index == words.size() || Double.isNaN(Tokens.decimal(words.get(index)))) {
                return "has an unreadable coordinate";
            }
        }
        if (words.size() == SYMBOL_WORD || Tokens.integer(words.get(SYMBOL_WORD)) >= 0) {
            return "has no element symbol";
        }
        for (int field = 1; field <= USED_FIELDS; field++) {
            int value = Tokens.integer(words, SYMBOL_WORD + field);
            if (value < (field == 2 ? 0 : -9) || value > (field == 2 ? MAX_CHARGE_CODE : field == 1 ? 9 : 99)) {
                return "has an unreadable charge, isotope or valence";
            }
        }
        return null;
    }

    static String line(List<String> words, String symbol) {
        StringBuilder line = new StringBuilder();
        for (int index = 0; index < SYMBOL_WORD; index++) {
            double value = Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, Tokens.decimal(words.get(index))));
            Tokens.pad(
                    line, BigDecimal.valueOf(Math.round(1e4 * value), DECIMALS).toPlainString(), COORDINATE_WIDTH);
        }
        line.append(' ').append(symbol).append(symbol.length() == 1 ? " " : "");
        for (int field = 1; field <= USED_FIELDS; field++) {
            Tokens.pad(line, Tokens.integer(words, SYMBOL_WORD + field), FIELD);
        }
        return line.toString();
    }
}
