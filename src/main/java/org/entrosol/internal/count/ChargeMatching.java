package org.entrosol.internal.count;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.entrosol.internal.graph.Molecule;

/**
 * Chooses the bonds that go up when more of them could than the charges allow.
 *
 * <p>This is a maximum-weight matching of positive to negative charges. Positive units join one at a time, each along
 * the alternating path that gains most, which keeps the matching optimal. A weight ranks, in turn: any bond, a single
 * bond, a bond between non-terminal atoms, a bond to a terminal O or S, and last a hash of the surroundings, so that
 * atom order does not decide. Each rank is 1,024 times the next, more than a path can gather of it.
 */
final class ChargeMatching {
    private static final long ANY = 1L << 60;
    private static final long SINGLE = 1L << 50;
    private static final long INNER = 1L << 40;
    private static final long OXO = 1L << 30;
    private static final int HASH_BITS = 20;
    private static final long UNREACHED = Long.MIN_VALUE;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final Molecule molecule;
    private final int[] charges;
    private final boolean[] raised;
    private final long[] weight;
    private final int[] used;
    private final long[] gain;
    private final int[] arrivalBond;

    private ChargeMatching(Molecule molecule, int[] charges, boolean[] candidates) {
        this.molecule = molecule;
        this.charges = charges;
        long[] surroundings = surroundings(molecule);
        weight = new long[candidates.length];
        for (int bond = 0; bond < weight.length; bond++) {
            weight[bond] = candidates[bond] ? weigh(bond, surroundings) : 0;
        }
        raised = candidates;
        Arrays.fill(raised, false);
        used = new int[charges.length];
        gain = new long[charges.length];
        arrivalBond = new int[charges.length];
    }

    /** Clears those of the candidate bonds that are not to be raised. */
    static void keepBest(Molecule molecule, int[] charges, boolean[] candidates) {
        if (!isContested(molecule, charges, candidates)) {
            return;
        }
        ChargeMatching matching = new ChargeMatching(molecule, charges, candidates);
        for (int atom = 0; atom < charges.length; atom++) {
            for (int unit = Math.min(charges[atom], molecule.degree(atom)); unit > 0; unit--) {
                matching.addUnit(atom);
            }
        }
    }

    private static boolean isContested(Molecule molecule, int[] charges, boolean[] candidates) {
        for (int atom = 0; atom < charges.length; atom++) {
            int spare = Math.abs(charges[atom]);
            for (int k = 0; charges[atom] != 0 && k < molecule.degree(atom); k++) {
                spare -= candidates[molecule.bond(atom, k)] ? 1 : 0;
            }
            if (spare < 0) {
                return true;
            }
        }
        return false;
    }

    private long weigh(int bond, long[] surroundings) {
        int begin = molecule.begin(bond);
        int end = molecule.end(bond);
        boolean inner = molecule.degree(begin) > 1 && molecule.degree(end) > 1;
        boolean oxo = BondOrders.isTerminalChalcogen(molecule, begin) || BondOrders.isTerminalChalcogen(molecule, end);
        return ANY
                + (molecule.order(bond) == 1 ? SINGLE : 0)
                + (inner ? INNER : 0)
                + (oxo ? OXO : 0)
                + (mix(surroundings[begin] + surroundings[end]) >>> (Long.SIZE - HASH_BITS));
    }

    private void addUnit(int start) {
        findGains(start);
        int best = start;
        for (int atom = 0; atom < gain.length; atom++) {
            // A path ends at a spare negative charge, or takes its last bond away from another positive atom.
            if (gain[atom] > gain[best] && (charges[atom] > 0 || used[atom] < -charges[atom])) {
                best = atom;
            }
        }
        for (int atom = best; atom != start; ) {
            int bond = arrivalBond[atom];
            raised[bond] = !raised[bond];
            used[molecule.begin(bond)] += raised[bond] ? 1 : -1;
            used[molecule.end(bond)] += raised[bond] ? 1 : -1;
            atom = molecule.begin(bond) + molecule.end(bond) - atom;
        }
    }

    /** Finds the best alternating path to each atom: a positive atom raises a bond, a negative one gives one up. */
    private void findGains(int start) {
        Arrays.fill(gain, UNREACHED);
        gain[start] = 0;
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        queue.add(start);
        while (!queue.isEmpty()) {
            int atom = queue.remove();
            for (int k = 0; k < molecule.degree(atom); k++) {
                int bond = molecule.bond(atom, k);
                int next = molecule.neighbor(atom, k);
                long total = gain[atom] + (raised[bond] ? -weight[bond] : weight[bond]);
                if (weight[bond] != 0 && raised[bond] == (charges[atom] < 0) && next != start && total > gain[next]) {
                    gain[next] = total;
                    arrivalBond[next] = bond;
                    queue.add(next);
                }
            }
        }
    }

    /** Hashes each atom with ever wider shells of neighbours, without bond orders, until no more atoms differ. */
    private static long[] surroundings(Molecule molecule) {
        long[] hashes = new long[molecule.atomCount()];
        for (int atom = 0; atom < hashes.length; atom++) {
            hashes[atom] = mix(mix(mix(molecule.element(atom)) + molecule.charge(atom)) + molecule.hydrogens(atom));
        }
        int classes = 0;
        for (int found = distinct(hashes); found > classes; found = distinct(hashes)) {
            classes = found;
            long[] inner = hashes.clone();
            for (int atom = 0; atom < hashes.length; atom++) {
                long sum = mix(inner[atom]);
                for (int k = 0; k < molecule.degree(atom); k++) {
                    sum += inner[molecule.neighbor(atom, k)];
                }
                hashes[atom] = mix(sum);
            }
        }
        return hashes;
    }

    private static int distinct(long[] hashes) {
        long[] sorted = hashes.clone();
        Arrays.sort(sorted);
        int count = 1;
        for (int i = 1; i < sorted.length; i++) {
            count += sorted[i] == sorted[i - 1] ? 0 : 1;
        }
        return count;
    }

    private static long mix(long value) {
        long product = (value + 1) * GOLDEN_RATIO;
        return (product ^ (product >>> Integer.SIZE)) * GOLDEN_RATIO;
    }
}
