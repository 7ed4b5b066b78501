package org.entrosol.internal.explain;

import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.explain.Working.Equation;

/** The steps of Cobble III that molecules, organic ions and complexes have in common. */
final class CobbleSteps {
    static final String MASS_TERM = "1.5 * R * ln(M)";

    private CobbleSteps() {}

    /** States the counts and works out Ss from them. */
    static void structuralLoss(Working sheet, Counts counts) {
        sheet.given("N", counts.cobbleN(), 0, "", "Cobble's count of atoms")
                .known("double", Integer.toString(counts.doubleBonds()))
                .known("triple", Integer.toString(counts.tripleBonds()))
                .known("rings", Integer.toString(counts.rings()))
                .known("branches", Integer.toString(counts.branches()))
                .known("runs", Integer.toString(counts.ohRuns()))
                .known("zwitterions", Integer.toString(counts.zwitterionRings()));
        sheet.equation(
                        "Ss",
                        "# * double + # * triple + # * rings + # * branches + # * runs",
                        Cobble.DOUBLE_BOND_EU,
                        Cobble.TRIPLE_BOND_EU,
                        Cobble.RING_EU,
                        Cobble.BRANCH_EU,
                        Cobble.OH_RUN_EU)
                .gives("Structural loss", Cobble.structuralLossEu(counts), 1, "cal/(mol K)");
    }

    /** Starts the aqueous equation, once Ss, R, M and Vm are known. */
    static Equation aqueous(Working sheet, String symbol, Counts counts) {
        String atoms = counts.cobbleN() <= Cobble.LARGEST_LINEAR_N
                ? Working.plain(Cobble.ATOM_EU) + " * N"
                : Working.plain(Cobble.LARGE_ATOM_EU) + " * N - " + Working.plain(Cobble.LARGE_ATOM_SQUARED_EU)
                        + " * N^2";
        String zwitterions =
                counts.zwitterionRings() == 0 ? "" : " - " + Working.plain(Cobble.RING_EU) + " * zwitterions";
        return sheet.equation(
                symbol,
                "# + " + MASS_TERM + " + " + atoms + " - Ss" + zwitterions + " - # * Vm",
                Cobble.AQUEOUS_CONSTANT_EU,
                Cobble.VOLUME_EU_PER_CM3);
    }
}
