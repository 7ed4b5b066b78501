package org.entrosol.internal.structure;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.Set;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.geometry.GeometryUtil;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.io.IChemObjectWriter;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.io.MDLV3000Writer;
import org.openscience.cdk.layout.StructureDiagramGenerator;

/** Writes a molblock with 2D coordinates: V2000 unless the structure is too large for it. */
final class MolblockWriter {
    private static final int MAX_V2000_COUNT = 999;
    private static final int HEADER_LINES = 3;

    /** It leaves out the date, so that the same input always gives the same file. */
    private static final String PROGRAM_LINE = "  entrosol          2D";

    private static final String EMPTY_TABLE = "  0  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n";

    private MolblockWriter() {}

    /** Leaves the container as it is. With {@code laidOut}, its own 2D coordinates are kept if it has them. */
    static String write(IAtomContainer container, String title, boolean laidOut) {
        String oneLine = title.replace('\r', ' ').replace('\n', ' ');
        IAtomContainer placed = laidOut && GeometryUtil.has2DCoordinates(container) ? container : layOut(container);
        return oneLine + "\n" + PROGRAM_LINE + "\n\n" + table(placed);
    }

    private static IAtomContainer layOut(IAtomContainer container) {
        try {
            IAtomContainer copy = container.clone();
            for (IAtom atom : copy.atoms()) {
                atom.setPoint3d(null);
            }
            new StructureDiagramGenerator().generateCoordinates(copy);
            crossOpenRingBonds(copy);
            return copy;
        } catch (CDKException | CloneNotSupportedException | RuntimeException e) {
            // CDK cannot lay out every cage. The atoms and bonds are still worth writing.
            return container;
        }
    }

    /** The layout gives a double bond in a large ring a geometry that the structure may not have stated. */
    private static void crossOpenRingBonds(IAtomContainer container) {
        Set<IChemObject> stated = new HashSet<>();
        for (IStereoElement<?, ?> element : container.stereoElements()) {
            stated.add(element.getFocus());
        }
        Cycles.markRingAtomsAndBonds(container);
        for (IBond bond : container.bonds()) {
            if (bond.getOrder() == IBond.Order.DOUBLE
                    && bond.isInRing()
                    && !bond.isAromatic()
                    && !stated.contains(bond)
                    && Cycles.smallRingSize(bond, FlatStereo.SMALLEST_FREE_RING - 1) == 0) {
                bond.setDisplay(IBond.Display.Crossed);
            }
        }
    }

    private static String table(IAtomContainer container) {
        StringWriter out = new StringWriter();
        boolean large = Math.max(container.getAtomCount(), container.getBondCount()) > MAX_V2000_COUNT;
        try (IChemObjectWriter writer = large ? new MDLV3000Writer(out) : new MDLV2000Writer(out)) {
            writer.write(container);
        } catch (CDKException | IOException | IllegalArgumentException e) {
            // The format has no quadruple bond. No structure is better than a wrong one.
            return EMPTY_TABLE;
        }
        return out.toString().replace("\r\n", "\n").split("\n", HEADER_LINES + 1)[HEADER_LINES];
    }
}
