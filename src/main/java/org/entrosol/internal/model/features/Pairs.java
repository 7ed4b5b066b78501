package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;

import org.entrosol.internal.graph.Molecule;

/**
 * Pairs of notable atoms by the number of bonds between them, and the sums of distances that describe a shape.
 *
 * <p>A breadth-first search runs from 64 atoms at once: each atom has a word of bits for those that have reached it.
 */
final class Pairs {
    private static final int MAX_ATOM_PAIR_BONDS = 7;
    private static final int MAX_ROLE_PAIR_BONDS = 12;
    private static final int MAX_BRANCH_PAIR_BONDS = 4;

    /** Stands for the role of a carbon at which the skeleton branches. */
    private static final int BRANCH = Hashes.mix(-2);

    /** The two atoms of each bond, in turn. */
    private final int[] ends;

    private final int[] atomLabels;
    private final int[] roleLabels;
    private final int[] distanceSums;
    /** Heteroatoms, end atoms and the branch points of rings, by rising number. */
    private final int[] notable;

    /** For each notable atom, the bits of the atoms that it may pair with: near by, and beyond the branches' reach. */
    private final long[] nearCandidates;

    private final long[] farCandidates;

    /** The atoms that have partners at the present distance, and the bits of those. */
    private final int[] paired;

    private final long[] partners;

    private int notableCount;
    private int diameter;

    @SuppressWarnings("EnumOrdinal") // See Family.key.
    Pairs(Perception atoms, Role[] roles, int[] types, int[] groups) {
        Molecule molecule = atoms.molecule();
        ends = new int[2 * molecule.bondCount()];
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            ends[2 * bond] = molecule.begin(bond);
            ends[2 * bond + 1] = molecule.end(bond);
        }
        atomLabels = new int[types.length];
        roleLabels = new int[types.length];
        distanceSums = new int[types.length];
        notable = new int[types.length];
        for (int atom = 0; atom < types.length; atom++) {
            boolean innerCarbon = molecule.element(atom) == C && molecule.degree(atom) >= 2;
            if (!innerCarbon || (molecule.degree(atom) > 2 && molecule.isRingAtom(atom))) {
                notable[notableCount++] = atom;
                atomLabels[atom] = atoms.isOxo(atom) ? groups[atom] : types[atom];
                roleLabels[atom] = innerCarbon ? BRANCH : Hashes.mix(roles[atom].ordinal());
            }
        }
        nearCandidates = new long[notableCount];
        farCandidates = new long[notableCount];
        paired = new int[notableCount];
        partners = new long[notableCount];
    }

    /** Runs the search, once, and lists the pairs. */
    void list(FeatureSink sink) {
        for (int first = 0; first < distanceSums.length; first += Long.SIZE) {
            searchFrom(first, Math.min(first + Long.SIZE, distanceSums.length), sink);
        }
    }

    /** A shift counts modulo 64, so an atom's own number gives its bit. */
    private void searchFrom(int first, int end, FeatureSink sink) {
        long[] reached = new long[distanceSums.length];
        long[] arrivals = new long[distanceSums.length];
        for (int atom = first; atom < end; atom++) {
            reached[atom] = 1L << atom;
        }
        chooseCandidates(first, end);
        for (int distance = 1; advance(reached, arrivals, distance); distance++) {
            diameter = Math.max(diameter, distance);
            if (distance > 1 && distance <= MAX_ROLE_PAIR_BONDS) {
                listArrivals(arrivals, first, distance, sink);
            }
        }
    }

    /** Moves the search on by one bond, and returns whether it got anywhere. */
    private boolean advance(long[] reached, long[] arrivals, int distance) {
        for (int i = 0; i < ends.length; i += 2) {
            arrivals[ends[i]] |= reached[ends[i + 1]];
            arrivals[ends[i + 1]] |= reached[ends[i]];
        }
        long any = 0;
        for (int atom = 0; atom < reached.length; atom++) {
            long fresh = arrivals[atom] & ~reached[atom];
            arrivals[atom] = fresh;
            reached[atom] |= fresh;
            distanceSums[atom] += distance * Long.bitCount(fresh);
            any |= fresh;
        }
        return any != 0;
    }

    /**
     * Pairs each notable atom with the lower-numbered ones whose search has just arrived. No processor can predict which
     * atoms have such partners, or how many, so both loops move on by arithmetic instead of by a branch.
     */
    private void listArrivals(long[] arrivals, int first, int distance, FeatureSink sink) {
        long[] candidates = distance <= MAX_BRANCH_PAIR_BONDS ? nearCandidates : farCandidates;
        int count = 0;
        for (int index = 0; index < notableCount; index++) {
            long found = arrivals[notable[index]] & candidates[index];
            partners[count] = found;
            paired[count] = notable[index];
            count += oneUnlessZero(found);
        }
        for (int index = 0; index < count; ) {
            long rest = partners[index];
            listPair(paired[index], first + Long.numberOfTrailingZeros(rest), distance, sink);
            rest &= rest - 1;
            partners[index] = rest;
            index += 1 - oneUnlessZero(rest);
        }
    }

    private static int oneUnlessZero(long bits) {
        return (int) ((bits | -bits) >>> (Long.SIZE - 1));
    }

    private void chooseCandidates(int first, int end) {
        long lower = 0;
        long lowerWithoutBranches = 0;
        for (int index = 0; index < notableCount; index++) {
            int atom = notable[index];
            long bit = atom >= first && atom < end ? 1L << atom : 0;
            boolean branch = roleLabels[atom] == BRANCH;
            nearCandidates[index] = lower;
            farCandidates[index] = branch ? 0 : lowerWithoutBranches;
            lower |= bit;
            lowerWithoutBranches |= branch ? 0 : bit;
        }
    }

    private void listPair(int atom, int other, int distance, FeatureSink sink) {
        sink.add(Family.ROLE_PAIR.key(roleLabels[atom] + roleLabels[other] + distance), atom, other);
        if (distance <= MAX_ATOM_PAIR_BONDS && roleLabels[atom] != BRANCH && roleLabels[other] != BRANCH) {
            sink.add(Family.ATOM_PAIR.key(atomLabels[atom] + atomLabels[other] + distance), atom, other);
        }
    }

    /** Returns the most bonds between any two atoms. */
    int diameter() {
        return diameter;
    }

    /** Returns the sum of the distances from an atom to all others. */
    int distanceSum(int atom) {
        return distanceSums[atom];
    }
}
