package org.entrosol.internal.assay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.entrosol.internal.assay.Assay.Point;
import org.entrosol.internal.calibrate.Dataset;
import org.entrosol.internal.calibrate.Scores;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.estimate.Quantity;
import org.jspecify.annotations.Nullable;

/** All that {@code evaluate} has to say of one assay, in whatever format. */
public final class Assessment {
    private static final int OUTLIERS = 10;

    /** The rows that a set of scores is of. The name in lower case is the code in CSV and JSON. */
    enum Subset {
        ALL("all"),
        EXACT("exact values"),
        CENSORED("censored values"),
        IN_DOMAIN("inside the domain"),
        OUT_OF_DOMAIN("outside the domain"),
        NEW("new to the calibration");

        private final String label;

        Subset(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The scores of some of the rows. */
    record Group(Subset subset, Scores scores) {}

    private final Assay assay;
    private final List<Group> groups = new ArrayList<>();
    private final List<String> notes;

    /** Scores an assay, whose estimates were made at a temperature and with any calibration to a dataset. */
    public Assessment(Assay assay, double temperatureC, @Nullable Dataset calibration) {
        this.assay = assay;
        notes = new ArrayList<>(assay.notes());
        addGroup(Subset.ALL, point -> true);
        if (assay.count(Assessment::isBound) > 0) {
            addGroup(Subset.EXACT, point -> !isBound(point));
            addGroup(Subset.CENSORED, Assessment::isBound);
        }
        if (assay.target().isFitted()) {
            addGroup(Subset.IN_DOMAIN, point -> point.sample().inDomain());
            addGroup(Subset.OUT_OF_DOMAIN, point -> !point.sample().inDomain());
        }
        assay.target().quantity().ifPresent(this::noteReplaced);
        if (calibration != null) {
            noteCalibration(calibration, temperatureC);
        }
    }

    Assay assay() {
        return assay;
    }

    /** Returns the scores of all rows, and then of each subset that applies. */
    List<Group> groups() {
        return groups;
    }

    List<String> notes() {
        return notes;
    }

    /** Returns the rows from the largest error to the smallest. */
    List<Point> worstFirst() {
        return assay.points().stream()
                .sorted(Comparator.comparingDouble(
                        point -> -Math.abs(point.pair().error())))
                .toList();
    }

    List<Point> outliers() {
        return worstFirst().stream()
                .filter(point -> point.pair().error() != 0)
                .limit(OUTLIERS)
                .toList();
    }

    /** Returns the table of scores as it is printed, with its heading first. */
    List<List<String>> scoreTable() {
        Target target = assay.target();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "n", "RMSE", "MAE", "Bias", "Spearman", "In 90% interval"));
        for (Group group : groups) {
            Scores scores = group.scores;
            rows.add(List.of(
                    group.subset.label,
                    Integer.toString(scores.n()),
                    target.format(scores.rmse()),
                    target.format(scores.mae()),
                    target.formatSigned(scores.bias()),
                    Wording.correlation(scores.spearman()),
                    Wording.percent(scores.coverage())));
        }
        int shown = rows.get(0).size() - (target.interval().isEmpty() ? 1 : 0);
        return rows.stream().map(row -> row.subList(0, shown)).toList();
    }

    /** Returns how to read that table. */
    List<String> legend() {
        String bias = "Bias and error are the estimate less the measurement.";
        String bounds = "An estimate that obeys a bound has no error; Spearman is of the exact values.";
        return assay.count(Assessment::isBound) > 0 ? List.of(bias, bounds) : List.of(bias);
    }

    private void addGroup(Subset subset, Predicate<Point> test) {
        groups.add(new Group(subset, assay.scores(test)));
    }

    private void noteReplaced(Quantity quantity) {
        List<Quantity> sources = quantity == Quantity.VM
                ? List.of(quantity, Quantity.DENSITY, Quantity.SOLID_DENSITY)
                : List.of(quantity);
        List<String> flags = new ArrayList<>();
        for (Quantity source : sources) {
            String name = source.name().toLowerCase(Locale.ROOT);
            flags.addAll(List.of("measured_" + name, "bounded_" + name));
        }
        long replaced = assay.count(point -> point.sample().flags().stream().anyMatch(flags::contains));
        if (replaced > 0) {
            notes.add("In " + Wording.count(replaced, "row") + " --measured replaces "
                    + assay.target().name() + " itself, so a measurement is scored there and not our estimate.");
        }
    }

    private void noteCalibration(Dataset calibration, double temperatureC) {
        assay.target().property().ifPresent(property -> {
            Predicate<String> fittedOn = calibration.holds(property);
            Group unseen = new Group(
                    Subset.NEW,
                    assay.scores(point -> !fittedOn.test(point.sample().smiles())));
            int seen = assay.points().size() - unseen.scores.n();
            if (seen > 0) {
                groups.add(unseen);
                notes.add("The calibration was fitted on the structures of " + seen + " of these "
                        + Wording.count(assay.points().size(), "row")
                        + ", so their errors are lower than those of new compounds will be.");
            }
        });
        double fittedAt = calibration.temperatureC();
        if (assay.target().solubilityUnit() != null && fittedAt != temperatureC) {
            notes.add("The calibration was made at " + Decimals.fixed(fittedAt, 1) + " deg C and is applied at "
                    + Decimals.fixed(temperatureC, 1) + "; see --temperature.");
        }
    }

    private static boolean isBound(Point point) {
        return point.pair().observed().isBound();
    }
}
