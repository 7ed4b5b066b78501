package org.entrosol.internal.structure;

import org.entrosol.internal.graph.Molecule;

/** One structure as it was drawn. It is thread-safe. */
public interface Drawing {
    /** Returns every component, with valences checked and with the charges that groups such as nitro should have. */
    Molecule molecule();

    /** Returns the molblock's first line or the name after the SMILES; empty if there is none. */
    String title();

    /** Returns the SMILES that was given, with any CXSMILES block, or else one written on demand, with stereo. */
    String smiles();

    /** Writes a molblock with stereo and 2D coordinates, through "M  END" and its line feed. */
    String molblock(String title);
}
