package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The text of one SD record: a molblock, then data items. Every line ends in a line feed. */
final class SdText implements InputRecord.Data {
    private static final String END_LINE = "\n" + SdLines.END;

    private final String text;
    private final int dataStart;
    private final boolean hasEnd;

    /** One data item: where its header, its value and the next item start. */
    private record Item(String name, int start, int valueStart, int end) {}

    SdText(String text) {
        this.text = text;
        int end = text.indexOf(END_LINE);
        this.hasEnd = end >= 0;
        this.dataStart = hasEnd ? lineAfter(end + 1) : nextItem(lineAfter(0));
    }

    String title() {
        return Text.trim(text.substring(0, text.indexOf('\n')));
    }

    /** Returns the molblock. One that lacks its last line gets it if data items show that it was not cut there. */
    String molblock() {
        String block = text.substring(0, dataStart);
        return hasEnd || dataStart == text.length() ? block : block + SdLines.END + "\n";
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (Item item = itemFrom(dataStart); item != null; item = itemFrom(item.end())) {
            fields.add(new Field(item.name(), value(item)));
        }
        return fields;
    }

    /** Returns the first line of the value whose name ranks highest, or null if none with a value ranks above 0. */
    @Nullable
    String bestValue(ToIntFunction<String> rankOfName) {
        String best = null;
        int bestRank = 0;
        for (Item item = itemFrom(dataStart); item != null; item = itemFrom(item.end())) {
            int rank = rankOfName.applyAsInt(item.name());
            String value = rank > bestRank ? Text.trim(value(item)) : "";
            if (!value.isEmpty()) {
                int lineEnd = value.indexOf('\n');
                best = lineEnd < 0 ? value : Text.trim(value.substring(0, lineEnd));
                bestRank = rank;
            }
        }
        return best;
    }

    /** Returns the record with the chosen items, each closed by an empty line. */
    String copy(Predicate<String> keepField) {
        StringBuilder copy = new StringBuilder(text.length() + 1).append(text, 0, dataStart);
        if (!hasEnd) {
            copy.append(SdLines.END).append('\n');
        }
        String loose = text.substring(dataStart, nextItem(dataStart));
        if (!loose.isBlank()) {
            copy.append(loose).append(loose.endsWith("\n\n") ? "" : "\n");
        }
        for (Item item = itemFrom(dataStart); item != null; item = itemFrom(item.end())) {
            if (keepField.test(item.name())) {
                int valueEnd = valueEnd(item);
                copy.append(text, item.start(), valueEnd).append(valueEnd > item.valueStart() ? "\n\n" : "\n");
            }
        }
        return copy.toString();
    }

    private @Nullable Item itemFrom(int from) {
        int start = from == dataStart ? nextItem(from) : from;
        if (start == text.length()) {
            return null;
        }
        int valueStart = lineAfter(start);
        return new Item(name(text.substring(start, valueStart)), start, valueStart, nextItem(valueStart));
    }

    private String value(Item item) {
        return text.substring(item.valueStart(), valueEnd(item));
    }

    /** Finds an item's header. A value may start with the same sign, as a melting point above 300 does. */
    private int nextItem(int from) {
        boolean afterBlank = false;
        int start = from;
        while (start < text.length()) {
            int next = lineAfter(start);
            if (text.charAt(start) == '>'
                    && isHeader(text.substring(start + 1, next).strip(), afterBlank)) {
                break;
            }
            afterBlank = isBlank(start, next);
            start = next;
        }
        return start;
    }

    private static boolean isHeader(String afterSign, boolean afterBlank) {
        int open = afterSign.indexOf('<');
        if (open < 0) {
            return afterBlank && afterSign.startsWith("DT");
        }
        return afterBlank || (afterSign.indexOf('>', open) > 0 && isRegistryNumber(afterSign.substring(0, open)));
    }

    private static boolean isRegistryNumber(String text) {
        return text.isEmpty() || text.chars().allMatch(c -> Character.isDigit(c) || " \t()DT".indexOf(c) >= 0);
    }

    private static String name(String header) {
        int open = header.indexOf('<');
        if (open < 0) {
            return header.substring(1).strip();
        }
        int close = header.lastIndexOf('>');
        return close > open
                ? header.substring(open + 1, close)
                : header.substring(open + 1).strip();
    }

    /** Returns the end of the value's last line that is not blank. */
    private int valueEnd(Item item) {
        int last = item.end();
        while (last > item.valueStart() && text.charAt(last - 1) <= ' ') {
            last--;
        }
        return last == item.valueStart() ? last : text.indexOf('\n', last);
    }

    private boolean isBlank(int from, int to) {
        int at = from;
        while (at < to && text.charAt(at) <= ' ') {
            at++;
        }
        return at == to;
    }

    private int lineAfter(int index) {
        return text.indexOf('\n', index) + 1;
    }
}
