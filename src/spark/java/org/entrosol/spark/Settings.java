package org.entrosol.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.entrosol.Column;
import org.entrosol.Entrosol;
import org.entrosol.internal.estimate.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * What a task needs to build its estimator, which cannot itself be serialized.
 *
 * @param ph NaN for the neutral form
 * @param calibration the text of the calibration file, since executors may not see the driver's disk
 */
record Settings(
        double temperatureC,
        double ph,
        boolean asDrawn,
        @Nullable String calibration) implements Serializable {
    static final Settings STANDARD = new Settings(Conditions.STANDARD.temperatureC(), Double.NaN, false, null);

    Entrosol estimator(List<Column<?>> columns) {
        Entrosol.Builder builder = Entrosol.builder()
                .columns(columns)
                .temperatureCelsius(temperatureC)
                .ph(ph)
                .asDrawn(asDrawn);
        if (calibration == null) {
            return builder.build();
        }
        try {
            Path copy = Files.createTempFile("entrosol-calibration", ".json");
            try {
                return builder.calibration(Files.writeString(copy, calibration)).build();
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot keep a temporary copy of the calibration: " + e.getMessage(), e);
        }
    }
}
