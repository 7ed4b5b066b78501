package org.entrosol.internal.train;

import java.util.List;
import org.entrosol.internal.model.Prediction;

/** A compound, and the prediction of a model that was not fitted to it. */
record Scored(Compound compound, Prediction prediction) {
    static List<Scored> measuredIn(Table table, List<Scored> all) {
        return all.stream().filter(scored -> scored.compound.has(table)).toList();
    }

    double measured(Table table) {
        return compound.value(table);
    }

    double estimate(Table table) {
        return table.estimate(prediction);
    }

    double error(Table table) {
        return estimate(table) - measured(table);
    }
}
