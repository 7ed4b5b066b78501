package org.entrosol.internal.count;

import java.util.List;

/**
 * The atoms and bonds behind each of the {@link Counts}, numbered as in the counted molecule. Where equivalent choices
 * exist, as among Kekulé structures or chains of one length, it names one of them.
 *
 * @param skeleton the atoms that make up N
 * @param branchedAmines the nitrogens left out of N and of the branches
 * @param ringAtoms the atoms in rings
 * @param ringBonds the bonds in rings
 * @param branches each atom or ring system that has branches
 * @param doubleBonds the bonds that count as double
 * @param tripleBonds the bonds that count as triple
 * @param ohRuns the carbons of each run
 * @param zwitterionAtoms the amine nitrogens, the carboxyl carbons and the carbons that they share
 * @param chain the longest chain, from end to end
 */
public record CountAtoms(
        List<Integer> skeleton,
        List<Integer> branchedAmines,
        List<Integer> ringAtoms,
        List<Integer> ringBonds,
        List<Branch> branches,
        List<Integer> doubleBonds,
        List<Integer> tripleBonds,
        List<List<Integer>> ohRuns,
        List<Integer> zwitterionAtoms,
        List<Integer> chain) {

    /** One chain atom, or the atoms of one ring system, with the number of branches there. */
    public record Branch(List<Integer> atoms, int count) {}
}
