package org.entrosol.knime;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.entrosol.Entrosol;
import org.entrosol.Measurements;
import org.jspecify.annotations.Nullable;

/**
 * Estimates one row of a KNIME table. Immutable, and safe to share among threads.
 *
 * <pre>{@code
 * SnippetEstimator estimator = new SnippetEstimator().withTemperatureCelsius(37);
 * SnippetResult result = estimator.estimate(c_smiles, "mp", c_mp);
 * out_logs = result.getDouble("logs");
 * }</pre>
 *
 * <p>No method throws, and any argument may be null, which is how KNIME passes a missing cell. A faulty setting gives
 * every row the status {@code error} and a message that names the fault.
 */
public final class SnippetEstimator {
    private final Consumer<Entrosol.Builder> settings;
    private final @Nullable Entrosol estimator;
    private final String fault;

    /** Creates an estimator of the neutral parent at 25 °C. */
    public SnippetEstimator() {
        this(builder -> {});
    }

    private SnippetEstimator(Consumer<Entrosol.Builder> settings) {
        Entrosol built = null;
        String refusal = "";
        try {
            Entrosol.Builder builder = Entrosol.builder();
            settings.accept(builder);
            built = builder.build();
        } catch (RuntimeException e) {
            refusal = describe(e);
        }
        this.settings = settings;
        this.estimator = built;
        this.fault = refusal;
    }

    /**
     * {@return a copy that works at another temperature}
     *
     * @param temperature in °C; null changes nothing
     */
    public SnippetEstimator withTemperatureCelsius(@Nullable Number temperature) {
        return temperature == null ? this : with(builder -> builder.temperatureCelsius(temperature.doubleValue()));
    }

    /**
     * {@return a copy that also gives <code>logs_ph</code>}
     *
     * @param ph from 0 to 14; null changes nothing
     */
    public SnippetEstimator withPh(@Nullable Number ph) {
        return ph == null ? this : with(builder -> builder.ph(ph.doubleValue()));
    }

    /** {@return a copy that keeps counter-ions, solvents and charges} */
    public SnippetEstimator asDrawn() {
        return with(builder -> builder.asDrawn(true));
    }

    /**
     * {@return a copy that applies a calibration}
     *
     * @param file the path of a file written by {@code entrosol calibrate}; null or blank changes nothing
     */
    public SnippetEstimator withCalibration(@Nullable String file) {
        return file == null || file.isBlank() ? this : with(builder -> builder.calibration(Path.of(file)));
    }

    /**
     * {@return every column for one structure, or the reason why there are none}
     *
     * @param structure a SMILES string or a molblock
     * @param measured names and values in turn, as in {@code "mp", 135, "logp", "1.2"}. The names are those of
     *     {@link Measurements}. A value is a number or text, and is passed over if null.
     */
    public SnippetResult estimate(@Nullable String structure, @Nullable Object @Nullable ... measured) {
        if (estimator == null) {
            return SnippetResult.failure(fault);
        }
        if (structure == null) {
            return SnippetResult.failure("the structure is missing");
        }
        try {
            return SnippetResult.of(estimator.estimate(structure, measurements(measured)));
        } catch (RuntimeException | StackOverflowError e) {
            return SnippetResult.failure(describe(e));
        }
    }

    private SnippetEstimator with(Consumer<Entrosol.Builder> setting) {
        return new SnippetEstimator(settings.andThen(setting));
    }

    private static Measurements measurements(@Nullable Object @Nullable [] pairs) {
        Measurements all = Measurements.none();
        if (pairs == null) {
            return all;
        }
        if (pairs.length % 2 != 0) {
            throw new IllegalArgumentException("measurements come in pairs of a name and a value");
        }
        for (int i = 0; i < pairs.length; i += 2) {
            String name = String.valueOf(pairs[i]);
            Object value = pairs[i + 1];
            // A missing value goes in as blank text, so that its name is checked on every row alike.
            all = value instanceof Number number
                    ? all.with(name, number.doubleValue())
                    : all.with(name, value == null ? "" : value.toString());
        }
        return all;
    }

    private static String describe(Throwable cause) {
        boolean isUsersFault = cause instanceof IllegalArgumentException || cause instanceof UncheckedIOException;
        return isUsersFault
                ? String.valueOf(cause.getMessage())
                : "entrosol itself failed (" + cause.getClass().getSimpleName() + ")";
    }
}
