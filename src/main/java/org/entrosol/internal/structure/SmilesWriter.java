package org.entrosol.internal.structure;

import java.util.BitSet;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/**
 * Writes Kekulé SMILES straight from our graph, in the order of a depth-first walk. Every SD record of a screen needs
 * one, and CDK's generator takes several times as long as reading the record does.
 */
final class SmilesWriter {
    /** On the stack, in place of an atom: the end of a branch. */
    private static final int CLOSE = -1;

    private static final int NO_BOND = -1;

    private final Molecule molecule;
    private final Stereo stereo;
    private final StringBuilder out;

    /** The bond by which the walk reached each atom. Every other bond closes a ring. */
    private final int[] entry;

    private final boolean[] reached;
    private final int[] ringNumbers;
    private final BitSet openRings = new BitSet();
    private final int[] stack;

    private SmilesWriter(Molecule molecule, Stereo stereo) {
        this.molecule = molecule;
        this.stereo = stereo;
        out = new StringBuilder(3 * molecule.atomCount());
        entry = new int[molecule.atomCount()];
        reached = new boolean[molecule.atomCount()];
        ringNumbers = new int[molecule.bondCount()];
        stack = new int[2 * molecule.atomCount()];
    }

    static String write(Molecule molecule, Stereo stereo) {
        SmilesWriter writer = new SmilesWriter(molecule, stereo);
        for (int first = 0; first < molecule.atomCount(); first++) {
            if (!writer.reached[first]) {
                int root = writer.root(first);
                writer.out.append(first == 0 ? "" : ".");
                writer.walk(root);
                writer.writeComponent(root);
            }
        }
        return writer.out.toString();
    }

    /** Starts at an end of the component if it has one. Toolkits differ on a lone pair at the first atom. */
    private int root(int first) {
        for (int atom = first; atom < molecule.atomCount(); atom++) {
            if (molecule.degree(atom) <= 1 && molecule.component(atom) == molecule.component(first)) {
                return atom;
            }
        }
        return first;
    }

    private void walk(int root) {
        int depth = 0;
        stack[0] = root;
        entry[root] = NO_BOND;
        reached[root] = true;
        while (depth >= 0) {
            int atom = stack[depth];
            int k = 0;
            while (k < molecule.degree(atom) && reached[molecule.neighbor(atom, k)]) {
                k++;
            }
            if (k == molecule.degree(atom)) {
                depth--;
            } else {
                int next = molecule.neighbor(atom, k);
                entry[next] = molecule.bond(atom, k);
                reached[next] = true;
                stack[++depth] = next;
            }
        }
    }

    private void writeComponent(int root) {
        int size = 0;
        stack[size++] = root;
        while (size > 0) {
            int atom = stack[--size];
            if (atom == CLOSE) {
                out.append(')');
                continue;
            }
            if (atom != root) {
                int parent = molecule.begin(entry[atom]) + molecule.end(entry[atom]) - atom;
                if (atom != lastChild(parent)) {
                    out.append('(');
                    stack[size++] = CLOSE;
                }
                writeBond(entry[atom], parent);
            }
            writeAtom(atom);
            if (molecule.isRingAtom(atom)) {
                writeRingBonds(atom);
            }
            writeLabelledHydrogens(atom);
            for (int k = molecule.degree(atom) - 1; k >= 0; k--) {
                if (isChild(atom, k)) {
                    stack[size++] = molecule.neighbor(atom, k);
                }
            }
        }
    }

    private boolean isChild(int atom, int k) {
        return entry[molecule.neighbor(atom, k)] == molecule.bond(atom, k);
    }

    private boolean isRingClosure(int atom, int k) {
        return entry[atom] != molecule.bond(atom, k) && !isChild(atom, k);
    }

    private int lastChild(int atom) {
        int k = molecule.degree(atom) - 1;
        while (!isChild(atom, k)) {
            k--;
        }
        return molecule.neighbor(atom, k);
    }

    private void writeBond(int bond, int from) {
        boolean forward = molecule.begin(bond) == from;
        if (molecule.isDative(bond)) {
            out.append(forward ? "->" : "<-");
        } else if (molecule.order(bond) > 1) {
            out.append("=#$".charAt(Math.min(molecule.order(bond), 4) - 2));
        } else if (stereo.direction(bond) != 0) {
            out.append(forward == (stereo.direction(bond) > 0) ? '/' : '\\');
        }
    }

