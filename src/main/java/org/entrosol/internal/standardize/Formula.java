package org.entrosol.internal.standardize;

import java.util.Arrays;
import java.util.Comparator;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** The molecular formula in Hill order, without charges or isotope labels. */
public final class Formula {
    /** The elements of nearly all organic molecules, in Hill order. */
    private static final int[] COMMON = {
        Elements.C,
        Elements.H,
        Elements.BR,
        Elements.CL,
        Elements.F,
        Elements.I,
        Elements.N,
        Elements.O,
        Elements.P,
        Elements.S
    };

    private Formula() {}

    /** Returns the formula of all components together. */
    public static String of(Molecule molecule) {
        int[] counts = new int[Elements.LAST + 1];
        int total = molecule.atomCount();
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            counts[molecule.element(atom)]++;
            counts[Elements.H] += molecule.hydrogens(atom);
            total += molecule.hydrogens(atom);
        }
        for (int element : COMMON) {
            total -= counts[element];
        }
        StringBuilder formula = new StringBuilder(24);
        if (counts[Elements.C] > 0 && total == 0) {
            append(formula, counts, COMMON);
        } else {
            if (counts[Elements.C] > 0) {
                append(formula, counts, new int[] {Elements.C, Elements.H});
            }
            append(formula, counts, Alphabet.ELEMENTS);
        }
        return formula.toString();
    }

    /** Writes the elements in the given order, and clears their counts so that none is written twice. */
    private static void append(StringBuilder formula, int[] counts, int[] elements) {
        for (int element : elements) {
            if (counts[element] > 0) {
                formula.append(Elements.symbol(element));
                if (counts[element] > 1) {
                    formula.append(counts[element]);
                }
                counts[element] = 0;
            }
        }
    }

    /** Loaded only for a molecule with a rarer element. */
    private static final class Alphabet {
        static final int[] ELEMENTS = sorted();

        private static int[] sorted() {
            Integer[] elements = new Integer[Elements.LAST];
            Arrays.setAll(elements, index -> index + 1);
            return Arrays.stream(elements)
                    .sorted(Comparator.comparing(Elements::symbol))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
    }
}
