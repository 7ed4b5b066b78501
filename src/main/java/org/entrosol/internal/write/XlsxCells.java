package org.entrosol.internal.write;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Worksheet;

/** Gives each cell of a sheet its type. Text is inline, since a table of shared strings would grow with the rows. */
final class XlsxCells {
    static final int MOST_CHARACTERS = 32_767;

    /** A spreadsheet shows longer numbers rounded or with an exponent, which would change an ID. */
    private static final int LONGEST_NUMBER = 11;

    private static final int MOST_SIGNIFICANT_DIGITS = 15;
    private static final char FIRST_NONCHARACTER = '\uFFFE';
    private static final Pattern PLAIN_NUMBER = Pattern.compile("(?!-[0.]+$)-?(0|[1-9]\\d*)(\\.\\d+)?");
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4})");

    private final Worksheet sheet;
    private long cut;

    XlsxCells(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** Returns how many texts were too long for a cell. */
    long cut() {
        return cut;
    }

    void ourValue(int row, int column, OutputColumn kind, String text) {
        if (kind.isNumber()) {
            number(row, column, text);
        } else if (kind.isBoolean()) {
            sheet.value(row, column, Boolean.parseBoolean(text));
        } else {
            text(row, column, text);
        }
    }

    /** The user's text becomes a number only if the cell will then show the same characters: 2.50 does, 007 not. */
    void usersValue(int row, int column, String text) {
        int longest = text.indexOf('.') < 0 ? LONGEST_NUMBER : MOST_SIGNIFICANT_DIGITS + 1;
        if (text.length() <= longest && PLAIN_NUMBER.matcher(text).matches()) {
            number(row, column, text);
        } else {
            text(row, column, text);
        }
    }

    void text(int row, int column, String text) {
        String safe = escape(shorten(text));
        if (safe.indexOf('\n') < 0 && safe.trim().length() == safe.length()) {
            sheet.inlineString(row, column, safe);
        } else {
            // Only a run of rich text is marked to keep its white space.
            sheet.inlineString(row, column, RichText.builder().run(safe).end().build());
        }
    }

    /** A format is set only where the general one would drop digits, as setting it is slow. */
    private void number(int row, int column, String text) {
        BigDecimal number = new BigDecimal(text);
        if (text.indexOf('e') >= 0) {
            sheet.value(row, column, number.doubleValue());
            return;
        }
        sheet.value(row, column, number);
        if (number.scale() > 0 && (text.endsWith("0") || text.length() > LONGEST_NUMBER)) {
            sheet.style(row, column).format("0." + "0".repeat(number.scale())).set();
        }
    }

    private String shorten(String text) {
        if (text.length() <= MOST_CHARACTERS) {
            return text;
        }
        cut++;
        boolean splitsPair = Character.isHighSurrogate(text.charAt(MOST_CHARACTERS - 1));
        return text.substring(0, MOST_CHARACTERS - (splitsPair ? 1 : 0));
    }

    /** XML cannot hold most control characters, so xlsx writes them as {@code _x0007_} (ECMA-376, ST_Xstring). */
    private static String escape(String text) {
        String plain = text.contains("_x") ? LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_") : text;
        StringBuilder safe = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= FIRST_NONCHARACTER) {
                safe.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
