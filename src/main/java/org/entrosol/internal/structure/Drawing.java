package org.entrosol.internal.structure;

import java.io.IOException;
import java.io.StringWriter;
import org.entrosol.internal.graph.Molecule;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.layout.StructureDiagramGenerator;

/** One structure as it was drawn. */
public final class Drawing {
    private final Molecule molecule;
    private final String title;
    private final String smiles;

    Drawing(Molecule molecule, String title, String smiles) {
        this.molecule = molecule;
        this.title = title;
        this.smiles = smiles;
    }

    public Molecule molecule() {
        return molecule;
    }

    public String title() {
        return title;
    }

    public String smiles() {
        return smiles.isEmpty() ? Structures.toSmiles(molecule) : smiles;
    }

    public String molblock(String title) {
        IAtomContainer container = Structures.toContainer(molecule);
        container.setTitle(title);
        StringWriter text = new StringWriter();
        try (MDLV2000Writer writer = new MDLV2000Writer(text)) {
            new StructureDiagramGenerator().generateCoordinates(container);
            writer.write(container);
        } catch (CDKException | IOException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }
}
