package org.entrosol.internal.model.features;

import static org.entrosol.internal.graph.Elements.C;
import static org.entrosol.internal.graph.Elements.H;
import static org.entrosol.internal.graph.Elements.N;
import static org.entrosol.internal.graph.Elements.O;

import org.entrosol.internal.count.Counter;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Yalkowsky;
import org.entrosol.internal.graph.Molecule;

/** Lists the features of one connected molecule. {@link Family} names the kinds. */
public final class Features {
    /** The most heavy atoms that a molecule may have. */
    public static final int MAX_ATOMS = 100;

    private static final int ROTOR = Family.TOTAL.key(0);
    private static final int AROMATIC_ATOM = Family.TOTAL.key(1);
    private static final int FUSED_ATOM = Family.TOTAL.key(2);
    private static final int POLAR_HYDROGEN = Family.TOTAL.key(3);
    private static final int POLAR_ATOM = Family.TOTAL.key(4);
    private static final int LARGE_RING_ATOM = Family.TOTAL.key(5);
    private static final int FIRST_ROLE = 8;
    private static final int FIRST_HYBRIDIZATION = 32;

    private final Perception atoms;
    private final Molecule molecule;
    private final Role[] roles;
    private final Counts counts;
    private final int[] types;
    private final int[] groups;

    /** Takes a molecule of at most {@link #MAX_ATOMS} atoms and its counts, both as drawn. */
    public Features(Molecule drawn, Counts drawnCounts) {
        atoms = new Perception(drawn);
        molecule = atoms.molecule();
        roles = Role.of(atoms);
        counts = molecule.equals(drawn) ? drawnCounts : Counter.count(molecule);
        types = new int[molecule.atomCount()];
        groups = new int[types.length];
        int[] surroundings = sumNeighborClasses();
        for (int atom = 0; atom < types.length; atom++) {
            types[atom] = type(atom);
            groups[atom] = Hashes.of(types[atom], atoms.isOxo(atom) ? oxoSurroundings(atom) : surroundings[atom]);
        }
    }

    /** Returns the role of each atom; the array is not a copy. */
    public Role[] roles() {
        return roles;
    }

    /** Sends every feature to the sink. The order of the calls follows the atom order; their sum does not. */
    public void list(FeatureSink sink) {
        int[] shells = Hashes.widen(molecule, types);
        int[] wideShells = Hashes.widen(molecule, shells);
        for (int atom = 0; atom < types.length; atom++) {
            listTotals(atom, sink);
            sink.add(Family.ATOM.key(types[atom]), atom, atom);
            sink.add(Family.GROUP.key(groups[atom]), atom, atom);
            sink.add(Family.SHELL.key(shells[atom]), atom, atom);
            sink.add(Family.WIDE_SHELL.key(wideShells[atom]), atom, atom);
        }
        listBonds(sink);
        listRings(sink);
        Pairs pairs = new Pairs(atoms, roles, types, groups);
        pairs.list(sink);
        Shape.list(atoms, pairs, wideShells, sink);
        listCounts(sink);
    }

    private int type(int atom) {
        int ringState = atoms.isAromatic(atom) ? 2 : molecule.isRingAtom(atom) ? 1 : 0;
        int code = molecule.element(atom);
        code = code * 16 + molecule.degree(atom);
        code = code * 8 + molecule.hydrogens(atom);
        code = code * 8 + atoms.piBonds(atom);
        code = code * 4 + ringState;
        return Hashes.mix(code * 4 + Integer.signum(atoms.charge(atom)) + 1);
    }

    /** Returns, for each atom, its number of neighbours of each class as octal digits. */
    private int[] sumNeighborClasses() {
        int[] digits = new int[molecule.atomCount()];
        for (int atom = 0; atom < digits.length; atom++) {
            digits[atom] = 1 << (3 * neighborClass(atom));
        }
        return Hashes.sumOverNeighbors(molecule, digits);
    }

    /** An oxo atom looks one bond further, to tell ketones from amides. */
    private int oxoSurroundings(int atom) {
        int centre = molecule.neighbor(atom, 0);
        int code = molecule.element(centre) * 8 + atoms.neighbors(centre, N);
        return (code * 8 + atoms.neighbors(centre, O)) * 8 + atoms.piBonds(centre);
    }

