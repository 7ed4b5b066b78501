package org.entrosol.internal.structure;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;

/** Checks one atom in square brackets: isotope, symbol, stereo, hydrogens, charge and map number, in that order. */
final class BracketAtom {
    private static final String AROMATIC_SYMBOLS = " b c n o p s se as te si ";
    private static final int MAX_CHARGE_SIGNS = 8;

    private final String text;
    private final int start;
    private int position;

    BracketAtom(String text, int start) {
        this.text = text;
        this.start = start;
        position = start + 1;
    }

    /** Returns the atomic number, or 0 for an R group. */
    int read(SmilesEdits edits) throws StructureException {
        skipDigits(3);
        int element = symbol(edits);
        if (peek() == '@') {
            edits.noteStereo();
            position = afterStereo(text, position);
        }
        if (skip('H')) {
            skipDigits(1);
        }
        skipCharge();
        if (skip(':') && !skipDigits(9)) {
            throw SmilesErrors.at(position - 1, "':' needs an atom map number");
        }
        if (text.indexOf(']', position) < 0) {
            throw SmilesErrors.at(start, "a square bracket is never closed");
        }
        if (!skip(']')) {
            throw SmilesErrors.unexpectedInBrackets(text, position);
        }
        return element;
    }

    /** Returns the position after the closing bracket. */
    int end() {
        return position;
    }

    /** Returns the position after the stereo mark that starts here: @, @@, or a class and number such as @SP1. */
    static int afterStereo(String text, int at) {
        if (text.startsWith("@@", at)) {
            return at + 2;
        }
        int end = at + 3;
        while (end < Math.min(text.length(), at + 5) && Tokens.isDigit(text.charAt(end))) {
            end++;
        }
        return end > at + 3 && "TH AL SP TB OH".contains(text.substring(at + 1, at + 3)) ? end : at + 1;
    }

    private int symbol(SmilesEdits edits) throws StructureException {
        int from = position;
        char first = peek();
        if (skip('*')) {
            return 0;
        }
        if (!isLowerCase(first) && (first < 'A' || first > 'Z')) {
            throw position < text.length()
                    ? SmilesErrors.unexpectedInBrackets(text, position)
                    : SmilesErrors.at(start, "a square bracket is never closed");
        }
        do {
            position++;
        } while (isLowerCase(peek()));
        int element = position - from > 2 ? 0 : element(from);
        if (element != 0) {
            return element;
        }
        String symbol = text.substring(from, position);
        if (symbol.equals("D") || symbol.equals("T")) {
            edits.replace(new SmilesScanner.Span(start + 1, position), first == 'D' ? "2H" : "3H");
            return Elements.H;
        }
        if (symbol.equals("R")) {
            skipDigits(2);
            return 0;
        }
        throw SmilesErrors.at(from, Refusals.quote(symbol) + " is not an element");
    }

    private int element(int from) {
        char first = text.charAt(from);
        if (isLowerCase(first) && AROMATIC_SYMBOLS.contains(" " + text.substring(from, position) + " ")) {
            first = Character.toUpperCase(first);
        }
        return Elements.number(first, position - from == 2 ? text.charAt(from + 1) : ' ');
    }

    private void skipCharge() {
        char sign = peek();
        if ((skip('+') || skip('-')) && !skipDigits(2)) {
            int limit = position + MAX_CHARGE_SIGNS - 1;
            while (position < limit && peek() == sign) {
                position++;
            }
        }
    }

    private boolean skipDigits(int most) {
        int from = position;
        while (position < from + most && Tokens.isDigit(peek())) {
            position++;
        }
        return position > from;
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : ' ';
    }

    private static boolean isLowerCase(char c) {
        return c >= 'a' && c <= 'z';
    }
}
