package org.entrosol.internal.structure;

import java.util.ArrayList;
import org.entrosol.internal.graph.Molecule;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.stereo.StereoElementFactory;

/** A drawing from a molblock or a caller's container. Stereo is read from its coordinates only when it is asked for. */
final class ContainerDrawing implements Drawing {
    private final IAtomContainer container;
    private final Molecule molecule;
    private final String title;
    private final boolean laidOut;
    private boolean stereoKnown;
    private @Nullable String smiles;

    /**
     * Takes over the container.
     *
     * @param stereoKnown whether the container's stereo elements stand, whatever its coordinates say
     * @param laidOut whether any 2D coordinates are fit to be written again
     */
    ContainerDrawing(IAtomContainer container, Molecule molecule, String title, boolean stereoKnown, boolean laidOut) {
        this.container = container;
        this.molecule = molecule;
        this.title = title;
        this.stereoKnown = stereoKnown;
        this.laidOut = laidOut;
    }

    @Override
    public Molecule molecule() {
        return molecule;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public synchronized String smiles() {
        if (smiles == null) {
            smiles = writeSmiles();
        }
        return smiles;
    }

    @Override
    public synchronized String molblock(String newTitle) {
        perceiveStereo();
        return MolblockWriter.write(container, newTitle, laidOut);
    }

    private String writeSmiles() {
        Stereo stereo = new Stereo(molecule);
        if (stereoKnown || !FlatStereo.read(container, molecule, stereo)) {
            perceiveStereo();
            stereo = Stereo.of(container, molecule);
        }
        if (stereo.isComplete()) {
            return SmilesWriter.write(molecule, stereo);
        }
        perceiveStereo();
        try {
            return new SmilesGenerator(SmiFlavor.Stereo | SmiFlavor.AtomicMass).create(container);
        } catch (CDKException | RuntimeException e) {
            // Stereo that SMILES cannot hold is no reason to lose the structure.
            return Structures.toSmiles(molecule);
        }
    }

    private void perceiveStereo() {
        if (stereoKnown) {
            return;
        }
        stereoKnown = true;
        try {
            StereoElementFactory factory = container.getAtom(0).getPoint2d() != null
                    ? StereoElementFactory.using2DCoordinates(container)
                    : StereoElementFactory.using3DCoordinates(container);
            container.setStereoElements(factory.createAll());
        } catch (RuntimeException e) {
            // CDK throws on some crowded or overlapping drawings, which then show no stereo.
            container.setStereoElements(new ArrayList<>());
        }
    }
}
