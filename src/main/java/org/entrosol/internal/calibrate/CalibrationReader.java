package org.entrosol.internal.calibrate;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.entrosol.internal.calibrate.JsonValue.Invalid;
import org.entrosol.internal.calibrate.Observation.Relation;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.model.FittedModel;

/**
 * Reads the calibration files of this and all earlier releases; docs/calibration.md defines the format. The
 * measurements are the calibration. The fit beside them only saves time, and is made anew unless it is known to hold.
 */
public final class CalibrationReader {
    private static final long MOST_BYTES = 64L << 20;
    private static final double ABSOLUTE_ZERO_C = -273;
    private static final double HIGHEST_TEMPERATURE_C = 6500;
    private static final double MOST_LOG = 50;
    private static final double MOST_WEIGHT = 1e9;
    private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};

    /** What is wanted from a file. */
    private interface Part<T> {
        T of(JsonValue root) throws Invalid;
    }

    private CalibrationReader() {}

    /** Reads a file, or throws an {@link UncheckedIOException} whose message is one line for the user. */
    public static Calibration read(Path file) {
        return read(file, root -> {
            Dataset dataset = dataset(root);
            return storedFit(dataset, root.get("fit")).orElseGet(() -> new Calibrator(dataset).calibration());
        });
    }

    /** The same for the measurements alone, which never needs a refit. */
    public static Dataset readDataset(Path file) {
        return read(file, CalibrationReader::dataset);
    }

    private static <T> T read(Path file, Part<T> part) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = unzipped(raw)) {
            JsonValue root = JsonValue.parse(in, MOST_BYTES);
            checkFormat(root);
            return part.of(root);
        } catch (Invalid e) {
            throw failure(file, "it is damaged: " + e.getMessage(), new IOException(e));
        } catch (IOException e) {
            throw failure(file, describe(file, e), e);
        }
    }

    /** An output whose name ends in .gz is compressed, so a calibration may be. */
    private static InputStream unzipped(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, GZIP_MAGIC.length);
        byte[] start = in.readNBytes(GZIP_MAGIC.length);
        in.unread(start);
        return Arrays.equals(start, GZIP_MAGIC) ? new GZIPInputStream(in) : in;
    }

    private static void checkFormat(JsonValue root) throws IOException, Invalid {
        if (!root.get("format").is(CalibrationWriter.FORMAT)) {
            throw new IOException("it was not written by entrosol calibrate");
        }
        JsonValue version = root.get("format_version");
        if (Math.ceil(version.number(1, Integer.MAX_VALUE)) > CalibrationWriter.FORMAT_VERSION) {
            throw new IOException("it is from a newer release, and this one reads format version "
                    + CalibrationWriter.FORMAT_VERSION + " at most; upgrade entrosol");
        }
    }

    private static Dataset dataset(JsonValue root) throws Invalid {
        Map<Property, List<Measurement>> measurements = new EnumMap<>(Property.class);
        for (Property property : Property.values()) {
            JsonValue rows = root.get("measurements").get(property.key());
            if (rows.isPresent()) {
                measurements.put(property, measurements(property, rows));
            }
        }
        if (measurements.isEmpty()) {
            throw new Invalid("it holds no measurements");
        }
        JsonValue conditions = root.get("conditions");
        return new Dataset(
                conditions.get("temperature_c").number(ABSOLUTE_ZERO_C, HIGHEST_TEMPERATURE_C),
                conditions.get("as_drawn").truth(),
                conditions.get("intrinsic").truth(),
                measurements);
    }

    private static List<Measurement> measurements(Property property, JsonValue list) throws Invalid {
        List<JsonValue> rows = list.elements();
        if (rows.isEmpty() || rows.size() > Dataset.MOST_MEASUREMENTS) {
            throw list.invalid("must hold from 1 to " + Dataset.MOST_MEASUREMENTS + " rows");
        }
        List<Measurement> measurements = new ArrayList<>();
        for (JsonValue row : rows) {
            Map<Quantity, Observation> measured = new EnumMap<>(Quantity.class);
            for (Quantity quantity : Dataset.CYCLE_INPUTS) {
                JsonValue given = row.get("measured").get(quantity.key());
                if (given.isPresent()) {
                    measured.put(quantity, observation(given, quantity == Quantity.MP));
                }
            }
            measurements.add(
                    new Measurement(row.get("smiles").text(), observation(row, property == Property.MP_C), measured));
        }
        return measurements;
    }

    private static Observation observation(JsonValue object, boolean isTemperature) throws Invalid {
        double value = isTemperature
                ? object.get("value").number(ABSOLUTE_ZERO_C, HIGHEST_TEMPERATURE_C)
                : object.get("value").number(-MOST_LOG, MOST_LOG);
        for (Relation relation : Relation.values()) {
            if (relation.symbol().equals(object.get("relation").text())) {
                return new Observation(relation, value);
            }
        }
        throw object.get("relation").invalid("is not =, < or >");
    }

    /** Returns the stored fit if it was made by this method, with these weights, from these very measurements. */
    private static Optional<Calibration> storedFit(Dataset dataset, JsonValue stored) throws Invalid {
        if (!stored.get("model").is(FittedModel.shipped().version())
                || !stored.get("method").is((double) Calibration.METHOD)) {
            return Optional.empty();
        }
        Map<Property, Fit> fits = new EnumMap<>(Property.class);
        for (Property property : dataset.measurements().keySet()) {
            JsonValue fit = stored.get(property.key());
            if (!fit.isPresent()) {
                return Optional.empty();
            }
            fits.put(property, fit(fit));
        }
        return stored.get("checksum").is(Checksum.of(dataset, fits))
                ? Optional.of(new Calibration(dataset, fits))
                : Optional.empty();
    }

    private static Fit fit(JsonValue stored) throws Invalid {
        List<JsonValue> elements = stored.get("weights").elements();
        double[] weights = new double[elements.size()];
        for (int column = 0; column < weights.length; column++) {
            weights[column] = elements.get(column).number(-MOST_WEIGHT, MOST_WEIGHT);
        }
        Fit.Limits limits = new Fit.Limits(
                stored.get("least_change").number(-MOST_WEIGHT, MOST_WEIGHT),
                stored.get("most_change").number(-MOST_WEIGHT, MOST_WEIGHT));
        Interval interval = new Interval(
                stored.get("interval_constant").number(0, MOST_WEIGHT),
                stored.get("interval_scale").number(0, MOST_WEIGHT));
        for (Fit.Kind kind : Fit.Kind.values()) {
            if (kind.name().equalsIgnoreCase(stored.get("kind").text())) {
                return new Fit(kind, weights, limits, interval);
            }
        }
        throw stored.get("kind").invalid("is unknown");
    }

    private static String describe(Path file, IOException cause) {
        if (cause instanceof JsonProcessingException || cause instanceof CharConversionException) {
            JsonLocation at = cause instanceof JsonProcessingException json ? json.getLocation() : null;
            return "it is damaged, or was not written by entrosol calibrate: it cannot be read as JSON"
                    + (at == null ? "" : " at line " + at.getLineNr());
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return "it is damaged: it cannot be unzipped";
        }
        if (cause instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        return cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
    }

    private static UncheckedIOException failure(Path file, String reason, IOException cause) {
        return new UncheckedIOException("cannot use the calibration " + file + ": " + reason, cause);
    }
}
