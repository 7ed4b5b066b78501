package org.entrosol.internal.read;

/** How a record writes its structure. */
public enum Notation {
    SMILES,
    MOLBLOCK
}
