package org.entrosol.internal.train;

import java.util.List;
import org.entrosol.internal.model.features.FeatureCounter;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.features.Vocabulary;

/** A compound with its features in one vocabulary. */
record Example(Compound compound, FeatureVector features) {
    static List<Example> of(List<Compound> compounds, Vocabulary vocabulary) {
        FeatureCounter counter = new FeatureCounter(vocabulary);
        return compounds.stream()
                .map(compound -> new Example(compound, counter.count(compound.features)))
                .toList();
    }
}
