package org.entrosol.internal.filter;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.core.Spelling;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.estimate.FlagCatalogue;
import org.entrosol.internal.filter.Operand.Literal;
import org.entrosol.internal.filter.Operand.Ours;
import org.entrosol.internal.filter.Operand.Theirs;
import org.entrosol.internal.filter.Token.Kind;
import org.entrosol.internal.pipeline.Row;
import org.jspecify.annotations.Nullable;

/**
 * Reads expressions, and notes what they refer to.
 *
 * <pre>
 * any  = all {"or" all}
 * all  = term {"and" term}
 * term = "not" term | "(" any ")" | "flags" "has" code | boolean-column | operand operator operand
 * </pre>
 */
final class Parser {
    private static final int MOST_DEPTH = 100;

    private final Set<Column<?>> columns = new LinkedHashSet<>();
    private final Set<String> fields = new LinkedHashSet<>();
    private final List<Comparison> comparisons = new ArrayList<>();
    private List<Token> tokens = List.of();
    private int at;

    Predicate<Row> parse(String expression) {
        tokens = Lexer.tokens(expression);
        at = 0;
        Predicate<Row> condition = any(0);
        if (peek().kind() != Kind.END) {
            throw expected("'and' or 'or'");
        }
        return condition;
    }

    Set<Column<?>> columns() {
        return columns;
    }

    Set<String> fields() {
        return fields;
    }

    List<Comparison> comparisons() {
        return comparisons;
    }

    private Predicate<Row> any(int depth) {
        List<Predicate<Row>> choices = new ArrayList<>();
        do {
            choices.add(all(depth));
        } while (accept("or"));
        return row -> anyGives(true, choices, row);
    }

    private Predicate<Row> all(int depth) {
        List<Predicate<Row>> terms = new ArrayList<>();
        do {
            terms.add(term(depth));
        } while (accept("and"));
        return row -> !anyGives(false, terms, row);
    }

    static boolean anyGives(boolean outcome, List<Predicate<Row>> conditions, Row row) {
        for (Predicate<Row> condition : conditions) {
            if (condition.test(row) == outcome) {
                return true;
            }
        }
        return false;
    }

    private Predicate<Row> term(int depth) {
        if (depth > MOST_DEPTH) {
            throw Lexer.error("the expression is nested more than " + MOST_DEPTH + " deep");
        }
        if (accept("not")) {
            return term(depth + 1).negate();
        }
        if (accept("(")) {
            Predicate<Row> inner = any(depth + 1);
            if (!accept(")")) {
                throw expected("a closing bracket");
            }
            return inner;
        }
        Token first = value("a column");
        return first.is(Columns.FLAGS.name()) && accept("has") ? flagTest() : comparison(first);
    }

    private Predicate<Row> flagTest() {
        String code = value("a flag").text().toLowerCase(Locale.ROOT);
        Set<String> known = FlagCatalogue.meanings().keySet();
        if (!known.contains(code)) {
            throw Lexer.error("unknown flag '" + code + "'" + Spelling.hint(code, known)
                    + "; entrosol columns --flags lists them");
        }
        return row -> row.flags().contains(code);
    }

    private Comparison comparison(Token first) {
        boolean literalFirst = first.kind() == Kind.QUOTED || (first.kind() == Kind.WORD && isNumber(first));
        Operand subject = literalFirst ? literal(first) : subject(first);
        Operator operator = Operator.of(peek());
        Comparison comparison;
        if (operator != null) {
            at++;
            Token second = value("a value");
            comparison = literalFirst
                    ? new Comparison(subject(second), operator.mirrored(), subject)
                    : new Comparison(subject, operator, object(second, subject));
        } else if (subject instanceof Ours ours && ours.column().type() == Boolean.class) {
            comparison = new Comparison(subject, Operator.EQUAL, new Literal("true", false));
        } else {
            throw expected("<, <=, =, !=, >= or >");
        }
        comparisons.add(comparison);
        return comparison;
    }

    private Operand subject(Token token) {
        if (token.kind() == Kind.FIELD) {
            fields.add(token.text());
            return new Theirs(token.text());
        }
        Column<?> column = column(token);
        if (column == null) {
            List<String> known = Columns.all().stream().map(Column::name).toList();
            throw Lexer.error("unknown column '" + token.text() + "'" + Spelling.hint(token.text(), known)
                    + "; entrosol columns lists ours, and field:NAME is one of yours");
        }
        columns.add(column);
        // The name states the unit, so the run's --units cannot change what a threshold means.
        return new Ours(column, token.is(column.name()) ? Units.SI : Units.CAL);
    }

    /** A word to the right of the sign is a value, unless it names one of our columns that the left side could equal. */
    private Operand object(Token token, Operand subject) {
        Column<?> column = column(token);
        boolean isColumn = column != null
                && (Number.class.isAssignableFrom(column.type()) || subject instanceof Ours)
                && !(subject instanceof Ours ours && !ours.words().isEmpty());
        return token.kind() == Kind.FIELD || isColumn ? subject(token) : literal(token);
    }

    private static @Nullable Column<?> column(Token token) {
        return token.kind() == Kind.WORD ? Columns.named(token.text()).orElse(null) : null;
    }

    private static Literal literal(Token token) {
        return new Literal(token.text(), token.kind() == Kind.QUOTED);
    }

    private static boolean isNumber(Token token) {
        return Numbers.parse(token.text()) != null;
    }

    private Token value(String wanted) {
        Token token = peek();
        if (token.kind() == Kind.SYMBOL || token.kind() == Kind.END || token.is("and") || token.is("or")) {
            throw expected(wanted);
        }
        at++;
        return token;
    }

    private boolean accept(String keyword) {
        boolean found = peek().is(keyword);
        at += found ? 1 : 0;
        return found;
    }

    private Token peek() {
        return tokens.get(at);
    }

    private UsageException expected(String wanted) {
        String place = at == 0 ? "" : " after " + tokens.get(at - 1).describe();
        return Lexer.error("expected " + wanted + place + ", but found " + peek().describe());
    }
}
