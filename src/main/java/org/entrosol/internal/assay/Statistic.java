package org.entrosol.internal.assay;

import java.util.Locale;
import org.entrosol.internal.calibrate.Scores;
import org.entrosol.internal.core.Decimals;

/** The scores as programs read them, in CSV, TSV and JSON. */
enum Statistic {
    RMSE,
    MAE,
    BIAS,
    SPEARMAN,
    COVERAGE,
    INTERVAL_WIDTH;

    static final int DECIMALS = 4;

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the number, or nothing if it is undefined. */
    String text(Scores scores) {
        double value = switch (this) {
            case RMSE -> scores.rmse();
            case MAE -> scores.mae();
            case BIAS -> scores.bias();
            case SPEARMAN -> scores.spearman();
            case COVERAGE -> scores.coverage();
            case INTERVAL_WIDTH -> scores.intervalWidth();
        };
        return Double.isNaN(value) ? "" : Decimals.fixed(value, DECIMALS);
    }
}
