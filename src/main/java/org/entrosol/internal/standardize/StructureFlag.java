package org.entrosol.internal.standardize;

import org.entrosol.internal.core.Flag;

/** What was done to a drawing to reach its parent, and what is unusual about that parent. */
public enum StructureFlag implements Flag {
    SALT_STRIPPED("A counter-ion or solvent was dropped."),
    METAL_STRIPPED("A dropped component held a metal that may well be bound to the parent, such as copper or zinc."),
    MIXTURE("The structure holds several compounds; the largest organic one is estimated, unless kept as drawn."),
    NEUTRALIZED("Protons were added, removed or moved to cancel charges."),
    RADICAL("The structure has unpaired electrons, or an atom that lacks hydrogens.");

    private final String meaning;

    StructureFlag(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
