package org.entrosol.internal.filter;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.filter.Token.Kind;

/** Cuts an expression into tokens. Symbols need no spaces around them, as KNIME splits its arguments at spaces. */
final class Lexer {
    static final String FIELD = "field:";

    private static final String SYMBOL_CHARACTERS = "()<>=!&|";
    private static final List<String> PAIRS = List.of("<=", ">=", "==", "!=", "<>", "&&", "||");

    private final String text;
    private int at;

    private Lexer(String text) {
        this.text = text;
    }

    /** Returns the tokens, the last of which is the end. */
    static List<Token> tokens(String expression) {
        Lexer lexer = new Lexer(withPlainSigns(expression));
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            tokens.add(token);
        } while (token.kind() != Kind.END);
        return tokens;
    }

    static UsageException error(String problem) {
        return new UsageException("--where: " + problem);
    }

    /** An expression that is pasted from a document may have typographic signs and spaces. Quoted text keeps its own. */
    private static String withPlainSigns(String expression) {
        StringBuilder plain = new StringBuilder();
        char quote = 0;
        for (int i = 0; i < expression.length(); i++) {
            char c = expression.charAt(i);
            String same = String.valueOf(c);
            plain.append(
                    quote != 0
                            ? same
                            : switch (c) {
                                case '≤' -> "<=";
                                case '≥' -> ">=";
                                case '≠' -> "!=";
                                default -> Character.isSpaceChar(c) ? " " : same;
                            });
            quote = quote == c ? 0 : quote == 0 && isQuote(c) ? c : quote;
        }
        return plain.toString();
    }

    private Token next() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            return new Token(Kind.END, "");
        }
        if (SYMBOL_CHARACTERS.indexOf(text.charAt(at)) >= 0) {
            return symbol();
        }
        boolean field = text.regionMatches(true, at, FIELD, 0, FIELD.length());
        at += field ? FIELD.length() : 0;
        boolean quoted = at < text.length() && isQuote(text.charAt(at));
        String content = quoted ? quoted() : word();
        if (field && content.isEmpty()) {
            throw error("a name must follow " + FIELD + " at once, as in field:Price or field:'Mol Wt'");
        }
        return new Token(field ? Kind.FIELD : quoted ? Kind.QUOTED : Kind.WORD, content);
    }

    private Token symbol() {
        String pair = text.substring(at, Math.min(text.length(), at + 2));
        String symbol = PAIRS.contains(pair) ? pair : pair.substring(0, 1);
        at += symbol.length();
        return new Token(
                Kind.SYMBOL,
                switch (symbol) {
                    case "==" -> "=";
                    case "<>" -> "!=";
                    case "&&", "&" -> "and";
                    case "||", "|" -> "or";
                    case "!" -> "not";
                    default -> symbol;
                });
    }

    private String quoted() {
        int end = text.indexOf(text.charAt(at), at + 1);
        if (end < 0) {
            throw error("a quote is not closed");
        }
        String content = text.substring(at + 1, end);
        at = end + 1;
        return content;
    }

    private String word() {
        int start = at;
        while (at < text.length()
                && !Character.isWhitespace(text.charAt(at))
                && SYMBOL_CHARACTERS.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private static boolean isQuote(char c) {
        return c == '\'' || c == '"';
    }
}
