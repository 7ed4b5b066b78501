package org.entrosol.internal.assay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.entrosol.internal.assay.Skip.Reason;
import org.entrosol.internal.calibrate.Measurement;
import org.entrosol.internal.calibrate.Observation.Relation;
import org.entrosol.internal.calibrate.Scores;
import org.entrosol.internal.calibrate.Scores.Pair;
import org.entrosol.internal.core.Decimals;

/** The measurements of one target beside our estimates. Every row of the input is either a point or a skip. */
public final class Assay {
    /** A mean error beyond these is more likely a wrong unit than a wrong estimate. */
    private static final double SUSPECT_LOG_BIAS = 2.5;

    private static final double SUSPECT_TEMPERATURE_BIAS = 150;

    /** A rank correlation this many standard errors below 0 is no accident. */
    private static final double SUSPECT_INVERSION = 3;

    /** A row that is used. */
    record Point(Sample sample, Pair pair) {}

    private final Target target;
    private final List<Point> points;
    private final List<Skip> skips;

    Assay(Target target, List<Point> points, List<Skip> skips) {
        this.target = target;
        this.points = List.copyOf(points);
        this.skips = List.copyOf(skips);
    }

    public Target target() {
        return target;
    }

    /** Returns the rows that are used, as a calibration holds them. */
    public List<Measurement> measurements() {
        boolean usesCycle = target.solubilityUnit() != null;
        return points.stream()
                .map(point -> new Measurement(
                        point.sample.smiles(), point.pair.observed(), usesCycle ? point.sample.measured() : Map.of()))
                .toList();
    }

    List<Point> points() {
        return points;
    }

    List<Skip> skips() {
        return skips;
    }

    int rowCount() {
        return points.size() + skips.size();
    }

    long count(Predicate<Point> test) {
        return points.stream().filter(test).count();
    }

    long count(Relation relation) {
        return count(point -> point.pair.observed().relation() == relation);
    }

    Scores scores(Predicate<Point> test) {
        return Scores.of(points.stream().filter(test).map(Point::pair).toList());
    }

    Map<Reason, List<Skip>> skipsByReason() {
        Map<Reason, List<Skip>> groups = new EnumMap<>(Reason.class);
        skips.forEach(skip -> groups.computeIfAbsent(skip.reason(), reason -> new ArrayList<>())
                .add(skip));
        return groups;
    }

    /** Returns a sentence that accounts for every row. */
    String account() {
        long below = count(Relation.AT_MOST);
        long above = count(Relation.AT_LEAST);
        String bounds = below + above == 0
                ? ""
                : " (" + count(Relation.EXACT) + " exact, " + (below + above) + " censored: " + below + " below and "
                        + above + " above a bound)";
        return Wording.count(rowCount(), "row") + ": " + points.size() + " used" + bounds + ", " + skips.size()
                + " left out.";
    }

    /** Returns what the user should know about the data, a sentence each. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        long stripped = count(point -> point.sample.isStripped());
        if (stripped > 0 && target.solubilityUnit() != null) {
            notes.add("In " + Wording.count(stripped, "row") + " a salt, solvate or mixture is compared with its "
                    + "parent, whose solubility may differ.");
        }
        long unreadable = count(point -> point.sample.hasFlagStarting("unreadable_"));
        if (unreadable > 0) {
            notes.add("In " + Wording.count(unreadable, "row") + " a --measured value could not be read, and the "
                    + "estimate stands in its place.");
        }
        Scores all = scores(point -> true);
        double suspectBias = target.solubilityUnit() != null
                ? SUSPECT_LOG_BIAS
                : target.isTemperature() ? SUSPECT_TEMPERATURE_BIAS : Double.POSITIVE_INFINITY;
        if (Math.abs(all.bias()) > suspectBias) {
            notes.add("The estimates are off by " + target.formatSigned(all.bias())
                    + " on average. Check that the values are in " + target.observedUnit() + ".");
        }
        if (all.spearman() * Math.sqrt((double) count(Relation.EXACT) - 1) < -SUSPECT_INVERSION) {
            notes.add("The values fall as the estimates rise (Spearman " + Decimals.fixed(all.spearman(), 2)
                    + "). Check the field and its sign.");
        }
        return notes;
    }
}
