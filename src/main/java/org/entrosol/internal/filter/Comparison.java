package org.entrosol.internal.filter;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.entrosol.Columns;
import org.entrosol.internal.filter.Operand.Literal;
import org.entrosol.internal.filter.Operand.Ours;
import org.entrosol.internal.pipeline.Row;
import org.jspecify.annotations.Nullable;

/** Compares two printed values: as numbers if both are, and otherwise as text. An empty value compares false. */
final class Comparison implements Predicate<Row> {
    private final Operand left;
    private final Operator operator;
    private final Operand right;
    private final boolean textOnly;

    /** Refuses a comparison that no row could pass, which is sure to be a slip. The left side is no literal. */
    Comparison(Operand left, Operator operator, Operand right) {
        this.left = left;
        this.operator = operator;
        this.right = right instanceof Literal literal ? checked(left, operator, literal) : right;
        boolean numeric = operator.orders() || isNumber(left) || isNumber(right);
        this.textOnly = !numeric && right instanceof Literal literal && literal.quoted();
        for (Operand side : List.of(left, right)) {
            if (numeric && side instanceof Ours ours && !ours.isNumber() && ours.column() != Columns.ID) {
                String rule = operator.orders() ? "only = and != compare" : "cannot be compared with a number";
                throw Lexer.error(ours.name() + " is text, which " + rule);
            }
        }
    }

    @Override
    public boolean test(Row row) {
        String a = left.text(row);
        String b = right.text(row);
        if (a.isEmpty() || b.isEmpty()) {
            return false;
        }
        BigDecimal x = number(a);
        BigDecimal y = number(b);
        if (x != null && y != null) {
            return operator.holds(x.compareTo(y));
        }
        return !operator.orders() && operator.holds(a.compareTo(b));
    }

    /** Returns whether the comparison is false for want of a value, or of a number where it orders. */
    boolean lacksValue(Row row) {
        return lacks(left.text(row)) || lacks(right.text(row));
    }

    private boolean lacks(String text) {
        return text.isEmpty() || (operator.orders() && number(text) == null);
    }

    private @Nullable BigDecimal number(String text) {
        return textOnly ? null : Numbers.parse(text);
    }

    private static boolean isNumber(Operand side) {
        return side instanceof Ours ours && ours.isNumber();
    }

    private static Literal checked(Operand subject, Operator operator, Literal literal) {
        if (literal.value().isEmpty()) {
            throw Lexer.error("an empty value compares false; to find the rows without a number, write not logs < 99");
        }
        if (subject instanceof Ours ours && !ours.words().isEmpty()) {
            String word = literal.value().toLowerCase(Locale.ROOT);
            if (!ours.words().contains(word)) {
                throw Lexer.error(ours.name() + " is one of " + String.join(", ", ours.words()) + ", and never '"
                        + literal.value() + "'");
            }
            return new Literal(word, true);
        }
        boolean needsNumber = operator.orders() || isNumber(subject);
        if (needsNumber && Numbers.parse(literal.value()) == null) {
            throw Lexer.error("expected a number, not '" + literal.value() + "'");
        }
        return literal;
    }
}
