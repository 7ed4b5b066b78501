package org.entrosol.internal.assay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.entrosol.internal.assay.Assay.Point;
import org.entrosol.internal.assay.Assessment.Group;

/** How {@code evaluate} writes its scores. */
public enum AssessmentFormat {
    TEXT,
    CSV,
    TSV,
    JSON;

    /** Returns the whole output. */
    public String render(List<Assessment> assessments) {
        return switch (this) {
            case TEXT -> assessments.stream().map(AssessmentFormat::text).collect(Collectors.joining("\n"));
            case CSV -> table(assessments, ",");
            case TSV -> table(assessments, "\t");
            case JSON -> AssessmentJson.render(assessments);
        };
    }

    /** Returns what the format has no room for, a line each, for standard error. */
    public List<String> remarks(List<Assessment> assessments) {
        List<String> remarks = new ArrayList<>();
        if (this == CSV || this == TSV) {
            for (Assessment assessment : assessments) {
                Assay assay = assessment.assay();
                String name = assay.target().name() + ": ";
                remarks.add(name + assay.account());
                assay.skipsByReason()
                        .forEach((reason, rows) -> remarks.add(name + rows.size() + " " + reason.phrase()));
                assessment.notes().forEach(note -> remarks.add(name + note));
            }
        }
        return remarks;
    }

    private static String text(Assessment assessment) {
        TextBlock block = new TextBlock(assessment.assay())
                .table(assessment.scoreTable())
                .paragraph(assessment.legend())
                .paragraph(
                        assessment.notes().stream().map(note -> "Note: " + note).toList());
        Target target = assessment.assay().target();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Worst outliers", "Record", "Measured", "Estimate", "Error", ""));
        for (Point point : assessment.outliers()) {
            Sample sample = point.sample();
            rows.add(List.of(
                    Wording.excerpt(sample.id().equals(Long.toString(sample.record())) ? sample.smiles() : sample.id()),
                    Long.toString(sample.record()),
                    Wording.observed(target, point.pair().observed()),
                    target.format(point.pair().estimate()),
                    target.formatSigned(point.pair().error()),
                    target.isFitted() && !sample.inDomain() ? "outside the domain" : ""));
        }
        return (rows.size() > 1 ? block.table(rows) : block).toString();
    }

    private static String table(List<Assessment> assessments, String delimiter) {
        List<String> header = new ArrayList<>(List.of("column", "subset", "n"));
        for (Statistic statistic : Statistic.values()) {
            header.add(statistic.code());
        }
        StringBuilder text = new StringBuilder(String.join(delimiter, header)).append('\n');
        for (Assessment assessment : assessments) {
            for (Group group : assessment.groups()) {
                text.append(assessment.assay().target().name()).append(delimiter);
                text.append(group.subset().code()).append(delimiter);
                text.append(group.scores().n());
                for (Statistic statistic : Statistic.values()) {
                    text.append(delimiter).append(statistic.text(group.scores()));
                }
                text.append('\n');
            }
        }
        return text.toString();
    }
}
