package org.entrosol.internal.filter;

/** A piece of an expression. Its text is without quotes, and that of a field without {@code field:}. */
record Token(Kind kind, String text) {
    enum Kind {
        WORD,
        QUOTED,
        FIELD,
        SYMBOL,
        END
    }

    /** Returns whether this is the keyword or symbol, in any letter case. */
    boolean is(String keyword) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(keyword);
    }

    String describe() {
        return kind == Kind.END ? "the end" : "'" + (kind == Kind.FIELD ? Lexer.FIELD : "") + text + "'";
    }
}
