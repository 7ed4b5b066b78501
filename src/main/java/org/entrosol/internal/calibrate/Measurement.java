package org.entrosol.internal.calibrate;

import java.util.Map;
import java.util.Optional;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.estimate.Conditions;
import org.entrosol.internal.estimate.Evaluation;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.estimate.Readings;
import org.entrosol.internal.structure.Structures;

/**
 * One row of an assay, in terms that hold for any release.
 *
 * @param smiles the structure as the user gave it, with any counter-ions
 * @param observed in the unit of the property's column
 * @param measured the values that stood in for estimates in the solubility cycle
 */
public record Measurement(String smiles, Observation observed, Map<Quantity, Observation> measured) {
    public Measurement {
        measured = Map.copyOf(measured);
    }

    /** Returns the evaluation, or nothing if this release gives the structure no fitted values. */
    Optional<Evaluation> evaluate(Conditions conditions) {
        Readings readings = Readings.NONE;
        for (Map.Entry<Quantity, Observation> entry : measured.entrySet()) {
            Observation given = entry.getValue();
            readings = readings.with(entry.getKey(), given.relation().symbol() + given.value());
        }
        return evaluate(smiles, readings, conditions);
    }

    static Optional<Evaluation> evaluate(String smiles, Readings readings, Conditions conditions) {
        try {
            return Optional.of(new Evaluation(Structures.smiles(smiles), readings, conditions, false))
                    .filter(evaluation -> evaluation.fitted().prediction() != null);
        } catch (StructureException e) {
            return Optional.empty();
        }
    }
}
