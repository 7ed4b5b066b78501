package org.entrosol.internal.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.vecmath.Point2d;
import org.entrosol.internal.core.StructureException;
import org.openscience.cdk.AtomRef;
import org.openscience.cdk.BondRef;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.interfaces.ISingleElectron;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.isomorphism.matchers.IQueryAtom;
import org.openscience.cdk.isomorphism.matchers.IQueryBond;
import org.openscience.cdk.sgroup.Sgroup;
import org.openscience.cdk.sgroup.SgroupType;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Reads a caller's molecule, in whatever state CDK's readers and builders leave one, through a copy. */
final class ContainerReader {
    private final IAtomContainer copy = SilentChemObjectBuilder.getInstance().newAtomContainer();
    private final Map<IChemObject, IChemObject> copies = new HashMap<>();
    private final Amendments amendments = new Amendments();
    private boolean aromatic;

    private ContainerReader() {}

    static Drawing read(IAtomContainer original) throws StructureException {
        Refusals.checkSize(0, original.getAtomCount(), original.getBondCount());
        refuseSgroups(original);
        return new ContainerReader().copy(original);
    }

    private Drawing copy(IAtomContainer original) throws StructureException {
        for (IAtom atom : original.atoms()) {
            copyAtom(atom);
        }
        for (IBond bond : original.bonds()) {
            copyBond(bond);
        }
        for (ISingleElectron electron : original.singleElectrons()) {
            copy.addSingleElectron(copyOf(electron.getAtom()).getIndex());
        }
        AromaticBonds.addHydrogens(copy);
        if (aromatic) {
            AromaticBonds.kekulize(copy);
        }
        amendments.applyTo(copy);
        for (IStereoElement<?, ?> element : original.stereoElements()) {
            if (copies.containsKey(element.getFocus()) && copies.keySet().containsAll(element.getCarriers())) {
                copy.addStereoElement(element.map(copies));
            }
        }
        String title = original.getTitle() == null ? "" : original.getTitle().strip();
        return new ContainerDrawing(copy, Graphs.toMolecule(copy), title, true, !amendments.addsAtoms());
    }

    private static void refuseSgroups(IAtomContainer original) throws StructureException {
        List<Sgroup> sgroups = original.getProperty(CDKConstants.CTAB_SGROUPS);
        for (Sgroup sgroup : sgroups == null ? List.<Sgroup>of() : sgroups) {
            if (sgroup.getType() == SgroupType.ExtMulticenter) {
                throw Refusals.query("a bond with several possible ends");
            }
            MolblockFeatures.checkSgroupType(sgroup.getType().getKey());
        }
    }

    private void copyAtom(IAtom atom) throws StructureException {
        int index = copy.getAtomCount();
        if (AtomRef.deref(atom) instanceof IQueryAtom) {
            throw Refusals.query("a query atom");
        }
        int element = atom instanceof IPseudoAtom pseudo
                ? MolblockFeatures.label(index, String.valueOf(pseudo.getLabel()), amendments)
                : Graphs.element(atom, index);
        if (Atoms.hydrogens(atom) < 0) {
            throw new StructureException("atom " + (index + 1) + " has a negative number of hydrogens");
        }
        IAtom added = copy.newAtom(element);
        added.setImplicitHydrogenCount(atom.getImplicitHydrogenCount());
        added.setFormalCharge(Atoms.charge(atom));
        added.setMassNumber(atom.getMassNumber());
        added.setIsAromatic(atom.isAromatic());
        added.setPoint2d(atom.getPoint2d() == null ? null : new Point2d(atom.getPoint2d()));
        copies.put(atom, added);
    }

    private void copyBond(IBond bond) throws StructureException {
        boolean unset = bond.getOrder() == null || bond.getOrder() == IBond.Order.UNSET;
        if (BondRef.deref(bond) instanceof IQueryBond || (unset && !bond.isAromatic()) || bond.getAtomCount() != 2) {
            throw Refusals.query("a bond of no definite order");
        }
        IAtom begin = copyOf(bond.getBegin());
        IAtom end = copyOf(bond.getEnd());
        if (begin.equals(end)) {
            throw new StructureException("a bond joins atom " + (begin.getIndex() + 1) + " to itself");
        }
        if (bond.getDisplay() == IBond.Display.ArrowEnd) {
            amendments.dative(begin.getIndex(), end.getIndex());
        } else if (bond.getDisplay() == IBond.Display.ArrowBeg) {
            amendments.dative(end.getIndex(), begin.getIndex());
        } else {
            IBond added = copy.newBond(begin, end, unset ? IBond.Order.UNSET : bond.getOrder());
            added.setDisplay(bond.getDisplay());
            copies.put(bond, added);
            if (bond.isAromatic()) {
                aromatic = true;
                added.setIsAromatic(true);
                begin.setIsAromatic(true);
                end.setIsAromatic(true);
            }
        }
    }

    private IAtom copyOf(IAtom atom) throws StructureException {
        if (copies.get(atom) instanceof IAtom added) {
            return added;
        }
        throw new StructureException("a bond or electron belongs to an atom that the structure does not have");
    }
}
