package org.entrosol.internal.papers;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180Parser;
import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Decimals;

/** Comparisons as one CSV table. After the substances of each comes a row with the means of the absolute differences. */
public final class ComparisonCsv {
    private static final String HEADER = "table,quantity,unit,name,smiles,ours,printed,observed,"
            + "ours_minus_printed,ours_minus_observed,printed_minus_observed,note\n";

    private final ICSVParser csv = new RFC4180Parser();
    private final StringBuilder text = new StringBuilder(HEADER);

    private ComparisonCsv() {}

    public static String of(List<Comparison> comparisons) {
        ComparisonCsv table = new ComparisonCsv();
        comparisons.forEach(table::add);
        return table.text.toString();
    }

    private void add(Comparison comparison) {
        for (Comparison.Line line : comparison.lines()) {
            addRow(
                    comparison,
                    line,
                    line.ours() - line.printed(),
                    line.ours() - line.observed(),
                    line.printed() - line.observed());
        }
        addRow(
                comparison,
                new Comparison.Line(
                        "mean absolute deviation", "", Double.NaN, Double.NaN, Double.NaN, comparison.remark()),
                comparison.oursFromPrinted(),
                comparison.oursFromObserved(),
                comparison.printedFromObserved());
    }

    private void addRow(Comparison comparison, Comparison.Line line, double... differences) {
        List<String> cells = new ArrayList<>(
                List.of(comparison.table(), comparison.quantity(), comparison.unit(), line.name(), line.smiles()));
        addNumbers(cells, comparison.decimals(), line.ours(), line.printed(), line.observed());
        addNumbers(cells, comparison.decimals(), differences);
        cells.add(line.note());
        text.append(csv.parseToLine(cells.toArray(String[]::new), false)).append('\n');
    }

    private static void addNumbers(List<String> cells, int decimals, double... values) {
        for (double value : values) {
            cells.add(Double.isNaN(value) ? "" : Decimals.fixed(value, decimals));
        }
    }
}
