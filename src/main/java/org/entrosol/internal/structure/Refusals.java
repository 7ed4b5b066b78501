package org.entrosol.internal.structure;

import org.entrosol.internal.core.StructureException;

/** The limits on a structure, and the errors that read the same in every notation. */
final class Refusals {
    static final int MAX_HEAVY_ATOMS = 1000;

    /** Enough for every hydrogen of the largest structure to be drawn. */
    static final int MAX_ATOMS = 5 * MAX_HEAVY_ATOMS;

    static final int MAX_BONDS = 2 * MAX_ATOMS;

    private static final int MAX_QUOTED = 20;

    private Refusals() {}

    static void checkSize(int heavyAtoms, int atoms, int bonds) throws StructureException {
        if (heavyAtoms > MAX_HEAVY_ATOMS) {
            throw new StructureException("the structure is over the limit of 1,000 heavy atoms");
        }
        if (atoms > MAX_ATOMS || bonds > MAX_BONDS) {
            throw new StructureException("the structure is over the limit of 5,000 drawn atoms or 10,000 bonds");
        }
    }

    static StructureException empty() {
        return new StructureException("the structure is empty: it has no atoms");
    }

    static StructureException rGroup(int atom) {
        return new StructureException(
                "atom " + (atom + 1) + " is an R group or attachment point, so this is not one molecule");
    }

    static StructureException query(String feature) {
        return new StructureException("the structure is a query, not one molecule: it has " + feature);
    }

    static StructureException polymer() {
        return new StructureException("the structure is a polymer, not one molecule: it has a repeating unit");
    }

    static StructureException reaction() {
        return new StructureException("this is a reaction, not one molecule; give each compound on its own");
    }

    /** Returns a little of the user's text, fit for a message: quoted, ASCII, on one line and with no double quote. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), MAX_QUOTED); i++) {
            char c = text.charAt(i);
            quoted.append(c < ' ' || c > '~' || c == '"' ? '?' : c);
        }
        return quoted.append(text.length() > MAX_QUOTED ? "...'" : "'").toString();
    }
}