    private int neighborClass(int atom) {
        int element = molecule.element(atom);
        if (atoms.isAcyl(atom)) {
            return element == C ? 0 : 1;
        }
        if (element == C) {
            return atoms.isAromatic(atom) ? 2 : atoms.piBonds(atom) > 0 ? 3 : 4;
        }
        return element == N ? 5 : element == O ? 6 : 7;
    }

    @SuppressWarnings("EnumOrdinal") // See Family.key.
    private void listTotals(int atom, FeatureSink sink) {
        int element = molecule.element(atom);
        boolean polar = element == N || element == O;
        sink.add(Family.ELEMENT.key(element), atom, atom);
        for (int h = molecule.hydrogens(atom); h > 0; h--) {
            sink.add(polar ? POLAR_HYDROGEN : Family.ELEMENT.key(H), atom, atom);
        }
        if (element == C) {
            sink.add(Family.TOTAL.key(FIRST_HYBRIDIZATION + atoms.piBonds(atom)), atom, atom);
        }
        if (roles[atom] != Role.CARBON) {
            sink.add(Family.TOTAL.key(FIRST_ROLE + roles[atom].ordinal()), atom, atom);
        }
        if (polar) {
            sink.add(POLAR_ATOM, atom, atom);
        }
        if (molecule.isRingAtom(atom)) {
            listRingTotals(atom, sink);
        }
    }

    private void listRingTotals(int atom, FeatureSink sink) {
        if (atoms.isAromatic(atom)) {
            sink.add(AROMATIC_ATOM, atom, atom);
        }
        if (atoms.ringSize(atom) == 0) {
            sink.add(LARGE_RING_ATOM, atom, atom);
        }
        if (molecule.degree(atom) > 2 && atoms.ringDegree(atom) > 2) {
            sink.add(FUSED_ATOM, atom, atom);
            sink.add(Family.RING.key(types[atom]), atom, atom);
        }
    }

    private void listBonds(FeatureSink sink) {
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int begin = molecule.begin(bond);
            int end = molecule.end(bond);
            boolean ring = molecule.isRingBond(bond);
            sink.add(Family.BOND.key(types[begin] + types[end] + (ring ? 1 : 0)), begin, end);
            sink.add(Family.GROUP_BOND.key(groups[begin] + groups[end]), begin, end);
            if (!ring && molecule.order(bond) == 1 && canTurn(begin, end) && canTurn(end, begin)) {
                sink.add(ROTOR, begin, end);
            }
        }
    }

    /** Bonds to end atoms, to linear atoms, and within amides and ylides give no new conformers. */
    private boolean canTurn(int atom, int other) {
        boolean linear = molecule.degree(atom) == 2 && atoms.piBonds(atom) >= 2;
        boolean amide = molecule.element(atom) == N && molecule.element(other) == C && atoms.isAcyl(other);
        return molecule.degree(atom) > 1 && !linear && !amide && molecule.charge(atom) >= 0;
    }

    /** Lists each ring by its size, by its elements, and by its pattern of substitution. */
    private void listRings(FeatureSink sink) {
        for (int index = 0; index < atoms.rings().size(); index++) {
            int[] ring = atoms.rings().get(index);
            int size = Hashes.mix(2 * ring.length + (atoms.isAromaticRing(index) ? 1 : 0));
            int elements = 0;
            int pattern = 0;
            int previous = ring[ring.length - 1];
            int beforePrevious = ring[ring.length - 2];
            for (int atom : ring) {
                elements += Hashes.mix(ringLabel(atom) + ringLabel(previous));
                pattern += Hashes.of(types[previous], types[atom] + types[beforePrevious]);
                beforePrevious = previous;
                previous = atom;
            }
            sink.addRing(Family.RING.key(size), ring);
            sink.addRing(Family.RING.key(size + elements), ring);
            sink.addRing(Family.WIDE_SHELL.key(pattern), ring);
        }
    }

    private int ringLabel(int atom) {
        return Hashes.mix(2 * molecule.element(atom) + (atoms.isAcyl(atom) ? 1 : 0));
    }

    private void listCounts(FeatureSink sink) {
        int[] values = {
            counts.cobbleN(),
            counts.rings(),
            counts.branches(),
            counts.doubleBonds(),
            counts.tripleBonds(),
            counts.ohRuns(),
            counts.zwitterionRings(),
            counts.chainLength(),
            Math.max(0, counts.chainLength() - Yalkowsky.LONGEST_RIGID_CHAIN)
        };
        for (int index = 0; index < values.length; index++) {
            sink.addMeasure(Family.PAPER_COUNT.key(index), values[index]);
        }
    }
}
