package org.entrosol.internal.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.entrosol.Column;
import org.entrosol.Units;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.explain.Worksheet.Given;
import org.entrosol.internal.explain.Worksheet.Step;

/**
 * A {@link Worksheet} being written. Each formula is stated once, in symbols; its numbers are those that the givens and
 * the earlier steps have bound to the symbols.
 */
final class Working {
    private static final Pattern SYMBOL = Pattern.compile("\\b[A-Za-z]\\w*");
    private static final Pattern NEEDLESS_TIMES = Pattern.compile(" \\* (?=[A-Za-z(])");

    /** One more than a column has, so that converting a result or carrying it on does not move its last digit. */
    private static final int CARRIED_DECIMALS = 2;

    private final String title;
    private final Subject subject;
    private final Units own;
    private final Map<String, String> numbers = new HashMap<>();
    private final List<Given> givens = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** {@code own} are the units of the equations' coefficients. */
    Working(String title, Subject subject, Units own) {
        this.title = title;
        this.subject = subject;
        this.own = own;
    }

    Working given(String symbol, String number, String unit, String remark) {
        numbers.put(symbol, number);
        givens.add(new Given(symbol, withUnit(number, unit), remark));
        return this;
    }

    Working given(String symbol, double value, int decimals, String unit, String remark) {
        return given(symbol, Decimals.fixed(value, decimals), unit, remark);
    }

    /** States a column's value, in the equations' units. */
    Working given(String symbol, Column<Double> column, String remark) {
        return given(symbol, subject.row().text(column, own), column.unit(own), remark);
    }

    Working givenMolarMass(String symbol, double molarMass) {
        return given(symbol, molarMass, 2, "g/mol", "molar mass");
    }

    Working givenGasConstant() {
        return own == Units.CAL
                ? given("R", plain(Constants.GAS_CONSTANT_CAL_MOL_K), "cal/(mol K)", "gas constant")
                : given("R", Constants.GAS_CONSTANT_J_MOL_K, 4, "J/(mol K)", "gas constant");
    }

    /** Lets formulas use a number that the reader has already seen, as among the counts. */
    Working known(String symbol, String number) {
        numbers.put(symbol, number);
        return this;
    }

    /** Starts a step. In the formula, each {@code #} stands for the next coefficient. */
    Equation equation(String symbol, String formula, double... coefficients) {
        String complete = formula;
        for (double coefficient : coefficients) {
            complete = complete.replaceFirst("#", plain(coefficient));
        }
        return new Equation(symbol, complete);
    }

    Worksheet done() {
        return new Worksheet(title, List.copyOf(givens), List.copyOf(steps));
    }

    /** Prints a coefficient with the digits that it was written with. */
    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String withUnit(String number, String unit) {
        return unit.isEmpty() || unit.startsWith("log") ? number : number + " " + unit;
    }

    /** A step that lacks only its result. */
    final class Equation {
        private final String symbol;
        private final String formula;

        private Equation(String symbol, String formula) {
            this.symbol = symbol;
            this.formula = formula;
        }

        /** Ends with the value of a column. */
        void gives(Column<Double> column) {
            gives(column.label() + " (" + column.name(subject.run().units()) + ")", column, subject.value(column));
        }

        /** Ends with a value in SI units that is of the same kind as a column's. */
        void gives(String label, Column<Double> like, double value) {
            Units asked = subject.run().units();
            String printed = withUnit(like.format(value, asked), like.unit(asked));
            if (like.unit(Units.SI).equals(like.unit(Units.CAL))) {
                add(label, like.format(value, asked), printed);
                return;
            }
            double inOwnUnits = own == Units.CAL ? value / Constants.JOULES_PER_CALORIE : value;
            String carried = Decimals.fixed(inOwnUnits, CARRIED_DECIMALS);
            add(label, carried, own == asked ? printed : withUnit(carried, like.unit(own)) + " = " + printed);
        }

        /** Ends with a value that only later steps need. */
        void gives(String label, double value, int decimals, String unit) {
            String number = Decimals.fixed(value, decimals);
            add(label, number, withUnit(number, unit));
        }

        private void add(String label, String number, String result) {
            numbers.put(symbol, number);
            String filled = SYMBOL.matcher(formula).replaceAll(name -> filledIn(name.group()));
            steps.add(new Step(label, symbol, NEEDLESS_TIMES.matcher(formula).replaceAll(" "), filled, result));
        }

        private String filledIn(String name) {
            String number = numbers.getOrDefault(name, name);
            return number.startsWith("-") ? "(" + number + ")" : number;
        }
    }
}
