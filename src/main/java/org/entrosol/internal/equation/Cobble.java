package org.entrosol.internal.equation;

import static org.entrosol.internal.equation.Constants.joules;
import static org.entrosol.internal.equation.Constants.massTermEu;

import org.entrosol.internal.count.Counts;

/**
 * Entropies of gases, solutes, organic ions and complexes at 25 °C, from structural counts.
 *
 * <pre>
 * Ss     = 3.5 double + 4.5 triple + 14 rings + 3.0 branches + 16 OH runs
 * S(gas) = 1.5 R ln M + 26.00 + 9.2 N − Ss
 * S(aq)  = 10 + 1.5 R ln M + 9.2 N − Ss − 0.22 Vm</pre>
 *
 * <p>M is the molar mass in g/mol and Vm the molar volume of the pure liquid in cm³/mol. Names that end in Eu are in
 * the paper's cal/(mol K); all other results are in J/(mol K).
 *
 * <p>Source: J. W. Cobble, Empirical Considerations of Entropy III, UCRL-2105, 1953.
 */
public final class Cobble {
    public static final double DOUBLE_BOND_EU = 3.5;
    public static final double TRIPLE_BOND_EU = 4.5;
    public static final double RING_EU = 14;
    public static final double BRANCH_EU = 3.0;
    public static final double OH_RUN_EU = 16;
    public static final double ATOM_EU = 9.2;
    public static final double GAS_CONSTANT_EU = 26.00;
    public static final double AQUEOUS_CONSTANT_EU = 10;
    public static final double SOLUTION_CONSTANT_EU = 16;
    public static final double VOLUME_EU_PER_CM3 = 0.22;
    public static final double DISPLACED_WATER_EU = 16.7;

    /** In water, 9.2 N gives way to 10.1 N − 0.1 N² above this N (footnote to Table 3). */
    public static final int LARGEST_LINEAR_N = 14;

    public static final double LARGE_ATOM_EU = 10.1;
    public static final double LARGE_ATOM_SQUARED_EU = 0.1;

    /** The quadratic form peaks near N = 50, so it is not to be trusted above this N. */
    public static final int LARGEST_N = 40;

    /** A liquid is taken as 10% less dense than its solid. */
    public static final double LIQUID_PER_SOLID_DENSITY = 0.9;

    private Cobble() {}

    /** Returns the entropy of the ideal gas at 1 atm. */
    public static double gas(Counts counts, double molarMass) {
        return joules(massTermEu(molarMass) + GAS_CONSTANT_EU + ATOM_EU * counts.cobbleN() - structuralLossEu(counts));
    }

    /** Returns the entropy of the 1 molal solute. Zwitterion rings count as rings here, and not in the gas. */
    public static double aqueous(Counts counts, double molarMass, double vmCm3) {
        double loss = structuralLossEu(counts) + RING_EU * counts.zwitterionRings();
        return joules(AQUEOUS_CONSTANT_EU
                + massTermEu(molarMass)
                + aqueousAtomsEu(counts.cobbleN())
                - loss
                - VOLUME_EU_PER_CM3 * vmCm3);
    }

    /** Returns the entropy of the solute from a measured one of the gas, after Powell and Latimer. */
    public static double aqueousFromGas(double gasJMolK, double vmCm3) {
        return gasJMolK + solution(vmCm3);
    }

    /** Returns the entropy of dissolving the gas, −(16 + 0.22 Vm). */
    public static double solution(double vmCm3) {
        return joules(-(SOLUTION_CONSTANT_EU + VOLUME_EU_PER_CM3 * vmCm3));
    }

    /**
     * Returns the entropy of an organic ion from that of a reference ion with the same charged group (equation 5).
     *
     * @param referenceJMolK the known entropy of the reference ion
     * @param referenceAqueous {@link #aqueous} for the reference ion, with the Vm of its neutral form
     * @param ionAqueous the same for the ion
     */
    public static double organicIon(double referenceJMolK, double referenceAqueous, double ionAqueous) {
        return referenceJMolK + ionAqueous - referenceAqueous;
    }

    /** Returns the entropy of a metal complex whose ligands displace this many waters (equation 6). */
    public static double complex(Counts counts, double molarMass, double vmCm3, int displacedWaters) {
        return aqueous(counts, molarMass, vmCm3) + joules(DISPLACED_WATER_EU * displacedWaters);
    }

    /** Returns Ss of the gas. */
    public static double structuralLossEu(Counts counts) {
        return DOUBLE_BOND_EU * counts.doubleBonds()
                + TRIPLE_BOND_EU * counts.tripleBonds()
                + RING_EU * counts.rings()
                + BRANCH_EU * counts.branches()
                + OH_RUN_EU * counts.ohRuns();
    }

    /** Returns the term in N of the aqueous equation. */
    public static double aqueousAtomsEu(int n) {
        return n <= LARGEST_LINEAR_N ? ATOM_EU * n : LARGE_ATOM_EU * n - LARGE_ATOM_SQUARED_EU * n * n;
    }
}
