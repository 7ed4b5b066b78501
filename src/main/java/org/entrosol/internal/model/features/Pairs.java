package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;

import org.entrosol.internal.graph.Molecule;

/**
 * Pairs of notable atoms by the number of bonds between them, and the sums of distances that describe a shape.
 *
 * <p>One breadth-first search runs from all atoms at once. The atoms within reach of each are a bit set of two words.
 */
final class Pairs {
    private static final int MAX_ATOM_PAIR_BONDS = 7;
    private static final int MAX_ROLE_PAIR_BONDS = 12;
    private static final int MAX_BRANCH_PAIR_BONDS = 4;

    /** Stands for the role of a carbon at which the skeleton branches. */
    private static final int BRANCH = Hashes.mix(-2);

    private final Molecule molecule;
    private final int[] atomLabels;
    private final int[] roleLabels;
    private final int[] distanceSums;
    private long notableLow;
    private long notableHigh;
    private int diameter;

    @SuppressWarnings("EnumOrdinal") // See Family.key.
    Pairs(Perception atoms, Role[] roles, int[] types, int[] groups) {
        molecule = atoms.molecule();
        atomLabels = new int[types.length];
        roleLabels = new int[types.length];
        distanceSums = new int[types.length];
        for (int atom = 0; atom < types.length; atom++) {
            boolean carbon = molecule.element(atom) == C;
            if (carbon && molecule.degree(atom) == 2) {
                continue;
            }
            boolean branch = carbon && molecule.degree(atom) > 2;
            atomLabels[atom] = atoms.isOxo(atom) ? groups[atom] : types[atom];
            roleLabels[atom] = branch ? BRANCH : Hashes.mix(roles[atom].ordinal());
            if (branch && !molecule.isRingAtom(atom)) {
                continue;
            }
            if (atom < Long.SIZE) {
                notableLow |= 1L << atom;
            } else {
                notableHigh |= 1L << (atom - Long.SIZE);
            }
        }
    }

    /** Runs the search, once, and lists the pairs. */
    void list(FeatureSink sink) {
        int atoms = distanceSums.length;
        long[] reach = new long[2 * atoms];
        for (int atom = 0; atom < atoms; atom++) {
            reach[2 * atom + atom / Long.SIZE] = 1L << (atom % Long.SIZE);
        }
        long[] wider = reach.clone();
        for (int distance = 1; ; distance++) {
            for (int bond = 0; bond < molecule.bondCount(); bond++) {
                int begin = 2 * molecule.begin(bond);
                int end = 2 * molecule.end(bond);
                wider[begin] |= reach[end];
                wider[begin + 1] |= reach[end + 1];
                wider[end] |= reach[begin];
                wider[end + 1] |= reach[begin + 1];
            }
            if (!listNewlyReached(reach, wider, distance, sink)) {
                return;
            }
            diameter = distance;
            System.arraycopy(wider, 0, reach, 0, reach.length);
        }
    }

    private boolean listNewlyReached(long[] reach, long[] wider, int distance, FeatureSink sink) {
        long any = 0;
        for (int atom = 0; atom < distanceSums.length; atom++) {
            long low = wider[2 * atom] ^ reach[2 * atom];
            long high = wider[2 * atom + 1] ^ reach[2 * atom + 1];
            any |= low | high;
            distanceSums[atom] += distance * (Long.bitCount(low) + Long.bitCount(high));
        }
        if (distance > 1 && distance <= MAX_ROLE_PAIR_BONDS) {
            for (long rest = notableLow; rest != 0; rest &= rest - 1) {
                int atom = Long.numberOfTrailingZeros(rest);
                listPartners(atom, (wider[2 * atom] ^ reach[2 * atom]) & rest, 0, distance, sink);
                listPartners(atom, (wider[2 * atom + 1] ^ reach[2 * atom + 1]) & notableHigh, Long.SIZE, distance, sink);
            }
            for (long rest = notableHigh; rest != 0; rest &= rest - 1) {
                int atom = Long.SIZE + Long.numberOfTrailingZeros(rest);
                listPartners(atom, (wider[2 * atom + 1] ^ reach[2 * atom + 1]) & rest, Long.SIZE, distance, sink);
            }
        }
        return any != 0;
    }

    private void listPartners(int atom, long partners, int firstAtom, int distance, FeatureSink sink) {
        for (long rest = partners; rest != 0; rest &= rest - 1) {
            int other = firstAtom + Long.numberOfTrailingZeros(rest);
            boolean branch = roleLabels[atom] == BRANCH || roleLabels[other] == BRANCH;
            if (!branch || distance <= MAX_BRANCH_PAIR_BONDS) {
                sink.add(Family.ROLE_PAIR.key(roleLabels[atom] + roleLabels[other] + distance), atom, other);
            }
            if (!branch && distance <= MAX_ATOM_PAIR_BONDS) {
                sink.add(Family.ATOM_PAIR.key(atomLabels[atom] + atomLabels[other] + distance), atom, other);
            }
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
