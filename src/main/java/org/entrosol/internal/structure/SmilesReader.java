package org.entrosol.internal.structure;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Molecule;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** Reads one line of SMILES: the string, then perhaps a CXSMILES block, then perhaps a name. */
final class SmilesReader {
    /** CDK's parser keeps no state, so threads share it. */
    static final SmilesParser PARSER = new SmilesParser(SilentChemObjectBuilder.getInstance());

    private final String line;
    private final String smiles;
    private final String block;
    private final String title;
    private final SmilesEdits edits = new SmilesEdits();
    private final SmilesScanner scanner;

    private SmilesReader(String text) {
        line = Tokens.strip(text);
        int end = 0;
        while (end < line.length() && !Tokens.isSpace(line.charAt(end))) {
            end++;
        }
        smiles = line.substring(0, end);
        String rest = Tokens.strip(line.substring(end));
        block = rest.substring(0, CxBlock.length(rest));
        title = Tokens.strip(rest.substring(block.length()));
        scanner = new SmilesScanner(smiles, edits, !block.isEmpty());
    }

    static Drawing read(String text) throws StructureException {
        SmilesReader reader = new SmilesReader(text);
        reader.check();
        String edited = reader.edits.apply(reader.smiles);
        Amendments amendments = reader.edits.amendments();
        Molecule molecule = Graphs.toMolecule(parse(reader.edits.withoutStereo(edited), amendments));
        String given = reader.block.isEmpty() ? reader.smiles : reader.smiles + " " + reader.block;
        return new SmilesDrawing(molecule, reader.title, given, edited, amendments);
    }

    static boolean isWellFormed(String text) {
        SmilesReader reader = new SmilesReader(text);
        if (reader.smiles.isEmpty() || reader.smiles.equals("*") || !reader.title.isEmpty()) {
            return false;
        }
        try {
            reader.scanner.scan();
        } catch (StructureException e) {
            return false;
        }
        return !reader.scanner.hasStrayAromaticAtoms();
    }

    private void check() throws StructureException {
        if (smiles.isEmpty()) {
            throw Refusals.empty();
        }
        if (block.isEmpty() && !title.isEmpty() && isWellFormed(smiles + title)) {
            throw SmilesErrors.at(smiles.length(), "a space splits it in two");
        }
        try {
            scanner.scan();
        } catch (StructureException e) {
            throw SmilesErrors.explain(line, e);
        }
        if (!block.isEmpty()) {
            new CxBlock(scanner, edits).read(block.substring(1, block.length() - 1));
        } else if (title.startsWith("|") && title.indexOf('|', 1) < 0 && CxBlock.length(title + "|") > 0) {
            throw SmilesErrors.at(line.indexOf('|'), "the CXSMILES block is never closed");
        }
        edits.refuseWildcards();
    }

    private static IAtomContainer parse(String smiles, Amendments amendments) throws StructureException {
        IAtomContainer container;
        try {
            container = PARSER.parseSmiles(smiles);
        } catch (InvalidSmilesException e) {
            container = parseUnkekulized(smiles, e);
        }
        for (int index = 0; index < container.getAtomCount(); index++) {
            IAtom atom = container.getAtom(index);
            if (atom.isAromatic() && !atom.isInRing()) {
                throw new StructureException("atom " + (index + 1) + " is written as aromatic but is not in a ring");
            }
        }
        amendments.applyTo(container);
        return container;
    }

    /** Gives a second chance to rings that have no Kekulé form because a metal is drawn on their nitrogen. */
    private static IAtomContainer parseUnkekulized(String smiles, InvalidSmilesException failure)
            throws StructureException {
        SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
        parser.kekulise(false);
        IAtomContainer container;
        try {
            container = parser.parseSmiles(smiles);
        } catch (InvalidSmilesException e) {
            boolean repeated = String.valueOf(e.getMessage()).contains("already connected");
            throw new StructureException(
                    repeated ? "invalid SMILES: two bonds join the same atoms" : "the SMILES cannot be read", failure);
        }
        AromaticBonds.kekulize(container);
        return container;
    }

    /** Keeps the text instead of CDK's molecule, which is large and seldom needed again. */
    private record SmilesDrawing(Molecule molecule, String title, String smiles, String edited, Amendments amendments)
            implements Drawing {
        @Override
        public String molblock(String newTitle) {
            IAtomContainer container;
            try {
                container = parse(edited, amendments);
                UnchargedGroups.repair(container);
            } catch (StructureException e) {
                // It was read without its stereo marks, so they are at fault.
                container = Graphs.toContainer(molecule);
            }
            return MolblockWriter.write(container, newTitle, false);
        }
    }
}
