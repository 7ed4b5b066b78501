package org.entrosol.internal.estimate;

import org.entrosol.internal.core.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every structure of a run.
 *
 * @param ph NaN for the neutral form alone
 * @param molality in mol/kg; NaN for infinite dilution
 * @param asDrawn whether counter-ions and charges stay
 */
public record Conditions(
        double temperatureC,
        double ph,
        double molality,
        boolean asDrawn,
        @Nullable Correction correction) {
    public static final Conditions STANDARD = new Conditions(25, Double.NaN, Double.NaN, false, null);

    private static final double HIGHEST_PH = 14;
    private static final double HIGHEST_MOLALITY = 100;

    public Conditions {
        if (!Quantity.BP.isPossible(temperatureC)) {
            throw new UsageException("the temperature must lie between -273 and 6500 deg C, not " + temperatureC);
        }
        if (ph < 0 || ph > HIGHEST_PH) {
            throw new UsageException("the pH must lie between 0 and 14, not " + ph);
        }
        if (molality < 0 || molality > HIGHEST_MOLALITY) {
            throw new UsageException("the molality must lie between 0 and 100 mol/kg, not " + molality);
        }
        if (!Double.isNaN(ph) && correction != null && correction.includesPh()) {
            throw new UsageException("a pH cannot be given with this calibration, which already predicts its assay "
                    + "at that assay's pH; calibrate with --intrinsic if the assay measured the neutral form");
        }
    }

    public boolean hasPh() {
        return !Double.isNaN(ph);
    }
}
