package org.entrosol.internal.read;

/** A line that a scanner can go back to, for as long as it holds it. */
record Place(long position, long line) {
    /** Returns the place of the line that the scanner will read next. */
    static Place next(LineScanner lines) {
        return new Place(lines.position(), lines.line() + 1);
    }

    /** Makes this line the scanner's next. */
    void restore(LineScanner lines) {
        lines.rewind(position, line);
    }
}
