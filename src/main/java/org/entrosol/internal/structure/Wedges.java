package org.entrosol.internal.structure;

import javax.vecmath.Point2d;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Reads the plainest stereocentre, which is also by far the commonest: a saturated carbon at the narrow end of one
 * wedge. The wedge's far atom is lifted from the page, and the sign of the tetrahedron's volume gives the sense.
 */
final class Wedges {
    /** For unit bonds; below this, bonds overlap or line up, and the drawing is left to CDK. */
    private static final double MIN_VOLUME = 0.3;

    private static final int CORNERS = 4;

    private Wedges() {}

    /** Adds the centre at the narrow end of the wedge, or returns false. Container and molecule are numbered alike. */
    static boolean read(int wedge, IAtomContainer container, Molecule molecule, Stereo stereo) {
        int center = molecule.begin(wedge);
        int degree = molecule.degree(center);
        if (molecule.element(center) != Elements.C
                || degree < CORNERS - 1
                || degree + molecule.hydrogens(center) != CORNERS
                || stereo.neighborsAnticlockwise(center).length > 0
                || FlatStereo.isMarkedEither(container.getAtom(center))) {
            return false;
        }
        // With three neighbours drawn, the centre itself is the fourth corner.
        int[] corners = {center, center, center, center};
        double[][] points = new double[CORNERS][3];
        Point2d origin = container.getAtom(center).getPoint2d();
        for (int k = 0; k < degree; k++) {
            corners[k] = molecule.neighbor(center, k);
            Point2d point = container.getAtom(corners[k]).getPoint2d();
            points[k][0] = (point.x - origin.x) / origin.distance(point);
            points[k][1] = (point.y - origin.y) / origin.distance(point);
            if (molecule.bond(center, k) == wedge) {
                points[k][2] = container.getBond(wedge).getDisplay() == IBond.Display.WedgeBegin ? 1 : -1;
            }
        }
        double volume = volume(points);
        stereo.addCenter(center, corners, volume > 0);
        return Math.abs(volume) > MIN_VOLUME;
    }

    /** Returns the triple product of the edges from the first corner: positive if it sees the others clockwise. */
    private static double volume(double[][] points) {
        double sum = 0;
        for (int x = 0; x < 3; x++) {
            int y = (x + 1) % 3;
            int z = (x + 2) % 3;
            sum += (points[1][x] - points[0][x])
                    * ((points[2][y] - points[0][y]) * (points[3][z] - points[0][z])
                            - (points[2][z] - points[0][z]) * (points[3][y] - points[0][y]));
        }
        return sum;
    }
}
