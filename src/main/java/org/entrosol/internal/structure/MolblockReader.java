package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.ISimpleChemObjectReader;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Reads one molblock: finds its counts line, has its table checked and tidied, and lets CDK parse the result. */
final class MolblockReader {
    private static final int HEADER_LINES = 3;
    private static final int MAX_HEADER_LINES = 20;

    /** Making a reader costs more than reading a record with it. */
    private static final ThreadLocal<ISimpleChemObjectReader> V2000 =
            ThreadLocal.withInitial(() -> withoutStereo(new MDLV2000Reader()));

    private static final ThreadLocal<ISimpleChemObjectReader> V3000 =
            ThreadLocal.withInitial(() -> withoutStereo(new MDLV3000Reader()));

    private final MolblockText text;
    private final Amendments amendments = new Amendments(true);
    private final List<String> header = new ArrayList<>();

    private MolblockReader(String molblock) {
        text = new MolblockText(molblock);
    }

    static Drawing read(String molblock) throws StructureException {
        return new MolblockReader(molblock).read();
    }

    private Drawing read() throws StructureException {
        String counts = findCounts();
        text.tidy().addAll(List.of("", "", ""));
        boolean v3000 = counts.endsWith("V3000") || counts.endsWith("v3000");
        if (v3000) {
            new V3000Table(text, amendments).tidy();
        } else {
            new V2000Table(text, amendments).tidy(counts);
        }
        IAtomContainer container = parse(v3000 ? V3000.get() : V2000.get());
        boolean placed = container.getAtom(0).getPoint2d() != null
                || container.getAtom(0).getPoint3d() != null;
        if (!placed && hasParities(container)) {
            // Only CDK's readers turn parities into stereo.
            container = parse(v3000 ? new MDLV3000Reader() : new MDLV2000Reader());
        }
        if (hasAromaticAtoms(container)) {
            amendments.setNotedHydrogens(container);
            AromaticBonds.addHydrogens(container);
            AromaticBonds.kekulize(container);
        }
        amendments.applyTo(container);
        return new ContainerDrawing(container, Graphs.toMolecule(container), title(), !placed, !amendments.addsAtoms());
    }

    /** The counts line should be the fourth, but a cell that was trimmed or padded has it elsewhere. */
    private String findCounts() throws StructureException {
        for (String line = text.nextOrNull(); line != null; line = text.nextOrNull()) {
            if (line.startsWith("$RXN") || line.startsWith("$RDFILE")) {
                throw Refusals.reaction();
            }
            if (line.startsWith("$MDL")) {
                throw Refusals.query("R group definitions");
            }
            if (V2000Table.isCounts(line, header.size() == HEADER_LINES)) {
                return line;
            }
            if (header.size() == MAX_HEADER_LINES) {
                header.remove(0);
            }
            header.add(line);
        }
        if (String.join("", header).isBlank()) {
            throw Refusals.empty();
        }
        throw new StructureException("not a molblock, or a damaged one: no line gives the counts of atoms and bonds");
    }

    private String title() {
        int index = Math.max(0, header.size() - HEADER_LINES);
        while (index > 0 && (header.get(index).isBlank() || isProgramLine(header.get(index)))) {
            index--;
        }
        String title = header.isEmpty() ? "" : Tokens.strip(header.get(index));
        return header.size() != HEADER_LINES && isProgramLine(title) ? "" : title;
    }

    private static boolean isProgramLine(String line) {
        return line.endsWith("2D") || line.endsWith("3D");
    }

    private static ISimpleChemObjectReader withoutStereo(ISimpleChemObjectReader reader) {
        try {
            reader.getSetting("AddStereoElements").setSetting("false");
        } catch (CDKException e) {
            throw new IllegalStateException(e);
        }
        return reader;
    }

    private IAtomContainer parse(ISimpleChemObjectReader reader) throws StructureException {
        try {
            reader.setReader(text.reader());
            return reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer());
        } catch (CDKException | RuntimeException e) {
            throw new StructureException("damaged molblock: its connection table cannot be read", e);
        }
    }

    private static boolean hasParities(IAtomContainer container) {
        for (IAtom atom : container.atoms()) {
            if (Atoms.parity(atom) != 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasAromaticAtoms(IAtomContainer container) {
        for (int index = 0; index < container.getAtomCount(); index++) {
            if (container.getAtom(index).isAromatic()) {
                return true;
            }
        }
        return false;
    }
}
