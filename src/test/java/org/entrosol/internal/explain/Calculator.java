package org.entrosol.internal.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Works out printed arithmetic, as a reader with a calculator would. A symbol left in it is an error. */
final class Calculator {
    private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?|\\w+|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();

    private Calculator() {}

    static double evaluate(String arithmetic) {
        Calculator calculator = new Calculator();
        TOKEN.matcher(arithmetic).results().map(MatchResult::group).forEach(calculator.tokens::add);
        double value = calculator.sum();
        if (!calculator.tokens.isEmpty()) {
            throw new IllegalArgumentException(calculator.tokens + " is left over in " + arithmetic);
        }
        return value;
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("*")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        if (take("-")) {
            return -power();
        }
        double base = operand();
        return take("^") ? Math.pow(base, power()) : base;
    }

    private double operand() {
        String token = tokens.remove();
        if (Character.isDigit(token.charAt(0))) {
            return Double.parseDouble(token);
        }
        if (!token.equals("(")) {
            expect("(");
        }
        double first = sum();
        double second = take(",") ? sum() : Double.NaN;
        expect(")");
        return switch (token) {
            case "(" -> first;
            case "ln" -> Math.log(first);
            case "log10" -> Math.log10(first);
            case "sqrt" -> Math.sqrt(first);
            case "min" -> Math.min(first, second);
            case "max" -> Math.max(first, second);
            default -> throw new IllegalArgumentException("unknown function " + token);
        };
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove() != null;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw new IllegalArgumentException("expected " + token + " before " + tokens);
        }
    }
}
