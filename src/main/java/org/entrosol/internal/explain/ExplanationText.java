package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.Columns;
import org.entrosol.internal.explain.Comparison.Line;
import org.entrosol.internal.explain.Worksheet.Step;

/** Lays explanations out for a terminal. */
public final class ExplanationText {
    private static final double SHARE_PER_MARK = 0.05;
    private static final int MOST_MARKS = 30;

    private final Lines out = new Lines();

    private ExplanationText() {}

    /** Returns each explanation in turn, then what changed from the first to each of the others. */
    public static String of(List<Explanation> explanations) {
        ExplanationText text = new ExplanationText();
        explanations.forEach(text::explain);
        explanations.stream().skip(1).forEach(other -> text.compare(explanations.get(0), other));
        return text.out.toString();
    }

    private void explain(Explanation explanation) {
        out.title(explanation.name() + ": " + explanation.text(Columns.INPUT_SMILES));
        out.paragraph("Estimated as " + explanation.text(Columns.PARENT_SMILES) + ", "
                + explanation.text(Columns.FORMULA) + ", " + explanation.text(Columns.MOLAR_MASS)
                + " g/mol. Atoms are numbered in the order of the input.");
        explanation.remarks().forEach(out::paragraph);
        Terms terms = explanation.terms();
        Shares shares = explanation.shares();
        if (terms != null && shares != null) {
            terms(explanation, terms);
            shares(shares, terms.logS());
        }
        if (!explanation.counts().isEmpty()) {
            out.heading("Counts")
                    .table(
                            "lr",
                            explanation.counts().stream()
                                    .map(count -> List.of(
                                            count.column().label(), Integer.toString(count.value()), count.where()))
                                    .toList());
        }
        explanation.worksheets().forEach(this::worksheet);
    }

    private void terms(Explanation explanation, Terms terms) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", terms.crystal()));
        rows.add(row("", terms.solvation()));
        terms.solvationParts().forEach(part -> rows.add(row("  ", part)));
        rows.add(List.of(
                terms.logS().label(),
                terms.logS().signed(),
                explanation.text(Columns.SOLUBILITY_MG_ML) + " mg/mL; 90% interval of log S "
                        + explanation.text(Columns.LOGS_LOW) + " to " + explanation.text(Columns.LOGS_HIGH)));
        out.heading("Solubility by term, log10 mol/L").table("lr", rows).paragraph(explanation.verdict());
    }

    private void shares(Shares shares, Term logS) {
        List<List<String>> rows = new ArrayList<>();
        for (Term atom : shares.atoms()) {
            int marks = (int) Math.min(MOST_MARKS, Math.round(Math.abs(atom.value()) / SHARE_PER_MARK));
            rows.add(List.of(atom.label(), atom.remark(), atom.signed(), (atom.value() < 0 ? "-" : "+").repeat(marks)));
        }
        shares.ledger().forEach(term -> rows.add(List.of(term.label(), "", term.signed(), term.remark())));
        rows.add(List.of(logS.label(), "", logS.signed(), ""));
        out.heading("Solubility by atom").table("llr", rows);
    }

    private void worksheet(Worksheet sheet) {
        out.heading(sheet.title())
                .table(
                        "ll",
                        sheet.givens().stream()
                                .map(given -> List.of(given.symbol(), "= " + given.value(), given.remark()))
                                .toList());
        for (Step step : sheet.steps()) {
            String continued = "    " + " ".repeat(step.symbol().length()) + " = ";
            out.paragraph(step.label())
                    .wrap("    " + step.symbol() + " = ", step.formula())
                    .wrap(continued, step.filled())
                    .line(continued + step.result());
        }
    }

    private void compare(Explanation first, Explanation other) {
        Comparison comparison = new Comparison(first, other);
        String summary = comparison.summary();
        out.title("From " + first.name() + " to " + other.name() + (summary.isEmpty() ? "" : ": " + summary));
        List<List<String>> rows = new ArrayList<>();
        for (Line line : comparison.lines()) {
            if (line.differs()) {
                rows.add(List.of(
                        "  ".repeat(line.depth()) + line.label(), line.first(), line.other(), line.change(), ""));
            }
        }
        if (rows.isEmpty()) {
            out.paragraph("No term or count changes.");
        } else {
            rows.add(0, List.of("", "from", "to", "change", ""));
            out.table("lrrr", rows);
        }
    }

    private static List<String> row(String indent, Term term) {
        return List.of(indent + term.label(), term.signed(), term.remark());
    }
}
