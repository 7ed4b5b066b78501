package org.entrosol.internal.model.features;

/** The kinds of feature, from the coarsest to the most specific. A feature's key holds its family and a hash. */
public enum Family {
    /** A measure of the whole molecule's size or shape. */
    SHAPE,
    /** One of the papers' counts. */
    PAPER_COUNT,
    ELEMENT,
    /** A broad class of atom or bond, such as hydrogen-bond donors or rotors. */
    TOTAL,
    /** An atom with its degree, hydrogens, π bonds, charge and ring state. */
    ATOM,
    /** An atom with a summary of its neighbours, which tells an amide from an amine. */
    GROUP,
    RING,
    BOND,
    /** A bond between two such groups. */
    GROUP_BOND,
    /** An atom with each of its neighbours. */
    SHELL,
    /** An atom with everything within two bonds. */
    WIDE_SHELL,
    /** Two roles and the number of bonds between them. */
    ROLE_PAIR,
    /** Two heteroatoms or end groups and the number of bonds between them. */
    ATOM_PAIR;

    private static final int HASH_BITS = 27;
    private static final Family[] ALL = values();

    /** Returns the family of a key. */
    public static Family of(int key) {
        return ALL[(key >>> HASH_BITS) - 1];
    }

    /** Returns a key, never 0, for a small number or a well-mixed hash. */
    @SuppressWarnings("EnumOrdinal") // Keys live only in the weights, which are refitted when the features change.
    int key(int hash) {
        return (ordinal() + 1) << HASH_BITS | (hash & ((1 << HASH_BITS) - 1));
    }

    /** Returns whether the feature is a substructure, which may be rare, and not a measure that any molecule has. */
    public boolean isFragment() {
        return compareTo(ATOM) >= 0;
    }
}
