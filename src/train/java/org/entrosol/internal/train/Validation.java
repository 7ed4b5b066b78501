package org.entrosol.internal.train;

import java.util.List;

/**
 * Predictions for molecules that the predicting model had not seen.
 *
 * @param tenth the tenth set aside, by a model of the other nine
 * @param tenthWithoutCounts the same, by a model that is not given the papers' counts
 * @param scaffolds a fifth of the scaffolds, by a model of the rest
 * @param crossValidated the nine tenths, each fold by a model of the other four
 */
record Validation(
        List<Scored> tenth, List<Scored> tenthWithoutCounts, List<Scored> scaffolds, List<Scored> crossValidated) {}
