package org.entrosol.internal.standardize;

import org.entrosol.internal.core.Flag;

/** What was done to a drawing to reach its parent, and what is unusual about that parent. */
public enum StructureFlag implements Flag {
    METAL_DISCONNECTED("A bond drawn to an alkali or alkaline-earth metal was read as ionic."),
    NORMALIZED("A group drawn without its charges, such as nitro or azide, was given them."),
    SALT_STRIPPED("A counter-ion was dropped."),
    SOLVENT_STRIPPED("Water or another solvent was dropped."),
    MIXTURE("The structure holds several different compounds; only the largest organic one was estimated."),
    NEUTRALIZED("Protons were added or removed to give the neutral form."),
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
