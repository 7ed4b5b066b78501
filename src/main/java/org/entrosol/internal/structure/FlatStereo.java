package org.entrosol.internal.structure;

import javax.vecmath.Point2d;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Reads the stereo of an ordinary 2D drawing: its double bond geometries and simple wedges. Most records of a library
 * are such drawings, and CDK's general perception would cost them several times as much as their parsing does.
 */
final class FlatStereo {
    /** In a smaller ring a double bond can only be cis. */
    static final int SMALLEST_FREE_RING = 8;

    /** A neighbour within about 3 degrees of the bond's axis is on neither side. */
    private static final double MIN_SINE = 0.05;

    private static final int EITHER_PARITY = 3;

    private final IAtomContainer container;
    private final Molecule molecule;

    /** For the ring search: the bond that last reached each atom, plus 1, and the atoms in the order reached. */
    private final int[] reachedFrom;

    private final int[] queue;

    private FlatStereo(IAtomContainer container, Molecule molecule) {
        this.container = container;
        this.molecule = molecule;
        reachedFrom = new int[molecule.atomCount()];
        queue = new int[molecule.atomCount()];
    }

    /** Adds the stereo and returns true, or returns false if the drawing needs CDK's perception. */
    static boolean read(IAtomContainer container, Molecule molecule, Stereo stereo) {
        // With every atom in the graph, the bonds have the same numbers too.
        if (container.getAtom(0).getPoint2d() == null || container.getAtomCount() != molecule.atomCount()) {
            return false;
        }
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            IBond.Display display = container.getBond(bond).getDisplay();
            boolean wedged = display == IBond.Display.WedgeBegin || display == IBond.Display.WedgedHashBegin;
            boolean understood = wedged
                    ? Wedges.read(bond, container, molecule, stereo)
                    : (display == IBond.Display.Solid || display == IBond.Display.Crossed);
            if (!understood) {
                return false;
            }
        }
        FlatStereo drawing = new FlatStereo(container, molecule);
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            if (molecule.order(bond) == 2 && !drawing.add(bond, stereo)) {
                return false;
            }
        }
        return true;
    }

    static boolean isMarkedEither(IAtom atom) {
        return Atoms.parity(atom) == EITHER_PARITY;
    }

    private boolean add(int bond, Stereo stereo) {
        int first = molecule.begin(bond);
        int second = molecule.end(bond);
        if (isCumulated(first) && isCumulated(second)) {
            return false;
        }
        if (isStereoEnd(first)
                && isStereoEnd(second)
                && container.getBond(bond).getDisplay() == IBond.Display.Solid
                && !(molecule.isRingBond(bond) && isInSmallRing(bond))) {
            int twin = Math.max(twin(first, second), twin(second, first));
            if (twin >= 0) {
                // Two methyl groups give no geometry; whether larger groups are the same is for CDK to say.
                return molecule.degree(twin) == 1;
            }
            int firstSide = side(first, second);
            int secondSide = side(second, first);
            if (firstSide != 0 && secondSide != 0) {
                // The two sides are measured along opposite directions of the bond.
                stereo.add(new Stereo.CisTrans(
                        first, second, other(first, second, 0), other(second, first, 0), firstSide != secondSide));
            }
        }
        return true;
    }

    private boolean isCumulated(int atom) {
        return molecule.element(atom) == Elements.C
                && molecule.degree(atom) == 2
                && molecule.valence(atom) == 4
                && molecule.hydrogens(atom) == 0;
    }

    private boolean isStereoEnd(int atom) {
        int element = molecule.element(atom);
        int degree = molecule.degree(atom);
        int singleBonds = molecule.valence(atom) - 2;
        return (element == Elements.C || element == Elements.N)
                && degree >= 2
                && singleBonds == degree - 1 + molecule.hydrogens(atom)
                && singleBonds <= 2;
    }

    /** Returns one of the atom's two substituents if their first atoms are alike, else -1. */
    private int twin(int atom, int partner) {
        if (molecule.degree(atom) < 3) {
            return -1;
        }
        int one = other(atom, partner, 0);
        int two = other(atom, partner, 1);
        boolean alike = molecule.element(one) == molecule.element(two)
                && molecule.isotope(one) == molecule.isotope(two)
                && molecule.degree(one) == molecule.degree(two)
                && molecule.hydrogens(one) == molecule.hydrogens(two);
        return alike ? one : -1;
    }

    private boolean isInSmallRing(int bond) {
        int size = 0;
        int head = 0;
        queue[size++] = molecule.begin(bond);
        reachedFrom[molecule.begin(bond)] = bond + 1;
        for (int ringSize = 2; ringSize < SMALLEST_FREE_RING; ringSize++) {
            for (int level = size; head < level; head++) {
                int atom = queue[head];
                for (int k = 0; k < molecule.degree(atom); k++) {
                    int next = molecule.neighbor(atom, k);
                    int step = molecule.bond(atom, k);
                    if (step != bond && molecule.isRingBond(step) && reachedFrom[next] != bond + 1) {
                        if (next == molecule.end(bond)) {
                            return true;
                        }
                        reachedFrom[next] = bond + 1;
                        queue[size++] = next;
                    }
                }
            }
        }
        return false;
    }

    /** Returns the atom's first or second neighbour besides its partner. */
    private int other(int atom, int partner, int index) {
        for (int k = 0; k <= index; k++) {
            if (molecule.neighbor(atom, k) == partner) {
                return molecule.neighbor(atom, index + 1);
            }
        }
        return molecule.neighbor(atom, index);
    }

    /** Returns on which side of the bond the atom's first other neighbour lies, or 0 if the drawing does not say. */
    private int side(int atom, int partner) {
        if (isMarkedEither(container.getAtom(atom))) {
            return 0;
        }
        double sine = sine(atom, partner, other(atom, partner, 0));
        if (molecule.degree(atom) == 3) {
            double second = sine(atom, partner, other(atom, partner, 1));
            sine = sine * second > MIN_SINE * MIN_SINE ? 0 : sine - second;
        }
        return sine > MIN_SINE ? 1 : sine < -MIN_SINE ? -1 : 0;
    }

    private double sine(int atom, int partner, int neighbor) {
        Point2d origin = container.getAtom(atom).getPoint2d();
        Point2d axis = container.getAtom(partner).getPoint2d();
        Point2d point = container.getAtom(neighbor).getPoint2d();
        double cross = (axis.x - origin.x) * (point.y - origin.y) - (axis.y - origin.y) * (point.x - origin.x);
        return cross / (origin.distance(axis) * origin.distance(point));
    }
}
