package org.entrosol.internal.read;

/** Recognizes the landmarks of an SD file. */
final class SdLines {
    static final String DELIMITER = "$$$$";
    static final String END = "M  END";

    /** The title, program and comment lines above the counts line. */
    static final int HEADER_LINES = 3;

    private static final int VERSION_LENGTH = "V2000".length();
    private static final int SHORTEST_COUNTS = "  1  0".length();
    private static final int COORDINATE_WIDTH = 10;
    private static final int FIRST_DECIMAL_POINT = 5;
    private static final int SHORTEST_ATOM = 3 * COORDINATE_WIDTH + 2;

    private SdLines() {}

    static boolean isDelimiter(LineScanner line) {
        int indent = line.indent();
        int length = trimmedLength(line);
        if (length - indent != DELIMITER.length()) {
            return false;
        }
        for (int i = indent; i < length; i++) {
            if (line.at(i) != '$') {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the line is a counts line that ends in V2000 or V3000. */
    static boolean isVersionedCounts(LineScanner line) {
        int version = trimmedLength(line) - VERSION_LENGTH;
        return version >= SHORTEST_COUNTS && line.at(version) == 'V' && isCounts(line.text());
    }

    /** Returns whether the line is a counts line, which old programs write without a version. */
    static boolean isCounts(String line) {
        String text = line.stripTrailing();
        int length = text.length() - (hasVersion(text) ? VERSION_LENGTH : 0);
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c != ' ' && (c < '0' || c > '9')) {
                return false;
            }
        }
        return length >= SHORTEST_COUNTS && text.lastIndexOf(' ', length) >= 0;
    }

    /** Returns whether the line is a header's second, which names the program and the dimensions. */
    static boolean isProgram(String line) {
        return line.startsWith(" ") && (line.contains("2D") || line.contains("3D"));
    }

    static boolean hasVersion(String line) {
        return line.contains("V2000") || line.contains("V3000");
    }

    /** Returns whether the line starts with the three coordinates of a V2000 atom. */
    static boolean isAtom(LineScanner line) {
        return line.length() >= SHORTEST_ATOM
                && line.at(FIRST_DECIMAL_POINT) == '.'
                && line.at(FIRST_DECIMAL_POINT + COORDINATE_WIDTH) == '.'
                && line.at(FIRST_DECIMAL_POINT + 2 * COORDINATE_WIDTH) == '.';
    }

    /** Returns whether the line opens a data item, as {@code > <NAME>} does. */
    static boolean isItemHeader(LineScanner line) {
        int length = line.length();
        if (length == 0 || line.at(0) != '>') {
            return false;
        }
        for (int i = 1; i < length; i++) {
            if (line.at(i) == '<') {
                return true;
            }
        }
        return false;
    }

    private static int trimmedLength(LineScanner line) {
        int length = line.length();
        while (length > 0 && Byte.toUnsignedInt(line.at(length - 1)) <= ' ') {
            length--;
        }
        return length;
    }
}
