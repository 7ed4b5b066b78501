package org.entrosol.internal.estimate;

import org.entrosol.internal.core.Flag;

/** Remarks on the values of a result as a whole. */
enum EstimateFlag implements Flag {
    OPEN_CHAIN_SUGAR("A sugar is drawn open and counted so, though in water it is mostly a ring."),
    BEYOND_COBBLE_RANGE("N is above 40, where Cobble's aqueous equation fails, so it gives no value."),
    NO_FITTED_VALUES("The parent is not a single neutral organic molecule, so the fitted models give no value."),
    PKA_MISSING("A pH was given, but an ionizable group has no pKa; logs_ph is empty or leaves that group out."),
    WATER_NOT_LIQUID("The temperature lies outside 0 to 100 deg C, so the solubility is only formal."),
    CALIBRATED("A calibration was applied.");

    private final String meaning;

    EstimateFlag(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
