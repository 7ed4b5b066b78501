package org.entrosol.internal.graph;

import java.util.Arrays;

/** Assembles one {@link Molecule}, which takes over its arrays: a builder is not used after {@link #build}. */
public final class MoleculeBuilder {
    static final int ELEMENT = 0;
    static final int CHARGE = 1;
    static final int HYDROGENS = 2;
    static final int ISOTOPE = 3;
    static final int DEUTERIUMS = 4;
    static final int TRITIUMS = 5;
    static final int SOURCE = 6;
    static final int ATOM_FIELDS = 7;

    static final int BEGIN = 0;
    static final int END = 1;
    static final int ORDER = 2;
    static final int DATIVE = 3;
    static final int BOND_FIELDS = 4;

    private int atomCount;
    private int bondCount;
    private int[] atoms;
    private int[] bonds;

    /** Starts an empty molecule; the sizes are only a first guess. */
    public MoleculeBuilder(int expectedAtoms, int expectedBonds) {
        this(0, new int[expectedAtoms * ATOM_FIELDS], 0, new int[expectedBonds * BOND_FIELDS]);
    }

    MoleculeBuilder(int atomCount, int[] atoms, int bondCount, int[] bonds) {
        this.atomCount = atomCount;
        this.atoms = atoms;
        this.bondCount = bondCount;
        this.bonds = bonds;
    }

    /** Adds an atom and returns its number. */
    public int addAtom(int element, int charge, int hydrogens, int source) {
        if ((atomCount + 1) * ATOM_FIELDS > atoms.length) {
            atoms = Arrays.copyOf(atoms, 2 * (atomCount + 1) * ATOM_FIELDS);
        }
        int base = atomCount * ATOM_FIELDS;
        atoms[base + ELEMENT] = element;
        atoms[base + CHARGE] = charge;
        atoms[base + HYDROGENS] = hydrogens;
        atoms[base + SOURCE] = source;
        return atomCount++;
    }

    /** Adds a copy of another molecule's atom, without its bonds, and returns its number. */
    public int copyAtom(Molecule from, int atom) {
        int copy = addAtom(0, 0, 0, 0);
        for (int field = 0; field < ATOM_FIELDS; field++) {
            atoms[copy * ATOM_FIELDS + field] = from.atomField(atom, field);
        }
        return copy;
    }

    /** Adds a bond and returns its number. A dative bond starts at its donor. */
    public int addBond(int begin, int end, int order, boolean dative) {
        if ((bondCount + 1) * BOND_FIELDS > bonds.length) {
            bonds = Arrays.copyOf(bonds, 2 * (bondCount + 1) * BOND_FIELDS);
        }
        int base = bondCount * BOND_FIELDS;
        bonds[base + BEGIN] = begin;
        bonds[base + END] = end;
        bonds[base + ORDER] = order;
        bonds[base + DATIVE] = dative ? 1 : 0;
        return bondCount++;
    }

    public void addCharge(int atom, int change) {
        atoms[atom * ATOM_FIELDS + CHARGE] += change;
    }

    /** Adds or removes hydrogens. Unlabelled ones are removed first. */
    public void addHydrogens(int atom, int change) {
        int base = atom * ATOM_FIELDS;
        atoms[base + HYDROGENS] += change;
        atoms[base + TRITIUMS] = Math.min(atoms[base + TRITIUMS], atoms[base + HYDROGENS]);
        atoms[base + DEUTERIUMS] = Math.min(atoms[base + DEUTERIUMS], atoms[base + HYDROGENS] - atoms[base + TRITIUMS]);
    }

    /** Adds one hydrogen of the given mass number; 0 is the natural mixture. */
    public void addHydrogenIsotope(int atom, int massNumber) {
        int base = atom * ATOM_FIELDS;
        atoms[base + HYDROGENS]++;
        if (massNumber == 2 || massNumber == 3) {
            atoms[base + (massNumber == 2 ? DEUTERIUMS : TRITIUMS)]++;
        }
    }

    public void setIsotope(int atom, int massNumber) {
        atoms[atom * ATOM_FIELDS + ISOTOPE] = massNumber;
    }

    /** Makes the bond a covalent one of this order. */
    public void setOrder(int bond, int order) {
        bonds[bond * BOND_FIELDS + ORDER] = order;
        bonds[bond * BOND_FIELDS + DATIVE] = 0;
    }

    public Molecule build() {
        return new Molecule(atomCount, atoms, bondCount, bonds);
    }
}
