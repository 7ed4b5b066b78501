package org.entrosol.internal.assay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.assay.Assay.Point;
import org.entrosol.internal.assay.Skip.Reason;
import org.entrosol.internal.assay.ValueReader.Unusable;
import org.entrosol.internal.calibrate.Observation;
import org.entrosol.internal.calibrate.Scores.Pair;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.pipeline.Row;

/** Gathers one target's rows. Their values are read at the end, when the field's decimal mark is known. */
final class AssayBuilder {
    /** If this share of the values is impossible the unit is wrong, and the others would be misread in silence. */
    private static final double WRONG_UNIT_SHARE = 0.2;

    /** A row with an estimate, and a value that is not read yet. */
    private record Pending(Sample sample, String text, double estimate, double low, double high) {}

    private final Target target;
    private final List<Pending> pending = new ArrayList<>();
    private final List<Skip> skips = new ArrayList<>();
    private boolean sawField;

    AssayBuilder(Target target) {
        this.target = target;
    }

    void addFailure(Row row) {
        sawField |= MeasuredFields.valueOf(row.record(), target.field()) != null;
        skip(row, Reason.BAD_STRUCTURE, row.message());
    }

    void add(Row row, Sample sample) {
        String text = MeasuredFields.valueOf(row.record(), target.field());
        sawField |= text != null;
        double estimate = printed(row, target.column());
        if (text == null || ValueReader.isBlank(text)) {
            skip(row, Reason.NO_VALUE, "");
        } else if (Double.isNaN(estimate)
                || (target.isFitted() && row.get(Columns.LOGS).isEmpty())) {
            skip(row, Reason.NO_ESTIMATE, row.message().isEmpty() ? String.join(", ", row.flags()) : row.message());
        } else if (target.isOfBulk() && sample.isStripped()) {
            skip(row, Reason.NOT_OF_PARENT, "");
        } else if (target.interval().isEmpty()) {
            pending.add(new Pending(sample, text, estimate, Double.NaN, Double.NaN));
        } else {
            List<Column<?>> ends = target.interval();
            pending.add(new Pending(sample, text, estimate, printed(row, ends.get(0)), printed(row, ends.get(1))));
        }
    }

    /** Returns the assay, or fails if the field is missing, is in another unit, or has nothing to use. */
    Assay build() {
        if (!sawField && skips.stream().anyMatch(skip -> skip.reason() != Reason.BAD_STRUCTURE)) {
            throw new UsageException("--observed: no record has the field '" + target.field() + "'");
        }
        ValueReader reader =
                new ValueReader(target, pending.stream().map(Pending::text).toList());
        List<Point> points = new ArrayList<>();
        for (Pending row : pending) {
            try {
                Observation observed = reader.read(row.text, row.sample.molarMass());
                points.add(new Point(row.sample, new Pair(observed, row.estimate, row.low, row.high)));
            } catch (Unusable e) {
                String detail = "'" + Wording.excerpt(row.text) + "': " + e.getMessage();
                skips.add(new Skip(row.sample.record(), row.sample.id(), e.reason(), detail));
            }
        }
        skips.sort(Comparator.comparingLong(Skip::record));
        Assay assay = new Assay(target, points, skips);
        checkUnit(assay);
        if (points.isEmpty()) {
            throw new RunException("nothing to use in '" + target.field() + "': " + whyEmpty(assay));
        }
        return assay;
    }

    private void checkUnit(Assay assay) {
        List<Skip> impossible = assay.skipsByReason().getOrDefault(Reason.IMPOSSIBLE_VALUE, List.of());
        int numbers = impossible.size() + assay.points().size();
        if (impossible.size() > Math.max(assay.points().isEmpty() ? 0 : 1, WRONG_UNIT_SHARE * numbers)) {
            throw new UsageException(impossible.size() + " of the " + Wording.count(numbers, "value") + " in '"
                    + target.field() + "' are impossible, such as "
                    + impossible.get(0).describe()
                    + (target.solubilityUnit() == null ? "" : "; state their unit with --observed-unit"));
        }
    }

    private static String whyEmpty(Assay assay) {
        List<String> causes = new ArrayList<>();
        assay.skipsByReason()
                .forEach((reason, rows) -> causes.add(Wording.count(rows.size(), "row") + " " + reason.phrase()
                        + ", such as " + rows.get(0).describe()));
        return causes.isEmpty() ? "the input has no records" : String.join("; ", causes);
    }

    private void skip(Row row, Reason reason, String detail) {
        skips.add(new Skip(row.number(), row.id(), reason, detail));
    }

    /** Scores are of the values that {@code screen} prints, so that users can repeat them. */
    private double printed(Row row, Column<?> column) {
        String text = row.text(column, target.units());
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
