package org.entrosol.internal.ion;

import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/**
 * The distance r12 in Å of a fully dissociated oxy-anion: Cobble's own, or else one estimated from radii.
 *
 * <pre>d = rA + rB − 0.09 |χA − χB| − 0.71 log10(n + 0.46)</pre>
 *
 * <p>The second term is Schomaker and Stevenson's, and the third is Pauling's for a bond of order n. The 0.46 is a
 * least-squares fit to the ten distances that Cobble prints for non-metals. The third term is left out for a bond
 * between centres and for a transition metal, where the metallic radius alone recovers his three distances.
 */
final class OxyDistances {
    private static final double POLARITY_ANGSTROM = 0.09;
    private static final double BOND_ORDER_ANGSTROM = 0.71;
    private static final double EXTRA_BOND_ORDER = 0.46;

    /** The value in solid hydroxides, which the paper uses in place of a bond length. */
    private static final double HYDROXIDE_ANGSTROM = 1.40;

    /** Table 1 of the paper, by {@link OxySkeleton#family}. */
    private static final NamedNumbers PRINTED = new NamedNumbers("""
            ClOOOO-1 1.48  MnOOOO-1 1.81  ReOOOO-1 1.97  SeOOOO-2 1.66  CrOOOO-2 1.86  POOOO-3 1.56  SiOOOO-4 1.63
            COOO-2 1.24  NOOO-1 1.21  BrOOO-1 1.67  NOO-1 1.23  CNS-1 1.37  SOOO-2 1.34""");

    /** Pauling's single-bond radii, with Schomaker and Stevenson's for the first row. */
    private static final NamedNumbers COVALENT_RADII = new NamedNumbers("""
            Be 0.89  B 0.81  C 0.77  N 0.74  O 0.74  Al 1.26  Si 1.17  P 1.10  S 1.04  Cl 0.99
            Zn 1.31  Ga 1.26  Ge 1.22  As 1.21  Se 1.17  Br 1.14  Sn 1.40  Sb 1.41  Te 1.37  I 1.33  Pb 1.46  Bi 1.46""");

    /** For twelve neighbours. */
    private static final NamedNumbers METALLIC_RADII = new NamedNumbers("""
            Ti 1.47  V 1.34  Cr 1.28  Mn 1.27  Fe 1.26  Zr 1.60  Nb 1.46  Mo 1.39  Tc 1.36  Ru 1.34
            Ta 1.46  W 1.39  Re 1.37  Os 1.35""");

    private static final NamedNumbers ELECTRONEGATIVITIES = new NamedNumbers("""
            Be 1.5  B 2.0  C 2.5  N 3.0  O 3.5  Al 1.5  Si 1.8  P 2.1  S 2.5  Cl 3.0
            Zn 1.6  Ga 1.6  Ge 1.8  As 2.0  Se 2.4  Br 2.8  Sn 1.8  Sb 1.9  Te 2.1  I 2.5  Pb 1.8  Bi 1.9
            Ti 1.5  V 1.6  Cr 1.6  Mn 1.5  Fe 1.8  Zr 1.4  Nb 1.6  Mo 1.8  Tc 1.9  Ru 2.2
            Ta 1.5  W 1.7  Re 1.9  Os 2.2""");

    private OxyDistances() {}

    /** Returns the paper's distance, or NaN. */
    static double printed(OxySkeleton ion) {
        return ion.isHydroxide() ? HYDROXIDE_ANGSTROM : PRINTED.get(ion.family());
    }

    /**
     * Returns the mean bond length to the terminal atoms, plus half the longest path of bonds between centres; for
     * M2O4 that is the paper's r(M–O) + r(M–M) / 2. Returns NaN if an element's radius is unknown.
     */
    static double estimated(OxySkeleton ion) {
        if (ion.isHydroxide()) {
            return HYDROXIDE_ANGSTROM;
        }
        Molecule molecule = ion.molecule();
        long terminals = ion.terminals().count();
        double order = Math.max(1, (double) ion.terminalBondOrders() / terminals);
        double bonds = ion.terminals()
                .mapToDouble(atom -> terminalBond(molecule, molecule.neighbor(atom, 0), atom, order))
                .sorted()
                .sum();
        double span = ion.terminals()
                .mapToDouble(atom -> longestInnerPath(molecule, molecule.neighbor(atom, 0), atom))
                .max()
                .orElseThrow();
        return bonds / terminals + span / 2;
    }

    private static double terminalBond(Molecule molecule, int centre, int terminal, double order) {
        boolean metallic = !Double.isNaN(METALLIC_RADII.get(symbol(molecule, centre)));
        double shortening = metallic ? 0 : BOND_ORDER_ANGSTROM * Math.log10(order + EXTRA_BOND_ORDER);
        return singleBond(molecule, centre, terminal) - shortening;
    }

    /** The recursion is as deep as the centres, of which there are at most five. */
    private static double longestInnerPath(Molecule molecule, int centre, int from) {
        double longest = 0;
        for (int k = 0; k < molecule.degree(centre); k++) {
            int next = molecule.neighbor(centre, k);
            if (next != from && molecule.degree(next) > 1) {
                longest = Math.max(
                        longest, singleBond(molecule, centre, next) + longestInnerPath(molecule, next, centre));
            }
        }
        return longest;
    }

    private static double singleBond(Molecule molecule, int one, int other) {
        String a = symbol(molecule, one);
        String b = symbol(molecule, other);
        return radius(a)
                + radius(b)
                - POLARITY_ANGSTROM * Math.abs(ELECTRONEGATIVITIES.get(a) - ELECTRONEGATIVITIES.get(b));
    }

    private static double radius(String symbol) {
        double covalent = COVALENT_RADII.get(symbol);
        return Double.isNaN(covalent) ? METALLIC_RADII.get(symbol) : covalent;
    }

    private static String symbol(Molecule molecule, int atom) {
        return Elements.symbol(molecule.element(atom));
    }
}
