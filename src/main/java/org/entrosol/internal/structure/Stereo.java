package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.entrosol.internal.graph.Molecule;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.interfaces.ITetrahedralChirality;

/** A molecule's tetrahedral centres and double bond geometries, in the atom numbers of our graph. */
final class Stereo {
    /** A double bond between two atoms, a neighbour of each, and whether those neighbours are on the same side. */
    record CisTrans(int first, int second, int firstNeighbor, int secondNeighbor, boolean together) {}

    private static final int[] NO_CENTER = {};

    private final Molecule molecule;
    private final List<CisTrans> doubleBonds = new ArrayList<>();
    private int[][] centers = new int[0][];
    private int @Nullable [] directions;
    private boolean complete = true;

    /** Starts with no stereo. */
    Stereo(Molecule molecule) {
        this.molecule = molecule;
    }

    /** Takes the stereo elements of the container that the molecule was made from. */
    static Stereo of(IAtomContainer container, Molecule molecule) {
        Stereo stereo = new Stereo(molecule);
        int[] numbers = new int[container.getAtomCount()];
        Arrays.fill(numbers, Graphs.FOLDED);
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            numbers[molecule.source(atom)] = atom;
        }
        for (IStereoElement<?, ?> element : container.stereoElements()) {
            if (element instanceof ITetrahedralChirality center) {
                stereo.copyCenter(center, container, numbers);
            } else if (element instanceof IDoubleBondStereochemistry bond) {
                stereo.copyDoubleBond(bond, container, numbers);
            } else if (element.getConfigClass() != IStereoElement.AT) {
                stereo.complete = false;
            }
        }
        return stereo;
    }

    /** Adds a centre whose first neighbour sees the other three in the given sense. */
    void addCenter(int atom, int[] neighbors, boolean clockwise) {
        if (centers.length == 0) {
            centers = new int[molecule.atomCount()][];
            Arrays.fill(centers, NO_CENTER);
        }
        centers[atom] = clockwise ? new int[] {neighbors[1], neighbors[0], neighbors[2], neighbors[3]} : neighbors;
    }

    void add(CisTrans doubleBond) {
        doubleBonds.add(doubleBond);
    }

    /** Returns false if there is stereo that only CDK can write: an allene, a metal centre, or one set by a hydrogen. */
    boolean isComplete() {
        if (complete && directions == null && !doubleBonds.isEmpty()) {
            directions = BondDirections.assign(molecule, doubleBonds);
            complete = directions != null;
        }
        return complete;
    }

    /**
     * Returns a centre's neighbours such that, seen from the first, the others run anticlockwise; else an empty array.
     * The atom stands for its own hydrogen or lone pair.
     */
    int[] neighborsAnticlockwise(int atom) {
        return centers.length == 0 ? NO_CENTER : centers[atom];
    }

    /** Returns 1 if the bond goes up from its begin to its end, -1 if down, else 0. Ask {@link #isComplete} first. */
    int direction(int bond) {
        return directions == null ? 0 : directions[bond];
    }

    private void copyCenter(ITetrahedralChirality center, IAtomContainer container, int[] numbers) {
        int atom = numbers[container.indexOf(center.getChiralAtom())];
        int[] neighbors = new int[4];
        int own = 0;
        for (int index = 0; index < neighbors.length; index++) {
            int neighbor = numbers[container.indexOf(center.getLigands()[index])];
            neighbors[index] = neighbor == Graphs.FOLDED ? atom : neighbor;
            own += neighbors[index] == atom ? 1 : 0;
        }
        if (atom == Graphs.FOLDED
                || own > 1
                || own + molecule.degree(atom) != neighbors.length
                || molecule.deuteriums(atom) + molecule.tritiums(atom) > 0) {
            complete = false;
            return;
        }
        addCenter(atom, neighbors, center.getStereo() == ITetrahedralChirality.Stereo.CLOCKWISE);
    }

    private void copyDoubleBond(IDoubleBondStereochemistry element, IAtomContainer container, int[] numbers) {
        boolean together = element.getStereo() == IDoubleBondStereochemistry.Conformation.TOGETHER;
        int[] ends = new int[2];
        int[] neighbors = new int[2];
        for (int side = 0; side < 2; side++) {
            IBond carrier = element.getBonds()[side];
            IAtom end = element.getStereoBond().contains(carrier.getEnd()) ? carrier.getEnd() : carrier.getBegin();
            ends[side] = numbers[container.indexOf(end)];
            neighbors[side] = numbers[container.indexOf(carrier.getOther(end))];
        }
        for (int side = 0; side < 2; side++) {
            if (neighbors[side] == Graphs.FOLDED) {
                if (molecule.degree(ends[side]) != 2) {
                    complete = false;
                    return;
                }
                int first = molecule.neighbor(ends[side], 0);
                neighbors[side] = first == ends[1 - side] ? molecule.neighbor(ends[side], 1) : first;
                together = !together;
            }
        }
        add(new CisTrans(ends[0], ends[1], neighbors[0], neighbors[1], together));
    }
}
