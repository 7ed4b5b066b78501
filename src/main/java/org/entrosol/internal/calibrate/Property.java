package org.entrosol.internal.calibrate;

import java.util.Locale;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.model.Prediction;

/** What can be calibrated, in the order of fitting: the melting point enters log S through the crystal term. */
public enum Property {
    MP_C(100, 80, 70),
    LOGS(-3, 2, 1.5);

    private final double typical;
    private final double spread;
    private final double outlierError;

    Property(double typical, double spread, double outlierError) {
        this.typical = typical;
        this.spread = spread;
        this.outlierError = outlierError;
    }

    /** Returns the name of the column, which is also the property's key in a calibration file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the estimate from the structure alone, brought near a mean of 0 and a deviation of 1. */
    double standardized(Prediction prediction) {
        return ((this == LOGS ? prediction.logS() : prediction.mpC()) - typical) / spread;
    }

    double halfWidth(Prediction prediction) {
        return this == LOGS ? prediction.logSHalfWidth() : prediction.mpHalfWidth();
    }

    /** Returns the lowest correction that is physical: no slope may take a melting point below absolute zero. */
    double leastChange(Prediction prediction) {
        return this == LOGS ? Double.NEGATIVE_INFINITY : -Constants.ZERO_CELSIUS_K - prediction.mpC();
    }

    double typical() {
        return typical;
    }

    double spread() {
        return spread;
    }

    /** Returns the error, about twice the model's usual one, beyond which a compound gains no more pull on a fit. */
    double outlierError() {
        return outlierError;
    }
}
