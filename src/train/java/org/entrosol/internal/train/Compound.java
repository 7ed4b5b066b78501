package org.entrosol.internal.train;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Ionization;
import org.entrosol.internal.model.features.Features;
import org.entrosol.internal.standardize.Standardizer;
import org.entrosol.internal.structure.Structures;

/** A molecule, prepared as the product would prepare it, with its measurements from all tables. */
final class Compound {
    final Molecule molecule;
    final Counts counts;
    final Features features;
    final Ionization ionization;
    private final Map<Table, Measurement> measurements = new EnumMap<>(Table.class);

    /** Throws IllegalArgumentException if the SMILES is not valid. */
    Compound(String smiles) {
        try {
            molecule = Standardizer.parent(Structures.smiles(smiles).molecule(), false)
                    .molecule();
        } catch (StructureException e) {
            throw new IllegalArgumentException(smiles + ": " + e.getMessage(), e);
        }
        counts = Counter.count(molecule);
        features = new Features(molecule, counts);
        ionization = Ionization.of(molecule);
    }

    void put(Table table, Measurement measurement) {
        measurements.put(table, measurement);
    }

    boolean has(Table table) {
        return measurements.containsKey(table);
    }

    Measurement measurement(Table table) {
        return Objects.requireNonNull(measurements.get(table));
    }

    double value(Table table) {
        return measurement(table).value();
    }
}
