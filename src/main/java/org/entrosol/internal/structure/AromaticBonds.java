package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;
import org.openscience.cdk.aromaticity.Kekulization;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Completes a structure whose aromatic bonds have no order, or whose atoms have no hydrogen count. */
final class AromaticBonds {
    private AromaticBonds() {}

    /** Fills in the missing hydrogen counts. An aromatic nitrogen gets none, since which one holds it is unknown. */
    static void addHydrogens(IAtomContainer container) {
        for (IAtom atom : container.atoms()) {
            if (atom.getImplicitHydrogenCount() == null) {
                int used = Atoms.bondOrderSum(atom) + container.getConnectedSingleElectronsCount(atom);
                int room = Atoms.usualValence(atom) - used - (awaitsDoubleBond(atom) ? 1 : 0);
                atom.setImplicitHydrogenCount(Atoms.isMetal(atom) ? 0 : Math.max(0, room));
            }
        }
    }

    private static boolean awaitsDoubleBond(IAtom atom) {
        for (IBond bond : atom.bonds()) {
            if (bond.getOrder() == IBond.Order.UNSET) {
                return atom.getAtomicNumber() != Elements.C || Atoms.charge(atom) == 0;
            }
        }
        return false;
    }

    /**
     * Gives each aromatic bond an order. Where that fails, a metal drawn on an aromatic nitrogen is taken to hold its
     * lone pair, as on pyridine, rather than to replace a hydrogen, as on pyrrole.
     */
    static void kekulize(IAtomContainer container) throws StructureException {
        if (tryKekulize(container)) {
            return;
        }
        Amendments datives = new Amendments();
        for (IBond bond : metalBonds(container)) {
            datives.dative(bond.getBegin().getIndex(), bond.getEnd().getIndex());
            container.removeBond(bond);
        }
        if (!tryKekulize(container)) {
            throw new StructureException("an aromatic ring cannot be drawn with alternating double bonds;"
                    + " an atom may lack its hydrogen, as in [nH], or its charge");
        }
        datives.applyTo(container);
    }

    private static List<IBond> metalBonds(IAtomContainer container) {
        List<IBond> bonds = new ArrayList<>();
        for (IAtom atom : container.atoms()) {
            if (atom.isAromatic() && atom.getAtomicNumber() == Elements.N && Atoms.charge(atom) == 0) {
                for (IBond bond : atom.bonds()) {
                    if (Atoms.isMetal(bond.getOther(atom))) {
                        bonds.add(bond);
                    }
                }
            }
        }
        return bonds;
    }

    /** Links between rings are hidden from CDK's matching, which would make them double to pair off two odd rings. */
    private static boolean tryKekulize(IAtomContainer container) {
        Cycles.markRingAtomsAndBonds(container);
        IAtomContainer rings = container.getBuilder().newAtomContainer();
        for (IAtom atom : container.atoms()) {
            IAtom copy = rings.newAtom(atom.getAtomicNumber(), Atoms.hydrogens(atom));
            copy.setFormalCharge(Atoms.charge(atom));
            copy.setIsAromatic(atom.isAromatic());
        }
        List<IBond> originals = new ArrayList<>();
        for (IBond bond : container.bonds()) {
            IAtom begin = rings.getAtom(bond.getBegin().getIndex());
            IAtom end = rings.getAtom(bond.getEnd().getIndex());
            if (bond.getOrder() == IBond.Order.SINGLE && !bond.isInRing()) {
                begin.setImplicitHydrogenCount(Atoms.hydrogens(begin) + 1);
                end.setImplicitHydrogenCount(Atoms.hydrogens(end) + 1);
            } else {
                rings.newBond(begin, end, bond.getOrder()).setIsAromatic(bond.isAromatic());
                originals.add(bond);
            }
        }
        try {
            Kekulization.kekulize(rings);
        } catch (CDKException e) {
            return false;
        }
        for (int index = 0; index < originals.size(); index++) {
            originals.get(index).setOrder(rings.getBond(index).getOrder());
        }
        return true;
    }
}
