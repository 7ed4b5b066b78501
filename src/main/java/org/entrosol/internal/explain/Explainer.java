package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Measurements;
import org.entrosol.Units;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.FittedModel;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.standardize.Parent;
import org.entrosol.internal.standardize.Standardizer;
import org.entrosol.internal.structure.Drawing;
import org.entrosol.internal.structure.Structures;

/**
 * Explains the rows of a run. Every result is read from the row, so that it is the one that {@code screen} writes;
 * only the steps that lead to it are worked out here.
 *
 * @param estimator the one that made the rows, which must compute every column; the conditions that follow are its own
 * @param ph NaN if none was given
 * @param molality in mol/kg; NaN if none was given
 */
public record Explainer(
        Entrosol estimator, double temperatureC, double ph, double molality, boolean asDrawn, Units units) {

    /** Explains a row that is ok, given the measurements that it was estimated with. */
    public Explanation explain(Row row, Measurements measurements) {
        Drawing drawing = reread(row);
        Parent parent = Standardizer.parent(drawing.molecule(), asDrawn);
        Molecule molecule = parent.molecule();
        Subject subject = new Subject(row, measurements, parent, this);
        List<Count> counts = row.get(Columns.COBBLE_N).isPresent() ? Count.all(subject) : List.of();
        List<Worksheet> worksheets = new ArrayList<>();
        Terms terms = null;
        Shares shares = null;
        if (subject.has(Columns.LOGS)) {
            Prediction prediction = FittedModel.shipped().predict(molecule, Counter.count(molecule));
            terms = Terms.of(subject, prediction);
            shares = Shares.of(subject);
            worksheets.addAll(SolubilitySheets.of(subject, prediction, terms));
        }
        worksheets.addAll(MoleculeSheets.of(subject));
        worksheets.addAll(IonSheets.of(subject));
        return new Explanation(row, units, drawing, molecule, terms, shares, counts, List.copyOf(worksheets));
    }

    private static Drawing reread(Row row) {
        try {
            return Structures.parse(row.record().structure());
        } catch (StructureException e) {
            throw new IllegalArgumentException("a failed row has nothing to explain", e);
        }
    }
}
