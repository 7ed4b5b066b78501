package org.entrosol.internal.estimate;

import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Prediction;
import org.jspecify.annotations.Nullable;

/**
 * A user's calibration, as the estimates see it. Implementations are immutable.
 *
 * <p>A shift depends on the structure alone, so a measured melting point or log P moves a calibrated log S just as it
 * moves an uncalibrated one.
 */
public interface Correction {
    /** What to add to an estimate, and half the width of the 90% interval around the sum. */
    record Shift(double change, double halfWidth) {}

    /** Returns a short name for the {@code model} column. */
    String version();

    /** Returns whether the corrected log S is that of an assay at its own pH, not that of the neutral form. */
    boolean includesPh();

    /** Returns the shift of the melting point in °C, or null if that is not calibrated. */
    @Nullable
    Shift meltingPoint(Molecule parent, Prediction prediction);

    /** Returns the shift of log S, which joins the solvation term, or null if that is not calibrated. */
    @Nullable
    Shift logS(Molecule parent, Prediction prediction);
}
