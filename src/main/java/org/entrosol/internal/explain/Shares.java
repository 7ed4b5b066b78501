package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.entrosol.Columns;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Attribution;
import org.entrosol.internal.model.FittedModel;

/**
 * Log S as a sum over the atoms.
 *
 * @param atoms each atom's share, in the parent's order, under its name and with its group as the remark
 * @param ledger the sum of those shares and all else that it takes to reach log S
 */
public record Shares(List<Term> atoms, List<Term> ledger) {
    /** What the shares mean, for the reader. */
    public static final String NOTE = "An atom's share includes its hydrogens and depends on its surroundings, so it "
            + "shows where the estimate comes from; to see what an edit would do, explain both structures together.";

    static Shares of(Subject subject) {
        Molecule molecule = subject.parent().molecule();
        Attribution split = FittedModel.shipped()
                .attribute(molecule, Counter.count(molecule), subject.run().temperatureC());
        List<Term> atoms = IntStream.range(0, molecule.atomCount())
                .mapToObj(atom -> new Term(subject.atomName(atom), split.atomShares()[atom], group(molecule, atom)))
                .toList();
        List<Term> ledger = new ArrayList<>();
        ledger.add(new Term("Atoms", sum(atoms), "the sum of their shares"));
        ledger.add(new Term("Baseline", split.baseline(), "the model's log S for no atoms"));
        adjustments(subject, split).filter(term -> term.value() != 0).forEach(ledger::add);
        Term rounding = new Term("Rounding", subject.value(Columns.LOGS) - sum(ledger), "");
        if (rounding.value() != 0) {
            ledger.add(rounding);
        }
        return new Shares(atoms, List.copyOf(ledger));
    }

    /** The atoms share out the bare model's log S, and these lead from there to the estimate. */
    private static Stream<Term> adjustments(Subject subject, Attribution split) {
        double unmeasured = subject.run()
                .estimator()
                .estimate(subject.row().record().structure())
                .get(Columns.LOGS)
                .orElseThrow();
        double gap = unmeasured
                - split.baseline()
                - Arrays.stream(split.atomShares()).sum();
        return Stream.of(
                new Term("Calibration", subject.isCalibrated() ? gap : 0, "from your measurements"),
                new Term("Measurements", subject.value(Columns.LOGS) - unmeasured, "in place of the estimates"));
    }

    private static double sum(List<Term> terms) {
        return terms.stream().mapToDouble(Term::value).sum();
    }

    /** Describes an atom, as in {@code CH3} or {@code ring NH}. */
    private static String group(Molecule molecule, int atom) {
        int hydrogens = molecule.hydrogens(atom);
        return (molecule.isRingAtom(atom) ? "ring " : "")
                + Elements.symbol(molecule.element(atom))
                + (hydrogens > 0 ? "H" : "")
                + (hydrogens > 1 ? Integer.toString(hydrogens) : "")
                + (molecule.charge(atom) > 0 ? "+" : "-").repeat(Math.abs(molecule.charge(atom)));
    }
}
