package org.entrosol.internal.graph;

import java.util.Arrays;

/**
 * An immutable graph of atoms and Kekulé bonds, both numbered from 0. It may have several components.
 *
 * <p>Hydrogens are counts on their neighbours. One is an atom of the graph only if no single heavy atom can hold it:
 * H+, H−, a bridging hydride, or one end of H2, which carries the other end as its count.
 */
public final class Molecule {
    private final int atomCount;
    private final int bondCount;
    private final int[] atoms;
    private final int[] bonds;
    private final int[] firstEdge;
    private final int[] edgeAtom;
    private final int[] edgeBond;
    private final int[] bondOrderSums;
    private final Connectivity connectivity;

    Molecule(int atomCount, int[] atoms, int bondCount, int[] bonds) {
        this.atomCount = atomCount;
        this.bondCount = bondCount;
        this.atoms = atoms;
        this.bonds = bonds;
        firstEdge = new int[atomCount + 1];
        edgeAtom = new int[2 * bondCount];
        edgeBond = new int[2 * bondCount];
        bondOrderSums = new int[atomCount];
        for (int bond = 0; bond < bondCount; bond++) {
            firstEdge[begin(bond)]++;
            firstEdge[end(bond)]++;
            bondOrderSums[begin(bond)] += order(bond);
            bondOrderSums[end(bond)] += order(bond);
        }
        for (int atom = 0; atom < atomCount; atom++) {
            firstEdge[atom + 1] += firstEdge[atom];
        }
        for (int bond = bondCount - 1; bond >= 0; bond--) {
            link(begin(bond), end(bond), bond);
            link(end(bond), begin(bond), bond);
        }
        connectivity = new Connectivity(atomCount, bondCount, firstEdge, edgeAtom, edgeBond);
    }

    private void link(int from, int to, int bond) {
        int edge = --firstEdge[from];
        edgeAtom[edge] = to;
        edgeBond[edge] = bond;
    }

    public int atomCount() {
        return atomCount;
    }

    public int bondCount() {
        return bondCount;
    }

    /** Returns the atomic number. */
    public int element(int atom) {
        return atomField(atom, MoleculeBuilder.ELEMENT);
    }

    public int charge(int atom) {
        return atomField(atom, MoleculeBuilder.CHARGE);
    }

    /** Returns the number of attached H, D and T. */
    public int hydrogens(int atom) {
        return atomField(atom, MoleculeBuilder.HYDROGENS);
    }

    /** Returns the mass number of a labelled atom, or 0 for the natural mixture. */
    public int isotope(int atom) {
        return atomField(atom, MoleculeBuilder.ISOTOPE);
    }

    /** Returns how many of the atom's hydrogens are deuterium. */
    public int deuteriums(int atom) {
        return atomField(atom, MoleculeBuilder.DEUTERIUMS);
    }

    /** Returns how many of the atom's hydrogens are tritium. */
    public int tritiums(int atom) {
        return atomField(atom, MoleculeBuilder.TRITIUMS);
    }

    /** Returns the atom's index in the structure as it was drawn. */
    public int source(int atom) {
        return atomField(atom, MoleculeBuilder.SOURCE);
    }

    public int degree(int atom) {
        return firstEdge[atom + 1] - firstEdge[atom];
    }

    /** Returns the atom's k-th neighbour, for k below its degree. */
    public int neighbor(int atom, int k) {
        return edgeAtom[firstEdge[atom] + k];
    }

    /** Returns the bond to the atom's k-th neighbour. */
    public int bond(int atom, int k) {
        return edgeBond[firstEdge[atom] + k];
    }

    public int begin(int bond) {
        return bonds[bond * MoleculeBuilder.BOND_FIELDS + MoleculeBuilder.BEGIN];
    }

    public int end(int bond) {
        return bonds[bond * MoleculeBuilder.BOND_FIELDS + MoleculeBuilder.END];
    }

    /** Returns the order, from 1; a dative bond has order 1. */
    public int order(int bond) {
        return bonds[bond * MoleculeBuilder.BOND_FIELDS + MoleculeBuilder.ORDER];
    }

    /** Returns whether {@link #begin} donates both electrons of the bond. */
    public boolean isDative(int bond) {
        return bonds[bond * MoleculeBuilder.BOND_FIELDS + MoleculeBuilder.DATIVE] != 0;
    }

    public boolean isRingBond(int bond) {
        return connectivity.isRingBond(bond);
    }

    public boolean isRingAtom(int atom) {
        return connectivity.isRingAtom(atom);
    }

    public int componentCount() {
        return connectivity.componentCount();
    }

    /** Returns the number, from 0, of the connected component that holds the atom. */
    public int component(int atom) {
        return connectivity.component(atom);
    }

    /** Returns the sum of the atom's bond orders and hydrogens. */
    public int valence(int atom) {
        return hydrogens(atom) + bondOrderSums[atom];
    }

    /** Returns how many of the atom's neighbours are of the element. */
    public int neighborsOfElement(int atom, int element) {
        int count = 0;
        for (int edge = firstEdge[atom]; edge < firstEdge[atom + 1]; edge++) {
            count += element(edgeAtom[edge]) == element ? 1 : 0;
        }
        return count;
    }

    public boolean hasMetal() {
        for (int atom = 0; atom < atomCount; atom++) {
            if (Elements.isMetal(element(atom))) {
                return true;
            }
        }
        return false;
    }

    public int netCharge() {
        int sum = 0;
        for (int atom = 0; atom < atomCount; atom++) {
            sum += charge(atom);
        }
        return sum;
    }

    /** Returns the molar mass in g/mol, with isotope labels. Atom order does not change its last bit. */
    public double molarMass() {
        long sum = 0;
        for (int atom = 0; atom < atomCount; atom++) {
            int protiums = hydrogens(atom) - deuteriums(atom) - tritiums(atom);
            sum += Elements.microDaltons(element(atom), isotope(atom))
                    + protiums * Elements.microDaltons(Elements.H, 0)
                    + deuteriums(atom) * Elements.DEUTERIUM_MICRO_DALTONS
                    + tritiums(atom) * Elements.TRITIUM_MICRO_DALTONS;
        }
        return sum / 1e6;
    }

    /** Returns one connected component as a molecule of its own. Its atoms keep their {@link #source}. */
    public Molecule extract(int component) {
        if (componentCount() == 1) {
            return this;
        }
        MoleculeBuilder builder = new MoleculeBuilder(8, 8);
        int[] renumbered = new int[atomCount];
        for (int atom = 0; atom < atomCount; atom++) {
            if (component(atom) == component) {
                renumbered[atom] = builder.copyAtom(this, atom);
            }
        }
        for (int bond = 0; bond < bondCount; bond++) {
            if (component(begin(bond)) == component) {
                builder.addBond(renumbered[begin(bond)], renumbered[end(bond)], order(bond), isDative(bond));
            }
        }
        return builder.build();
    }

    /** Returns a builder that starts as a copy, with the same atom and bond numbers. */
    public MoleculeBuilder toBuilder() {
        return new MoleculeBuilder(
                atomCount, Arrays.copyOf(atoms, atoms.length), bondCount, Arrays.copyOf(bonds, bonds.length));
    }

    int atomField(int atom, int field) {
        return atoms[atom * MoleculeBuilder.ATOM_FIELDS + field];
    }
}
