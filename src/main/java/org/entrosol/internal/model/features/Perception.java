package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;
import static org.entrosol.internal.graph.Elements.S;
import static org.entrosol.internal.graph.Elements.SE;

import java.util.List;
import org.entrosol.internal.graph.Molecule;

/**
 * The chemistry of each atom of a molecule's preferred tautomer.
 *
 * <p>Nothing here tells which ring bonds are double, only how many π bonds an atom has, so all Kekulé forms look alike.
 * Opposite charges on bonded atoms count as one more π bond, so all drawings of a nitro group or sulfoxide do too.
 */
public final class Perception {
    private static final int HUCKEL_ELECTRONS = 6;

    private static final int AROMATIC = 1;
    private static final int RING_DOUBLE_BOND = 1 << 1;
    private static final int ACYL = 1 << 2;

    private final Molecule molecule;
    private final List<int[]> rings;
    private final boolean[] aromaticRing;
    private final int[] charge;
    private final int[] piBonds;
    private final int[] ringSize;
    private final int[] marks;

    /** Perceives a molecule of any size, in time about linear in its atoms. */
    public Perception(Molecule drawn) {
        rings = SmallRings.find(drawn);
        molecule = Tautomers.preferred(drawn, rings);
        int atoms = molecule.atomCount();
        charge = new int[atoms];
        piBonds = new int[atoms];
        ringSize = new int[atoms];
        marks = new int[atoms];
        aromaticRing = new boolean[rings.size()];
        countPiBonds();
        cancelCharges();
        markAcylAtoms();
        markRings();
    }

    private void countPiBonds() {
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int extra = molecule.order(bond) - 1;
            if (extra > 0) {
                int mark = molecule.isRingBond(bond) ? RING_DOUBLE_BOND : 0;
                piBonds[molecule.begin(bond)] += extra;
                piBonds[molecule.end(bond)] += extra;
                marks[molecule.begin(bond)] |= mark;
                marks[molecule.end(bond)] |= mark;
            }
        }
    }

    private void cancelCharges() {
        for (int atom = 0; atom < charge.length; atom++) {
            int own = molecule.charge(atom);
            if (own == 0) {
                continue;
            }
            int opposite = 0;
            for (int k = 0; k < molecule.degree(atom); k++) {
                opposite += Math.max(0, -Integer.signum(own) * molecule.charge(molecule.neighbor(atom, k)));
            }
            int cancelled = Math.min(Math.abs(own), opposite);
            charge[atom] = own - Integer.signum(own) * cancelled;
            piBonds[atom] += cancelled;
        }
    }

    private void markAcylAtoms() {
        for (int atom = 0; atom < charge.length; atom++) {
            if (isOxo(atom)) {
                marks[molecule.neighbor(atom, 0)] |= ACYL;
            }
        }
    }

    private void markRings() {
        for (int index = 0; index < rings.size(); index++) {
            int[] ring = rings.get(index);
            aromaticRing[index] = holdsSextet(ring);
            for (int atom : ring) {
                marks[atom] |= aromaticRing[index] ? AROMATIC : 0;
                if (ringSize[atom] == 0 || ring.length < ringSize[atom]) {
                    ringSize[atom] = ring.length;
                }
            }
        }
    }

    /** Hückel's rule, ring by ring. A nitrogen shared by two rings, as in indolizine, may give one electron or two. */
    private boolean holdsSextet(int[] ring) {
        int electrons = 0;
        int optional = 0;
        for (int atom : ring) {
            if (molecule.degree(atom) + molecule.hydrogens(atom) > 3) {
                return false;
            }
            if ((marks[atom] & RING_DOUBLE_BOND) != 0) {
                electrons++;
            } else if (givesLonePair(atom)) {
                electrons += 2;
                optional += ringDegree(atom) == 3 ? 1 : 0;
            } else if (element(atom) != C || !isAcyl(atom)) {
                return false;
            }
        }
        return ring.length >= 5 && electrons >= HUCKEL_ELECTRONS && electrons - optional <= HUCKEL_ELECTRONS;
    }

    private boolean givesLonePair(int atom) {
        int element = element(atom);
        return piBonds[atom] == 0 && (element == N || (isChalcogen(element) && molecule.degree(atom) == 2));
    }

    private static boolean isChalcogen(int element) {
        return element == O || element == S || element == SE;
    }

    /** Returns the preferred tautomer, whose atoms are numbered as drawn. It is the same object if nothing moved. */
    public Molecule molecule() {
        return molecule;
    }

    int element(int atom) {
        return molecule.element(atom);
    }

    /** Returns the charge that no bonded atom cancels. */
    int charge(int atom) {
        return charge[atom];
    }

    int piBonds(int atom) {
        return piBonds[atom];
    }

    boolean isAromatic(int atom) {
        return (marks[atom] & AROMATIC) != 0;
    }

    /** Returns whether the atom is a terminal, doubly bonded O, S or Se. */
    boolean isOxo(int atom) {
        return piBonds[atom] == 1 && molecule.degree(atom) == 1 && isChalcogen(element(atom));
    }

    /** Returns whether the atom bears an oxo atom: the centre of a carbonyl, sulfonyl, phosphoryl or nitro group. */
    boolean isAcyl(int atom) {
        return (marks[atom] & ACYL) != 0;
    }

    boolean isSaturatedCarbon(int atom) {
        return piBonds[atom] == 0 && element(atom) == C;
    }

    /** Returns the size of the atom's smallest ring, or 0 if it is in no small ring. */
    int ringSize(int atom) {
        return ringSize[atom];
    }

    int ringDegree(int atom) {
        int count = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            count += molecule.isRingBond(molecule.bond(atom, k)) ? 1 : 0;
        }
        return count;
    }

    /** Returns how many of the atom's neighbours are of an element. */
    int neighbors(int atom, int element) {
        int count = 0;
        for (int k = 0; k < molecule.degree(atom); k++) {
            count += element(molecule.neighbor(atom, k)) == element ? 1 : 0;
        }
        return count;
    }

    List<int[]> rings() {
        return rings;
    }

    boolean isAromaticRing(int index) {
        return aromaticRing[index];
    }
}
