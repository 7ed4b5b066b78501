package org.entrosol.internal.calibrate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.model.FittedModel;

/** Writes a calibration file. The same calibration always gives the same bytes. */
public final class CalibrationWriter {
    static final String FORMAT = "entrosol-calibration";

    /** Raise this only if an earlier release would misread the file. Members that it may ignore need no new version. */
    static final int FORMAT_VERSION = 1;

    private static final JsonFactory FACTORY = new JsonFactory();

    private CalibrationWriter() {}

    /** Returns a generator of indented JSON, with the same line ends on every system, that leaves the stream open. */
    public static JsonGenerator indentedJson(OutputStream out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        return FACTORY.createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    public static void write(Calibration calibration, OutputStream out) throws IOException {
        Dataset dataset = calibration.dataset();
        try (JsonGenerator json = indentedJson(out)) {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeNumberField("format_version", FORMAT_VERSION);
            json.writeStringField("note", "This file contains chemical structures and their measured values.");
            json.writeObjectFieldStart("conditions");
            json.writeNumberField("temperature_c", dataset.temperatureC());
            json.writeBooleanField("as_drawn", dataset.asDrawn());
            json.writeBooleanField("intrinsic", dataset.intrinsic());
            json.writeEndObject();
            writeMeasurements(json, dataset);
            writeFits(json, calibration);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeMeasurements(JsonGenerator json, Dataset dataset) throws IOException {
        json.writeObjectFieldStart("measurements");
        for (Map.Entry<Property, List<Measurement>> rows :
                dataset.measurements().entrySet()) {
            json.writeArrayFieldStart(rows.getKey().key());
            for (Measurement row : rows.getValue()) {
                json.writeRawValue(oneLine(row));
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static String oneLine(Measurement row) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            json.writeStringField("smiles", row.smiles());
            writeObservation(json, row.observed());
            if (!row.measured().isEmpty()) {
                writeMeasured(json, row.measured());
            }
            json.writeEndObject();
        }
        return line.toString();
    }

    private static void writeMeasured(JsonGenerator json, Map<Quantity, Observation> measured) throws IOException {
        json.writeObjectFieldStart("measured");
        for (Quantity quantity : Dataset.CYCLE_INPUTS) {
            Observation given = measured.get(quantity);
            if (given != null) {
                json.writeObjectFieldStart(quantity.key());
                writeObservation(json, given);
                json.writeEndObject();
            }
        }
        json.writeEndObject();
    }

    private static void writeObservation(JsonGenerator json, Observation observation) throws IOException {
        json.writeStringField("relation", observation.relation().symbol());
        json.writeNumberField("value", observation.value());
    }

    private static void writeFits(JsonGenerator json, Calibration calibration) throws IOException {
        json.writeObjectFieldStart("fit");
        json.writeStringField("model", FittedModel.shipped().version());
        json.writeNumberField("method", Calibration.METHOD);
        json.writeStringField("checksum", Checksum.of(calibration.dataset(), calibration.fits()));
        for (Property property : Property.values()) {
            Fit fit = calibration.fits().get(property);
            if (fit != null) {
                json.writeObjectFieldStart(property.key());
                json.writeStringField("kind", fit.kind().name().toLowerCase(Locale.ROOT));
                json.writeNumberField("least_change", fit.limits().least());
                json.writeNumberField("most_change", fit.limits().most());
                json.writeNumberField("interval_constant", fit.interval().constant());
                json.writeNumberField("interval_scale", fit.interval().scale());
                json.writeFieldName("weights");
                json.writeRawValue(oneLine(fit.weights()));
                json.writeEndObject();
            }
        }
        json.writeEndObject();
    }

    private static String oneLine(double[] weights) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartArray();
            for (double weight : weights) {
                json.writeNumber(BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString());
            }
            json.writeEndArray();
        }
        return line.toString();
    }
}
