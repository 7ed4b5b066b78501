package org.entrosol.internal.structure;

import org.entrosol.internal.graph.Elements;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Gives their charges to groups that were drawn without: nitro, N-oxide, azide, diazo, isocyanide, amine-borane and
 * carbon monoxide. A parser pads a neutral nitrogen's four bonds to five with a hydrogen that nobody meant, and the end
 * atom likewise, so those go.
 */
final class UnchargedGroups {
    private UnchargedGroups() {}

    static void repair(IAtomContainer container) {
        for (IAtom atom : container.atoms()) {
            int bonds = Atoms.bondOrderSum(atom);
            if (Atoms.charge(atom) != 0) {
                continue;
            }
            if (atom.getAtomicNumber() == Elements.O && bonds == 3) {
                repairCarbonyl(atom);
            } else if (atom.getAtomicNumber() == Elements.N && bonds == 5 && Atoms.hydrogens(atom) == 0) {
                repairFiveBonds(atom);
            } else if (atom.getAtomicNumber() == Elements.N && bonds + Atoms.hydrogens(atom) > 3 && bonds < 5) {
                repairFourBonds(atom, bonds);
            }
        }
    }

    private static void repairFiveBonds(IAtom nitrogen) {
        IBond bond = endBond(nitrogen, Elements.O, 2);
        if (bond == null) {
            bond = endBond(nitrogen, Elements.N, 3);
        }
        if (bond != null) {
            bond.setOrder(Atoms.order(bond.getOrder().numeric() - 1));
            Atoms.addCharge(nitrogen, 1);
            Atoms.addCharge(bond.getOther(nitrogen), -1);
        }
    }

    private static void repairFourBonds(IAtom nitrogen, int bonds) {
        for (IBond bond : nitrogen.bonds()) {
            IAtom other = bond.getOther(nitrogen);
            if (Atoms.isDative(bond)) {
                return;
            }
            if (Atoms.isMetal(other) || isCrowdedBoron(other)) {
                nitrogen.setImplicitHydrogenCount(4 - bonds);
                if (!Atoms.isMetal(other)) {
                    Atoms.addCharge(nitrogen, 1);
                    Atoms.addCharge(other, -1);
                }
                return;
            }
        }
        IBond bond = endBond(nitrogen, Elements.O, 1);
        if (bond == null && nitrogen.getBondCount() == 2) {
            bond = endBond(nitrogen, Elements.C, 3);
            bond = bond == null ? endBond(nitrogen, Elements.N, 2) : bond;
        }
        if (bond != null && bonds == 4) {
            separate(nitrogen, bond.getOther(nitrogen));
        }
    }

    private static void repairCarbonyl(IAtom oxygen) {
        IAtom carbon = oxygen.bonds().iterator().next().getOther(oxygen);
        int nonMetals = 0;
        for (IBond bond : carbon.bonds()) {
            nonMetals += Atoms.isMetal(bond.getOther(carbon)) ? 0 : 1;
        }
        if (oxygen.getBondCount() == 1 && carbon.getAtomicNumber() == Elements.C && nonMetals == 1) {
            separate(oxygen, carbon);
        }
    }

    private static boolean isCrowdedBoron(IAtom atom) {
        return atom.getAtomicNumber() == Elements.B
                && Atoms.charge(atom) == 0
                && Atoms.bondOrderSum(atom) + Atoms.hydrogens(atom) == 4;
    }

    private static void separate(IAtom cation, IAtom anion) {
        cation.setFormalCharge(1);
        cation.setImplicitHydrogenCount(0);
        anion.setFormalCharge(-1);
        anion.setImplicitHydrogenCount(0);
    }

    /** Returns the atom's bond of this order to an end atom of this element. */
    private static @Nullable IBond endBond(IAtom atom, int element, int order) {
        for (IBond bond : atom.bonds()) {
            IAtom end = bond.getOther(atom);
            if (bond.getOrder().numeric() == order && end.getAtomicNumber() == element && end.getBondCount() == 1) {
                return bond;
            }
        }
        return null;
    }
}
