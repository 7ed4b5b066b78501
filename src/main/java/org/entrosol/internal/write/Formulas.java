package org.entrosol.internal.write;

/** Tells the text that a spreadsheet would run as a formula when it opens a CSV or TSV file. */
final class Formulas {
    private Formulas() {}

    /** Leading spaces do not count, as some spreadsheets trim them. A lone sign is a placeholder and no formula. */
    static boolean wouldRun(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) <= ' ') {
            start++;
        }
        if (start == text.length()) {
            return false;
        }
        char first = text.charAt(start);
        if (first == '+' || first == '-') {
            String rest = text.substring(start + 1).stripTrailing();
            return !rest.isEmpty() && !isUnsignedNumber(rest);
        }
        return first == '=' || first == '@' || text.charAt(0) == '\t' || text.charAt(0) == '\r';
    }

    /** Accepts digits with points or commas among them, and then an exponent or a percent sign. */
    private static boolean isUnsignedNumber(String text) {
        int at = 0;
        boolean hasDigit = false;
        while (at < text.length() && (isDigit(text.charAt(at)) || text.charAt(at) == '.' || text.charAt(at) == ',')) {
            hasDigit |= isDigit(text.charAt(at++));
        }
        String rest = text.substring(at);
        return hasDigit && (rest.isEmpty() || rest.equals("%") || isExponent(rest));
    }

    private static boolean isExponent(String text) {
        if (text.length() < 2 || Character.toLowerCase(text.charAt(0)) != 'e') {
            return false;
        }
        int firstDigit = text.charAt(1) == '+' || text.charAt(1) == '-' ? 2 : 1;
        int at = firstDigit;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at == text.length() && at > firstDigit;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
