package org.entrosol.internal.model;

import org.entrosol.internal.core.Flag;

/** Why a molecule lies outside the fitted models' domain. */
public enum ModelFlag implements Flag {
    UNSEEN_ENVIRONMENTS("Many of its atom environments are rare or absent among the measured solubilities."),
    WIDE_INTERVAL("Its class of compound is hard to measure or to predict, so the interval of logs is very wide."),
    LARGE_MOLECULE("It has over 50 heavy atoms, more than nearly all of the measured molecules."),
    RARE_ELEMENT("It has an element other than H, C, N, O, F, Si, P, S, Cl, Br and I."),
    UNUSUAL_VALENCE("It has a radical, a carbene or another valence that the measured molecules lack."),
    TOO_LARGE_TO_FIT("It has over 100 heavy atoms, so it gets no fitted values.");

    private final String meaning;

    ModelFlag(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
