package org.entrosol.internal.assay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.entrosol.internal.calibrate.Calibrator;
import org.entrosol.internal.calibrate.Fit;
import org.entrosol.internal.calibrate.Property;
import org.entrosol.internal.calibrate.Scores;
import org.entrosol.internal.calibrate.Validation;
import org.entrosol.internal.core.Decimals;

/** What {@code calibrate} tells of one property: the data, what was learned, and the error before and after. */
public final class CalibrationSummary {
    /** A correction with more than this share of the error of the assay's mean has learned little but that mean. */
    private static final double LIKE_THE_MEAN = 0.97;

    private final Target target;
    private final Property property;
    private final Validation validation;

    private CalibrationSummary(Target target, Validation validation) {
        this.target = target;
        this.property = target.property().orElseThrow();
        this.validation = validation;
    }

    public static String render(Assay assay, Calibrator calibrator) {
        Property property = assay.target().property().orElseThrow();
        Validation validation = Objects.requireNonNull(calibrator.validations().get(property));
        CalibrationSummary summary = new CalibrationSummary(assay.target(), validation);
        TextBlock block = new TextBlock(assay);
        if (validation.compoundCount() < assay.points().size()) {
            block.line("The rows used are of " + validation.compoundCount()
                    + " compounds; replicates count once, by their median.");
        }
        List<String> notes = new ArrayList<>(assay.notes());
        if (validation.fullErrorAfter() > LIKE_THE_MEAN * validation.fullErrorOfMean()) {
            notes.add("The mean of these values predicts them about as well, so the estimates do not rank them.");
        }
        Validation melting = calibrator.validations().get(Property.MP_C);
        if (melting != null && melting.fit().kind() != Fit.Kind.NONE) {
            notes.add("The calibrated melting point also moves the crystal term of log S.");
        }
        notes.replaceAll(note -> "Note: " + note);
        return block.table(summary.table())
                .paragraph(summary.findings())
                .paragraph(notes)
                .toString();
    }

    private List<List<String>> table() {
        return List.of(
                List.of("", "n", "RMSE", "MAE", "Bias", "Spearman", "90% interval"),
                row("before", validation.before()),
                row("after, cross-validated", validation.after()));
    }

    private List<String> row(String label, Scores scores) {
        return List.of(
                label,
                Integer.toString(scores.n()),
                target.format(scores.rmse()),
                target.format(scores.mae()),
                target.formatSigned(scores.bias()),
                Wording.correlation(scores.spearman()),
                "+/-" + target.format(scores.intervalWidth() / 2));
    }

    private List<String> findings() {
        List<String> lines = new ArrayList<>(List.of(learned()));
        if (validation.exactCount() < validation.compoundCount()) {
            lines.add("Counting the errors that bounds probably hide, the RMSE is "
                    + target.format(validation.fullErrorBefore()) + " before and "
                    + target.format(validation.fullErrorAfter()) + " after.");
        }
        return lines;
    }

    private String learned() {
        Fit fit = validation.fit();
        double intercept = fit.intercept(property);
        String offset = (intercept < 0 ? " - " : " + ") + target.format(Math.abs(intercept));
        return switch (fit.kind()) {
            case NONE -> "These data cannot improve the estimates, so they only set the intervals.";
            case OFFSET -> "Learned an offset: calibrated = estimate" + offset;
            case LINE ->
                "Learned an offset and a slope: calibrated = " + Decimals.fixed(fit.slope(property), 2) + " x estimate"
                        + offset;
            case CHEMISTRY -> "Learned an offset, a slope and the effects of substructures.";
        };
    }
}
