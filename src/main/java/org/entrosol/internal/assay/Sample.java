package org.entrosol.internal.assay;

import java.util.List;
import java.util.Map;
import org.entrosol.internal.calibrate.Observation;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.standardize.StructureFlag;

/**
 * What is kept of a row whose structure was estimated.
 *
 * @param measured the usable values of the {@code --measured} fields that bear on a calibration
 */
record Sample(
        long record,
        String id,
        String smiles,
        double molarMass,
        boolean inDomain,
        List<String> flags,
        Map<Quantity, Observation> measured) {
    private static final List<String> STRIPPED = List.of(
            StructureFlag.SALT_STRIPPED.code(), StructureFlag.METAL_STRIPPED.code(), StructureFlag.MIXTURE.code());

    /** Returns whether the sample held more than its parent. */
    boolean isStripped() {
        return flags.stream().anyMatch(STRIPPED::contains);
    }

    boolean hasFlagStarting(String prefix) {
        return flags.stream().anyMatch(flag -> flag.startsWith(prefix));
    }
}
