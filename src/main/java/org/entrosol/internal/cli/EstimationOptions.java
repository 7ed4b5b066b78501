package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.Collection;
import org.entrosol.Column;
import org.entrosol.Entrosol;
import org.entrosol.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The conditions of an estimate. */
final class EstimationOptions {
    @Option(
            names = "--temperature",
            paramLabel = "T",
            description = "In deg C, or with K or F. Of log S, only the crystal term follows it. Default: 25.")
    private @Nullable String temperature;

    @Option(names = "--ph", paramLabel = "PH", description = "Adds logs_ph. An ionizable molecule needs a pKa.")
    private @Nullable String ph;

    @Option(
            names = "--molality",
            paramLabel = "M",
            description = "Of a salt, in mol/kg, for its activity coefficient. Default: infinite dilution.")
    private @Nullable String molality;

    @Option(names = "--as-drawn", description = "Keep counter-ions, solvents and charges.")
    private boolean asDrawn;

    @Option(names = "--model", paramLabel = "FILE", description = "Apply a calibration from entrosol calibrate.")
    private @Nullable Path model;

    @Option(names = "--units", paramLabel = "si|cal", description = "For printed entropies and energies. Default: si.")
    private Units units = Units.SI;

    /** Returns the estimator of these columns under the options given. */
    Entrosol estimator(Collection<? extends Column<?>> columns) {
        Entrosol.Builder builder = Entrosol.builder()
                .columns(columns)
                .temperatureCelsius(temperatureC())
                .ph(ph())
                .molality(molality())
                .asDrawn(asDrawn);
        return (model == null ? builder : builder.calibration(model)).build();
    }

    double temperatureC() {
        return OptionValues.temperatureC(temperature);
    }

    /** Returns the pH, or NaN if none was given. */
    double ph() {
        return OptionValues.number("--ph", ph);
    }

    /** Returns the molality in mol/kg, or NaN if none was given. */
    double molality() {
        return OptionValues.number("--molality", molality);
    }

    boolean asDrawn() {
        return asDrawn;
    }

    @Nullable
    Path model() {
        return model;
    }

    Units units() {
        return units;
    }
}
