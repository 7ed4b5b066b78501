package org.entrosol.testing;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.structure.Structures;

/** Reads SMILES that a test knows to be good. */
public final class Smiles {
    private Smiles() {}

    public static Molecule molecule(String smiles) {
        try {
            return Structures.smiles(smiles).molecule();
        } catch (StructureException e) {
            throw new AssertionError(smiles + ": " + e.getMessage(), e);
        }
    }
}
