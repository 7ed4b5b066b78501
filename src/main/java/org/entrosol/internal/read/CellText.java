package org.entrosol.internal.read;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Turns a workbook's cells into the text that the user sees, except that no digit is rounded away. */
final class CellText {
    /** The format's escape for a character that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int HEXADECIMAL = 16;

    private final Map<String, NumberStyle> styles = new HashMap<>();

    String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            String code = cell.getDataFormatString();
            return styles.computeIfAbsent(code == null ? "" : code, NumberStyle::new)
                    .show(number, cell::asDate);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String text = value == null ? cell.getRawValue() : value.toString();
        return text == null ? "" : unescape(text);
    }

    private static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), HEXADECIMAL))));
    }
}
