package org.entrosol.internal.calibrate;

import java.util.Map;
import org.entrosol.internal.estimate.Correction;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Prediction;
import org.jspecify.annotations.Nullable;

/** A dataset and the corrections that were fitted to it with this release's model. Immutable. */
public final class Calibration implements Correction {
    /** Raise this whenever a stored fit would mean something else, or a new fit be better: files are then refitted. */
    static final int METHOD = 1;

    private final Dataset dataset;
    private final Map<Property, Fit> fits;
    private final String version;

    Calibration(Dataset dataset, Map<Property, Fit> fits) {
        this.dataset = dataset;
        this.fits = Map.copyOf(fits);
        version = Checksum.of(dataset, Map.of());
    }

    public Dataset dataset() {
        return dataset;
    }

    /** Returns eight hexadecimal digits that follow from the dataset alone, and so survive a refit. */
    @Override
    public String version() {
        return version;
    }

    @Override
    public boolean includesPh() {
        return fits.containsKey(Property.LOGS) && !dataset.intrinsic();
    }

    @Override
    public @Nullable Shift meltingPoint(Molecule parent, Prediction prediction) {
        return shift(Property.MP_C, parent, prediction);
    }

    @Override
    public @Nullable Shift logS(Molecule parent, Prediction prediction) {
        return shift(Property.LOGS, parent, prediction);
    }

    Map<Property, Fit> fits() {
        return fits;
    }

    private @Nullable Shift shift(Property property, Molecule parent, Prediction prediction) {
        Fit fit = fits.get(property);
        return fit == null ? null : fit.shift(property, parent, prediction);
    }
}
