package org.entrosol.internal.model;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.standardize.Standardizer;
import org.entrosol.internal.structure.Structures;

/** Runs the shipped model on a structure's parent. */
final class Models {
    private Models() {}

    static Molecule parent(String structure) {
        try {
            return Standardizer.parent(Structures.parse(structure).molecule(), false)
                    .molecule();
        } catch (StructureException e) {
            throw new AssertionError(structure, e);
        }
    }

    static Prediction predict(String structure) {
        Molecule molecule = parent(structure);
        return FittedModel.shipped().predict(molecule, Counter.count(molecule));
    }

    static double[] values(Prediction p) {
        return new double[] {
            p.logS(),
            p.vm(),
            p.sGas(),
            p.mpC(),
            p.bpC(),
            p.logP(),
            p.dsFus(),
            p.dsVap(),
            p.dgHyd(),
            p.logSHalfWidth(),
            p.mpHalfWidth()
        };
    }
}