    /** A number is freed only after the atom, so that one atom never closes and opens the same number. */
    private void writeRingBonds(int atom) {
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (isRingClosure(atom, k)) {
                int bond = molecule.bond(atom, k);
                if (ringNumbers[bond] == 0) {
                    ringNumbers[bond] = openRings.nextClearBit(1);
                    openRings.set(ringNumbers[bond]);
                    writeBond(bond, atom);
                    writeRingNumber(ringNumbers[bond]);
                } else {
                    writeRingNumber(ringNumbers[bond]);
                    ringNumbers[bond] = -ringNumbers[bond];
                }
            }
        }
        for (int k = 0; k < molecule.degree(atom); k++) {
            int number = ringNumbers[molecule.bond(atom, k)];
            if (number < 0) {
                openRings.clear(-number);
            }
        }
    }

    private void writeRingNumber(int number) {
        if (number < 10) {
            out.append((char) ('0' + number));
        } else if (number < 100) {
            out.append('%').append(number);
        } else {
            out.append("%(").append(number).append(')');
        }
    }

    private void writeLabelledHydrogens(int atom) {
        for (int count = molecule.deuteriums(atom); count > 0; count--) {
            out.append("([2H])");
        }
        for (int count = molecule.tritiums(atom); count > 0; count--) {
            out.append("([3H])");
        }
    }

    private void writeAtom(int atom) {
        int hydrogens = molecule.hydrogens(atom) - molecule.deuteriums(atom) - molecule.tritiums(atom);
        int charge = molecule.charge(atom);
        boolean center = stereo.neighborsAnticlockwise(atom).length > 0;
        if (!center && charge == 0 && molecule.isotope(atom) == 0 && hasImpliedHydrogens(atom, hydrogens)) {
            out.append(Elements.symbol(molecule.element(atom)));
            return;
        }
        out.append('[');
        if (molecule.isotope(atom) != 0) {
            out.append(molecule.isotope(atom));
        }
        out.append(Elements.symbol(molecule.element(atom)));
        if (center) {
            out.append(isAnticlockwise(atom) ? "@" : "@@");
        }
        writeCount('H', hydrogens);
        writeCount(charge > 0 ? '+' : '-', Math.abs(charge));
        out.append(']');
    }

    private void writeCount(char symbol, int count) {
        if (count > 0) {
            out.append(symbol);
        }
        if (count > 1) {
            out.append(count);
        }
    }

    /** Returns whether every reader gives the bare symbol this many hydrogens. */
    private boolean hasImpliedHydrogens(int atom, int hydrogens) {
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (molecule.isDative(molecule.bond(atom, k))) {
                return false;
            }
        }
        int element = molecule.element(atom);
        int valence = molecule.valence(atom);
        boolean usual = valence == Elements.usualValence(element, 0);
        return switch (element) {
            case Elements.B, Elements.C, Elements.N, Elements.O -> usual;
            case Elements.F, Elements.CL, Elements.BR, Elements.I -> usual;
            case Elements.P -> usual || (hydrogens == 0 && valence == 5);
            case Elements.S -> usual || (hydrogens == 0 && (valence == 4 || valence == 6));
            default -> false;
        };
    }

    /** An even permutation of the neighbours keeps their sense. */
    private boolean isAnticlockwise(int atom) {
        int[] neighbors = stereo.neighborsAnticlockwise(atom);
        int inversions = 0;
        for (int i = 0; i < neighbors.length; i++) {
            for (int j = i + 1; j < neighbors.length; j++) {
                inversions += writtenPlace(atom, neighbors[i]) > writtenPlace(atom, neighbors[j]) ? 1 : 0;
            }
        }
        return inversions % 2 == 0;
    }

    /** SMILES lists the atom before, then the hydrogen or lone pair, then ring bonds, then the atoms after. */
    private int writtenPlace(int atom, int neighbor) {
        for (int k = 0; k < molecule.degree(atom); k++) {
            if (molecule.neighbor(atom, k) == neighbor) {
                return isChild(atom, k) ? molecule.degree(atom) + k : isRingClosure(atom, k) ? k : -2;
            }
        }
        return -1;
    }
}
