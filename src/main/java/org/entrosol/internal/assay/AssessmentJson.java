package org.entrosol.internal.assay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.entrosol.internal.assay.Assay.Point;
import org.entrosol.internal.assay.Assessment.Group;
import org.entrosol.internal.calibrate.CalibrationWriter;
import org.entrosol.internal.calibrate.Observation.Relation;
import org.entrosol.internal.core.Decimals;

/** Writes assessments as one JSON object with a member for each column. It alone lists every row that was left out. */
final class AssessmentJson {
    private AssessmentJson() {}

    static String render(List<Assessment> assessments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = CalibrationWriter.indentedJson(bytes)) {
            json.writeStartObject();
            for (Assessment assessment : assessments) {
                json.writeObjectFieldStart(assessment.assay().target().name());
                writeCounts(json, assessment.assay());
                writeScores(json, assessment.groups());
                json.writeFieldName("notes");
                json.writeArray(
                        assessment.notes().toArray(String[]::new),
                        0,
                        assessment.notes().size());
                writeOutliers(json, assessment.outliers());
                writeSkips(json, assessment.assay().skips());
                json.writeEndObject();
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the scores as JSON: " + e.getMessage(), e);
        }
        return bytes.toString(StandardCharsets.UTF_8) + "\n";
    }

    private static void writeCounts(JsonGenerator json, Assay assay) throws IOException {
        json.writeStringField("field", assay.target().field());
        json.writeStringField(
                "unit", assay.target().column().unit(assay.target().units()));
        json.writeNumberField("rows", assay.rowCount());
        json.writeNumberField("used", assay.points().size());
        json.writeNumberField("censored_below", assay.count(Relation.AT_MOST));
        json.writeNumberField("censored_above", assay.count(Relation.AT_LEAST));
    }

    private static void writeScores(JsonGenerator json, List<Group> groups) throws IOException {
        json.writeObjectFieldStart("scores");
        for (Group group : groups) {
            json.writeObjectFieldStart(group.subset().code());
            json.writeNumberField("n", group.scores().n());
            for (Statistic statistic : Statistic.values()) {
                String text = statistic.text(group.scores());
                json.writeFieldName(statistic.code());
                json.writeRawValue(text.isEmpty() ? "null" : text);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeOutliers(JsonGenerator json, List<Point> outliers) throws IOException {
        json.writeArrayFieldStart("outliers");
        for (Point point : outliers) {
            startRow(json, point.sample().record(), point.sample().id());
            json.writeStringField("smiles", point.sample().smiles());
            json.writeStringField("relation", point.pair().observed().relation().symbol());
            json.writeNumberField("observed", point.pair().observed().value());
            json.writeNumberField("estimate", point.pair().estimate());
            json.writeNumberField("error", Decimals.round(point.pair().error(), Statistic.DECIMALS));
            json.writeBooleanField("in_domain", point.sample().inDomain());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeSkips(JsonGenerator json, List<Skip> skips) throws IOException {
        json.writeArrayFieldStart("left_out");
        for (Skip skip : skips) {
            startRow(json, skip.record(), skip.id());
            json.writeStringField("reason", skip.reason().name().toLowerCase(Locale.ROOT));
            json.writeStringField("detail", skip.detail());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void startRow(JsonGenerator json, long record, String id) throws IOException {
        json.writeStartObject();
        json.writeNumberField("record", record);
        json.writeStringField("id", id);
    }
}
