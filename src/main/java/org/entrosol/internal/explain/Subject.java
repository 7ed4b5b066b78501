package org.entrosol.internal.explain;

import org.entrosol.Column;
import org.entrosol.Measurements;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.standardize.Parent;

/** One estimated structure, with all that went into its estimate. */
record Subject(Row row, Measurements measurements, Parent parent, Explainer run) {
    boolean has(Column<?> column) {
        return row.get(column).isPresent();
    }

    /** Returns a column's value in SI units, or NaN. */
    double value(Column<? extends Number> column) {
        return row.get(column).map(Number::doubleValue).orElse(Double.NaN);
    }

    String text(Column<?> column) {
        return row.text(column, run.units());
    }

    /** Returns the measurement if it was used, or NaN. */
    double measured(Quantity quantity) {
        return isFlagged("measured", quantity)
                ? measurements.get(quantity.key()).orElse(Double.NaN)
                : Double.NaN;
    }

    /** Says where a value comes from, given the measurements that can supply it. */
    String origin(Quantity... quantities) {
        String origin = "estimated";
        for (Quantity quantity : quantities) {
            if (isFlagged("measured", quantity)) {
                return "measured";
            }
            origin = isFlagged("bounded", quantity) ? "estimated within the given bound" : origin;
        }
        return origin;
    }

    String volumeOrigin() {
        return origin(Quantity.VM, Quantity.DENSITY, Quantity.SOLID_DENSITY);
    }

    boolean isCalibrated() {
        return row.flags().contains("calibrated");
    }

    /** Names an atom of the parent by its element and its place in the input, as in {@code N12}. */
    String atomName(int atom) {
        Molecule molecule = parent.molecule();
        return Elements.symbol(molecule.element(atom)) + (molecule.source(atom) + 1);
    }

    private boolean isFlagged(String outcome, Quantity quantity) {
        return row.flags().contains(outcome + "_" + quantity.key().replace('-', '_'));
    }
}
