package org.entrosol.internal.structure;

import java.io.StringReader;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.io.MDLV3000Reader;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/** Reads and writes structures. */
public final class Structures {
    private static final SmilesParser PARSER = new SmilesParser(SilentChemObjectBuilder.getInstance());

    private Structures() {}

    public static Drawing parse(String text) throws StructureException {
        return text.strip().indexOf('\n') >= 0 ? molblock(text) : smiles(text);
    }

    public static Drawing smiles(String text) throws StructureException {
        try {
            return drawing(PARSER.parseSmiles(text), text);
        } catch (CDKException e) {
            throw new StructureException("invalid SMILES", e);
        }
    }

    public static Drawing molblock(String text) throws StructureException {
        try {
            IAtomContainer empty = SilentChemObjectBuilder.getInstance().newAtomContainer();
            StringReader in = new StringReader(text);
            return drawing(
                    text.contains("V3000") ? new MDLV3000Reader(in).read(empty) : new MDLV2000Reader(in).read(empty),
                    "");
        } catch (CDKException | RuntimeException e) {
            throw new StructureException("invalid molblock", e);
        }
    }

    public static Drawing container(IAtomContainer container) throws StructureException {
        return drawing(AtomContainerManipulator.copyAndSuppressedHydrogens(container), "");
    }

    public static boolean looksLikeSmiles(String text) {
        try {
            smiles(text);
            return true;
        } catch (StructureException e) {
            return false;
        }
    }

    private static Drawing drawing(IAtomContainer container, String smiles) throws StructureException {
        if (container.isEmpty()) {
            throw new StructureException("the structure has no atoms");
        }
        AtomContainerManipulator.suppressHydrogens(container);
        MoleculeBuilder builder = new MoleculeBuilder(container.getAtomCount(), container.getBondCount());
        for (IAtom atom : container.atoms()) {
            if (atom.getAtomicNumber() == 0 || atom.getImplicitHydrogenCount() == null) {
                throw new StructureException("the structure has an R group or a query");
            }
            builder.addAtom(
                    atom.getAtomicNumber(), atom.getFormalCharge(), atom.getImplicitHydrogenCount(), atom.getIndex());
        }
        for (IBond bond : container.bonds()) {
            builder.addBond(bond.getBegin().getIndex(), bond.getEnd().getIndex(), bond.getOrder().numeric(), false);
        }
        return new Drawing(builder.build(), container.getTitle() == null ? "" : container.getTitle(), smiles);
    }

    public static String toSmiles(Molecule molecule) {
        try {
            return new SmilesGenerator(SmiFlavor.AtomicMass).create(toContainer(molecule));
        } catch (CDKException e) {
            throw new IllegalStateException(e);
        }
    }

    public static IAtomContainer toContainer(Molecule molecule) {
        IAtomContainer container = SilentChemObjectBuilder.getInstance().newAtomContainer();
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            container.newAtom(molecule.element(atom), molecule.hydrogens(atom)).setFormalCharge(molecule.charge(atom));
        }
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            container.addBond(molecule.begin(bond), molecule.end(bond), IBond.Order.values()[molecule.order(bond) - 1]);
        }
        return container;
    }
}
