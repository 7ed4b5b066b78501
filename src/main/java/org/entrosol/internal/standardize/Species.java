package org.entrosol.internal.standardize;

/** What kind of thing a parent is. */
public enum Species {
    /** One uncharged component that is no complex; also several uncharged inorganic ones. */
    MOLECULE,
    /** One charged component that is no complex: a monatomic ion, an oxy-anion, a quaternary ammonium ion. */
    ION,
    /** Several components, some of them ions, kept as drawn. */
    SALT,
    /** One component, charged or not, in which a metal binds ligands. */
    COMPLEX
}
