package org.entrosol.internal.count;

/**
 * What the papers count by eye in one molecule.
 *
 * @param cobbleN heavy atoms, less branched NH2 groups; 0 for a lone atom
 * @param rings independent rings
 * @param branches bonds beyond the second at each atom, a ring system standing as one atom
 * @param doubleBonds of a Kekulé structure, after cancelling adjacent charges
 * @param tripleBonds likewise
 * @param ohRuns connected sets of three or more hydroxy carbons
 * @param zwitterionRings α-amino acid groups, each of which is a ring in water
 * @param chainLength Yalkowsky's n, the atoms of the longest flexible chain
 * @param openChainSugar whether the molecule is a sugar drawn open, which in water closes to a ring
 */
public record Counts(
        int cobbleN,
        int rings,
        int branches,
        int doubleBonds,
        int tripleBonds,
        int ohRuns,
        int zwitterionRings,
        int chainLength,
        boolean openChainSugar) {}
