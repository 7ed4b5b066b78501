package org.entrosol.internal.read;

/** The input that records come from, and the way that places in it are named. */
record Origin(String name, Style style) {
    enum Style {
        LINE,
        RECORD,
        ROW,
        /** For a part of a file, where the lines above were never counted. */
        BYTE,
        /** For an input that is a single structure. */
        NONE
    }

    String locate(RawRecord raw) {
        return Text.printable(name)
                + switch (style) {
                    case LINE -> ", line " + raw.line();
                    case RECORD -> ", record " + raw.number() + " (line " + raw.line() + ")";
                    case ROW -> ", row " + raw.line();
                    case BYTE -> ", byte " + raw.offset();
                    case NONE -> "";
                };
    }
}
