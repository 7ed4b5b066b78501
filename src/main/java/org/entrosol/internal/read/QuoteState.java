package org.entrosol.internal.read;

/** Follows the quoting of one row through its lines, by the rules of {@link Delimited}. */
final class QuoteState {
    private final char delimiter;
    private boolean open;
    private boolean closedEarly;
    private int cells;

    QuoteState(char delimiter) {
        this.delimiter = delimiter;
    }

    /** Follows the first line of a row. */
    void start(LineScanner line) {
        open = false;
        closedEarly = false;
        cells = 1;
        follow(line);
    }

    /** Follows a further line. */
    void follow(LineScanner line) {
        int length = line.length();
        int at = 0;
        if (open) {
            at = skipQuoted(line, 0);
            int end = skipSpaces(line, at);
            closedEarly |= end < length && line.at(end) != delimiter;
        }
        boolean cellStart = at == 0;
        while (at < length) {
            if (cellStart) {
                at = skipSpaces(line, at);
                if (at < length && line.at(at) == Delimited.QUOTE) {
                    at = skipQuoted(line, at + 1);
                }
            }
            while (at < length && line.at(at) != delimiter) {
                at++;
            }
            cells += at < length ? 1 : 0;
            cellStart = true;
            at++;
        }
    }

    /** Returns the index after the closing quote, or the line's length if the cell goes on. */
    private int skipQuoted(LineScanner line, int from) {
        int length = line.length();
        int at = from;
        while (at < length) {
            if (line.at(at++) == Delimited.QUOTE) {
                if (at == length || line.at(at) != Delimited.QUOTE) {
                    open = false;
                    return at;
                }
                at++;
            }
        }
        open = true;
        return length;
    }

    private int skipSpaces(LineScanner line, int from) {
        int at = from;
        while (at < line.length() && line.at(at) == ' ' && delimiter != ' ') {
            at++;
        }
        return at;
    }

    /** Returns whether the last line ended inside quotes. */
    boolean isOpen() {
        return open;
    }

    /** Returns whether a quote from an earlier line ended in mid-cell, as it does when it meets the next opening one. */
    boolean closedEarly() {
        return closedEarly;
    }

    int cells() {
        return cells;
    }
}
