package org.entrosol.internal.structure;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Molecule;
import org.openscience.cdk.interfaces.IAtomContainer;

/**
 * Reads and writes single structures. CDK parses them, but it is lenient to the point of misreading damaged text, so
 * the text is first checked and tidied, and whatever CDK cannot hold is added afterwards. All methods are thread-safe.
 */
public final class Structures {
    private Structures() {}

    /** Reads a SMILES string or, if the text has several lines, a molblock. */
    public static Drawing parse(String text) throws StructureException {
        return hasSeveralLines(text) ? molblock(text) : smiles(text.strip());
    }

    /** Returns whether a line break stands between the first and the last character that is no white space. */
    public static boolean hasSeveralLines(String text) {
        int first = 0;
        int last = text.length() - 1;
        while (first < last && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        while (first < last && Character.isWhitespace(text.charAt(last))) {
            last--;
        }
        int lineFeed = text.indexOf('\n', first);
        int lineBreak = lineFeed >= 0 && lineFeed < last ? lineFeed : text.indexOf('\r', first);
        return lineBreak >= 0 && lineBreak < last;
    }

    /** Reads a SMILES string, which a CXSMILES block and a name may follow. */
    public static Drawing smiles(String text) throws StructureException {
        return SmilesReader.read(text);
    }

    /** Reads a V2000 or V3000 molblock. Whatever follows its last line is ignored. */
    public static Drawing molblock(String text) throws StructureException {
        return MolblockReader.read(text);
    }

    /** Reads a copy of the container, which is left as it is. */
    public static Drawing container(IAtomContainer container) throws StructureException {
        return ContainerReader.read(container);
    }

    /** Returns whether the text is written as one SMILES string with no name. Its chemistry may still be wrong. */
    public static boolean looksLikeSmiles(String text) {
        return SmilesReader.isWellFormed(text);
    }

    /** Returns a Kekulé SMILES string without stereo. It is not canonical. */
    public static String toSmiles(Molecule molecule) {
        return SmilesWriter.write(molecule, new Stereo(molecule));
    }

    /** Returns a new container with the same atom and bond numbers, and no coordinates. */
    public static IAtomContainer toContainer(Molecule molecule) {
        return Graphs.toContainer(molecule);
    }
}
