package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;
import static org.entrosol.internal.graph.Elements.S;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/**
 * Picks one form among tautomers that differ in which N, O or S holds a hydrogen: amides for iminols, pyridones for
 * hydroxypyridines, and one fixed form of each amidine and azole. Enols and phenols stay as drawn.
 *
 * <p>Each site has an affinity for hydrogen that is the same in all forms. Hydrogens move to nearby sites of higher
 * affinity for as long as the double bonds can follow.
 */
final class Tautomers {
    private static final int OXYGEN_AFFINITY = 4;
    private static final int SULFUR_AFFINITY = 8;
    private static final int RING_NITROGEN_AFFINITY = 20;
    private static final int CHAIN_NITROGEN_AFFINITY = 40;
    private static final int PER_CARBONYL_NEIGHBOR = 4;
    private static final int FIVE_RING_BONUS = 2;

    /** The nearest shells decide between equal sites first, so that analogues take the same form. */
    private static final int NEAR_SHELLS = 3;

    private static final int MAX_SHELLS = 50;

    private final Molecule molecule;
    private final List<int[]> rings;
    private final int[] sites;
    private final int siteCount;
    private final boolean[] holdsHydrogen;

    private Tautomers(Molecule molecule, List<int[]> rings) {
        this.molecule = molecule;
        this.rings = rings;
        sites = new int[molecule.atomCount()];
        holdsHydrogen = new boolean[molecule.atomCount()];
        int count = 0;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (isSite(atom)) {
                sites[count++] = atom;
                holdsHydrogen[atom] = !DoubleBonds.hasOnePiBond(molecule, atom);
            }
        }
        siteCount = count;
    }

    /** Returns the preferred form, with the same atom numbers: the molecule itself if it is that form. */
    static Molecule preferred(Molecule molecule, List<int[]> rings) {
        Tautomers tautomers = new Tautomers(molecule, rings);
        return tautomers.mayChange() ? tautomers.settle() : molecule;
    }

    private boolean isSite(int atom) {
        int element = molecule.element(atom);
        if (element == C || molecule.charge(atom) != 0 || molecule.degree(atom) == 0) {
            return false;
        }
        if (element == N) {
            return molecule.degree(atom) <= 2
                    && molecule.valence(atom) == 3
                    && molecule.degree(atom) + molecule.hydrogens(atom) >= 2;
        }
        return isTerminalChalcogen(atom)
                && molecule.valence(atom) == 2
                && molecule.element(molecule.neighbor(atom, 0)) == C;
    }

    private boolean isTerminalChalcogen(int atom) {
        return molecule.degree(atom) == 1 && (molecule.element(atom) == O || molecule.element(atom) == S);
    }

    private boolean mayChange() {
        for (int i = 0; i < siteCount; i++) {
            int donor = sites[i];
            for (int j = 0; holdsHydrogen[donor] && j < siteCount; j++) {
                int acceptor = sites[j];
                if (!holdsHydrogen[acceptor] && areNear(donor, acceptor) && affinity(acceptor) >= affinity(donor)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Molecule settle() {
        List<Site> ranked = rankSites();
        DoubleBonds bonds = new DoubleBonds(molecule);
        if (!sweep(ranked, bonds)) {
            return molecule;
        }
        boolean moved = true;
        while (moved) {
            moved = sweep(ranked, bonds);
        }
        MoleculeBuilder copy = molecule.toBuilder();
        bonds.writeTo(copy);
        for (Site site : ranked) {
            if (holdsHydrogen[site.atom] == DoubleBonds.hasOnePiBond(molecule, site.atom)) {
                copy.addHydrogens(site.atom, holdsHydrogen[site.atom] ? 1 : -1);
            }
        }
        return copy.build();
    }

    /** Offers each free site, the best first, the most loosely held hydrogen near it. Returns whether any moved. */
    private boolean sweep(List<Site> ranked, DoubleBonds bonds) {
        boolean moved = false;
        for (int i = ranked.size() - 1; i > 0; i--) {
            Site acceptor = ranked.get(i);
            for (int j = 0; !holdsHydrogen[acceptor.atom] && ranked.get(j).rank < acceptor.rank; j++) {
                int donor = ranked.get(j).atom;
                if (holdsHydrogen[donor] && areNear(donor, acceptor.atom) && bonds.shift(donor, acceptor.atom)) {
                    holdsHydrogen[donor] = false;
                    holdsHydrogen[acceptor.atom] = true;
                    moved = true;
                }
            }
        }
        return moved;
    }

    /** Returns the sites by rising affinity; only sites that are alike by symmetry tie. */
    private List<Site> rankSites() {
        int[] labels = new int[molecule.atomCount()];
        for (int atom = 0; atom < labels.length; atom++) {
            labels[atom] = Hashes.of(molecule.element(atom), isSite(atom) ? -1 : molecule.hydrogens(atom));
        }
        long[] ranks = new long[siteCount];
        for (int i = 0; i < siteCount; i++) {
            ranks[i] = affinity(sites[i]);
        }
        int shells = Math.min(NEAR_SHELLS + labels.length / 2, MAX_SHELLS);
        for (int shell = 0; shell < shells; shell++) {
            labels = Hashes.widen(molecule, labels);
            for (int i = 0; shell < NEAR_SHELLS && i < siteCount; i++) {
                ranks[i] = ranks[i] << Byte.SIZE | labels[sites[i]] >>> (Integer.SIZE - Byte.SIZE);
            }
        }
        List<Site> ranked = new ArrayList<>(siteCount);
        for (int i = 0; i < siteCount; i++) {
            ranked.add(new Site(sites[i], ranks[i] << Integer.SIZE | Integer.toUnsignedLong(labels[sites[i]])));
        }
        Collections.sort(ranked);
        return ranked;
    }

    private int affinity(int site) {
        if (molecule.element(site) != N) {
            // The carbonyl goes where most heteroatoms flank it: 4-hydroxy-2-pyridone, not 2-hydroxy-4-pyridone.
            int carbon = molecule.neighbor(site, 0);
            int affinity = molecule.element(site) == O ? OXYGEN_AFFINITY : SULFUR_AFFINITY;
            for (int k = 0; k < molecule.degree(carbon); k++) {
                affinity -= molecule.element(molecule.neighbor(carbon, k)) == C ? 0 : 1;
            }
            return affinity;
        }
        if (!molecule.isRingAtom(site)) {
            return CHAIN_NITROGEN_AFFINITY - molecule.degree(site);
        }
        int affinity = RING_NITROGEN_AFFINITY + (isInFiveRing(site) ? FIVE_RING_BONUS : 0);
        for (int k = 0; k < molecule.degree(site); k++) {
            int neighbor = molecule.neighbor(site, k);
            for (int m = 0; molecule.element(neighbor) == C && m < molecule.degree(neighbor); m++) {
                affinity += isTerminalChalcogen(molecule.neighbor(neighbor, m)) ? PER_CARBONYL_NEIGHBOR : 0;
            }
        }
        return affinity;
    }

    private boolean isInFiveRing(int atom) {
        for (int[] ring : rings) {
            if (ring.length == 5 && SmallRings.contains(ring, atom)) {
                return true;
            }
        }
        return false;
    }

    /** Longer shifts are left out, since they would turn benzene rings into quinoid ones. */
    private boolean areNear(int first, int second) {
        boolean firstIsNitrogen = molecule.element(first) == N;
        boolean secondIsNitrogen = molecule.element(second) == N;
        if ((firstIsNitrogen || secondIsNitrogen) && shareCarbon(first, second)) {
            return true;
        }
        int firstAnchor = firstIsNitrogen ? first : molecule.neighbor(first, 0);
        int secondAnchor = secondIsNitrogen ? second : molecule.neighbor(second, 0);
        return molecule.isRingAtom(firstAnchor)
                && molecule.isRingAtom(secondAnchor)
                && shareAzaRing(firstAnchor, secondAnchor, firstIsNitrogen && secondIsNitrogen);
    }

    private boolean shareCarbon(int first, int second) {
        for (int k = 0; k < molecule.degree(first); k++) {
            int middle = molecule.neighbor(first, k);
            for (int m = 0; m < molecule.degree(second); m++) {
                if (molecule.neighbor(second, m) == middle && molecule.element(middle) == C) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean shareAzaRing(int first, int second, boolean orFusedRings) {
        for (int[] ring : rings) {
            if (!SmallRings.contains(ring, first)) {
                continue;
            }
            if (SmallRings.contains(ring, second) ? hasNitrogen(ring) : orFusedRings && touchesRingOf(ring, second)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasNitrogen(int[] ring) {
        for (int atom : ring) {
            if (molecule.element(atom) == N) {
                return true;
            }
        }
        return false;
    }

    private boolean touchesRingOf(int[] ring, int atom) {
        for (int[] other : rings) {
            if (SmallRings.contains(other, atom)) {
                for (int member : ring) {
                    if (SmallRings.contains(other, member)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private record Site(int atom, long rank) implements Comparable<Site> {
        @Override
        public int compareTo(Site other) {
            return Long.compare(rank, other.rank);
        }
    }
}
