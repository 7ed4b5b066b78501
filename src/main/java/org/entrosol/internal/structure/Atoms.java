package org.entrosol.internal.structure;

import org.entrosol.internal.graph.Elements;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;

/** CDK's atom and bond properties as plain values; CDK leaves many of them null. */
final class Atoms {
    private Atoms() {}

    static int charge(IAtom atom) {
        return orZero(atom.getFormalCharge());
    }

    static void addCharge(IAtom atom, int change) {
        atom.setFormalCharge(charge(atom) + change);
    }

    static int hydrogens(IAtom atom) {
        return orZero(atom.getImplicitHydrogenCount());
    }

    static int massNumber(IAtom atom) {
        return orZero(atom.getMassNumber());
    }

    /** Returns a molblock's atom parity: 0 for none, 1 or 2 for a sense, 3 for either. */
    @SuppressWarnings("deprecation") // CDK's readers still put it nowhere else.
    static int parity(IAtom atom) {
        return orZero(atom.getStereoParity());
    }

    static boolean isMetal(IAtom atom) {
        return Elements.isMetal(atom.getAtomicNumber());
    }

    static int usualValence(IAtom atom) {
        return Elements.usualValence(atom.getAtomicNumber(), charge(atom));
    }

    /** Counts an aromatic bond whose order is still unset as single. */
    static int bondOrderSum(IAtom atom) {
        int sum = 0;
        for (IBond bond : atom.bonds()) {
            sum += Math.max(1, bond.getOrder().numeric());
        }
        return sum;
    }

    /** CDK has no dative order; it marks such a bond with an arrow, which here always starts at the donor. */
    static boolean isDative(IBond bond) {
        return bond.getDisplay() == IBond.Display.ArrowEnd;
    }

    static IBond.Order order(int order) {
        for (IBond.Order candidate : IBond.Order.values()) {
            if (candidate.numeric() == order) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("no bond has order " + order);
    }

    private static int orZero(@Nullable Integer value) {
        return value == null ? 0 : value;
    }
}
