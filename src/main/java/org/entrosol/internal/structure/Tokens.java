package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.List;

/** Words and numbers in a line of text, read without regular expressions or exceptions. */
final class Tokens {
    /** What {@link #integer} gives for anything else. It fails every check for a range. */
    static final int NOT_A_NUMBER = Integer.MIN_VALUE;

    private static final int MAX_DIGITS = 9;
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Tokens() {}

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Counts the invisible characters that come along when text is pasted. */
    static boolean isSpace(char c) {
        if (c <= '~') {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return c == NO_BREAK_SPACE || c == ZERO_WIDTH_SPACE || c == BYTE_ORDER_MARK;
    }

    static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int index = 0; index <= line.length(); index++) {
            if (index == line.length() || isSpace(line.charAt(index))) {
                if (index > start) {
                    words.add(line.substring(start, index));
                }
                start = index + 1;
            }
        }
        return words;
    }

    /** Returns the word at an index as an integer; like a missing field, one past the end is 0. */
    static int integer(List<String> words, int index) {
        return index < words.size() ? integer(words.get(index)) : 0;
    }

    static int integer(String word) {
        return integer(word, 0, word.length());
    }

    /** Reads a right-aligned field. */
    static int integer(String line, int start, int end) {
        int index = start;
        while (index < end && line.charAt(index) == ' ') {
            index++;
        }
        boolean negative = index < end && line.charAt(index) == '-';
        if (negative || (index < end && line.charAt(index) == '+')) {
            index++;
        }
        if (index == end || end - index > MAX_DIGITS) {
            return NOT_A_NUMBER;
        }
        int value = 0;
        for (; index < end; index++) {
            if (!isDigit(line.charAt(index))) {
                return NOT_A_NUMBER;
            }
            value = 10 * value + line.charAt(index) - '0';
        }
        return negative ? -value : value;
    }

    /** Returns a number with a decimal point or comma, or NaN. */
    static double decimal(String word) {
        try {
            double value = Double.parseDouble(word.replace(',', '.'));
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Appends text, right-aligned in a field. */
    static StringBuilder pad(StringBuilder line, String text, int width) {
        return line.append(" ".repeat(Math.max(0, width - text.length()))).append(text);
    }

    static StringBuilder pad(StringBuilder line, int value, int width) {
        return pad(line, Integer.toString(value), width);
    }
}
