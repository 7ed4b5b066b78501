package org.entrosol.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.core.Decimals;

/** What changed from the first structure to another, term by term. Changes are differences of the printed values. */
public final class Comparison {
    /**
     * One quantity. Text is empty where a value does not apply.
     *
     * @param isTerm whether it is log S or a part of that
     * @param depth 0, or how many sums the term is a part of
     */
    public record Line(String label, boolean isTerm, int depth, String first, String other) {
        /** Returns the change with its sign, or nothing unless both have a value. */
        public String change() {
            if (first.isEmpty() || other.isEmpty()) {
                return "";
            }
            BigDecimal change = new BigDecimal(other).subtract(new BigDecimal(first));
            return (change.signum() > 0 ? "+" : "") + change.toPlainString();
        }

        /** Returns whether the other has a value, and not the first's. */
        public boolean differs() {
            return !other.isEmpty() && !first.equals(other);
        }
    }

    private static final List<Column<?>> PROPERTIES =
            Columns.select("logs_ph,mp_c,ds_fus_j_mol_k,logp,molar_mass_g_mol,vm_cm3_mol,counts,published,ions");
    private static final MathContext TWO_FIGURES = new MathContext(2);

    private final Explanation first;
    private final Explanation other;

    public Comparison(Explanation first, Explanation other) {
        this.first = first;
        this.other = other;
    }

    /** Returns the change of solubility as a ratio, as in {@code 2.5 times as soluble}, or nothing. */
    public String summary() {
        Terms before = first.terms();
        Terms after = other.terms();
        if (before == null || after == null) {
            return "";
        }
        double change = Term.round(after.logS().value() - before.logS().value());
        if (change == 0) {
            return "as soluble";
        }
        String ratio = new BigDecimal(Math.pow(10, Math.abs(change)), TWO_FIGURES).toPlainString();
        return ratio + (change > 0 ? " times as soluble" : " times less soluble");
    }

    /** Returns log S and its terms, then the properties and counts; the same lines for any two structures. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>(List.of(
                term("log S", 0, Terms::logS),
                term("Crystal term", 1, Terms::crystal),
                term("Solvation term", 1, Terms::solvation),
                term("Minus log P", 2, Terms::logP),
                term("Fitted correction", 2, Terms::correction),
                term("Cap", 2, Terms::cap),
                term("Calibration", 2, Terms::calibration)));
        for (Column<?> column : PROPERTIES) {
            if (column.type() != String.class) {
                lines.add(new Line(label(column), false, 0, first.text(column), other.text(column)));
            }
        }
        return lines;
    }

    private Line term(String label, int depth, Function<Terms, Term> which) {
        return new Line(label, true, depth, text(first, which), text(other, which));
    }

    private static String text(Explanation explanation, Function<Terms, Term> which) {
        Terms terms = explanation.terms();
        return terms == null ? "" : Decimals.fixed(which.apply(terms).value(), Term.DECIMALS);
    }

    /** Several columns share a label, and differ by their paper. */
    private String label(Column<?> column) {
        String unit = column.unit(first.units());
        String source = switch (column.group()) {
            case "published" -> " (" + column.source().replaceFirst(" \\d.*", "") + ")";
            case "ions" -> " (ions)";
            default -> "";
        };
        return column.label() + source + (unit.isEmpty() || unit.startsWith("log") ? "" : ", " + unit);
    }
}
