package org.entrosol.internal.papers;

import java.util.List;
import java.util.function.Function;
import org.entrosol.Column;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.entrosol.Measurements;
import org.entrosol.Units;
import org.entrosol.internal.equation.Constants;

/**
 * How one quantity of a table is recomputed.
 *
 * @param units those of the paper
 * @param cells where the table has the values to compare with
 * @param given the inputs that a user would give besides the structure
 */
record Recomputation(
        String quantity,
        Column<Double> column,
        Units units,
        Cells cells,
        Function<TableRow, Measurements> given,
        String remark) {

    /**
     * The columns of a table that bear on one quantity; an empty name stands for none.
     *
     * @param decimals how many of them are worth showing
     */
    record Cells(String printed, String observed, String note, int decimals) {
        /** Names the columns stem_printed_unit, stem_observed_unit and note. */
        static Cells of(String stem, String unit) {
            return new Cells(stem + "_printed_" + unit, stem + "_observed_" + unit, "note", 1);
        }

        Cells withoutNote() {
            return new Cells(printed, observed, "", decimals);
        }

        Cells withDecimals(int count) {
            return new Cells(printed, observed, note, count);
        }
    }

    Comparison run(String table, String source, List<TableRow> rows) {
        Entrosol entrosol = Entrosol.builder().columns(column).build();
        List<Comparison.Line> lines =
                rows.stream().map(row -> line(entrosol, row)).toList();
        return new Comparison(table, source, quantity, column.unit(units), cells.decimals, lines, remark);
    }

    private Comparison.Line line(Entrosol entrosol, TableRow row) {
        Estimate estimate = entrosol.estimate(row.smiles(), given.apply(row));
        double ours = estimate.get(column).orElse(Double.NaN) / (units == Units.SI ? 1 : Constants.JOULES_PER_CALORIE);
        return new Comparison.Line(
                row.name(),
                row.smiles(),
                ours,
                row.number(cells.printed),
                row.number(cells.observed),
                Double.isNaN(ours) ? estimate.message() : row.text(cells.note));
    }
}
