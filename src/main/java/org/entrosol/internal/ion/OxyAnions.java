package org.entrosol.internal.ion;

import java.util.Comparator;
import org.entrosol.internal.equation.OxyAnion;
import org.entrosol.internal.equation.OxyAnion.Shape;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;
import org.entrosol.internal.ion.IonWorking.Oxy;
import org.jspecify.annotations.Nullable;

/** Oxy-anions, their acid ions and their weak acids, by Cobble I. */
final class OxyAnions {
    private static final String METHOD = "Cobble I";

    /** Dichromate is the paper's largest ion. */
    private static final int MOST_CENTRES_TESTED = 3;

    private OxyAnions() {}

    static IonValues estimate(OxySkeleton skeleton, double givenR12) {
        String label = Ion.labelOf(skeleton.molecule());
        boolean acid = skeleton.charge() == 0;
        if (acid && skeleton.isStrongAcid()) {
            return new IonValues().note(label + " is a strong acid, and Cobble I covers weak ones; draw it as ions");
        }
        double known = Double.isNaN(givenR12) ? OxyDistances.printed(skeleton) : givenR12;
        double r12 = Double.isNaN(known) ? OxyDistances.estimated(skeleton) : known;
        IonValues values = acid ? weakAcid(skeleton, r12) : anion(skeleton, r12);
        if (Double.isNaN(r12) && (acid || skeleton.shape(0) != null)) {
            return values.note("the distance r12 of " + label + " cannot be estimated; give --r12");
        }
        return values.flagIf(Double.isNaN(known) && !values.method().isEmpty(), IonFlag.ESTIMATED_R12);
    }

    private static IonValues weakAcid(OxySkeleton acid, double r12) {
        double molarMass = acid.molecule().molarMass();
        return IonValues.ofAcid(METHOD, OxyAnion.weakAcid(molarMass))
                .ionization(OxyAnion.firstIonization(r12))
                .working(new IonWorking.WeakAcid(Ion.labelOf(acid.molecule()), molarMass, r12))
                .flagIf(acid.centreCount() > MOST_CENTRES_TESTED, IonFlag.EXTRAPOLATED_ION);
    }

    private static IonValues anion(OxySkeleton ion, double r12) {
        Shape shape = ion.shape(0);
        if (shape == null) {
            return IonValues.uncovered("Cobble I has no shape class for " + Ion.labelOf(ion.molecule()));
        }
        if (Double.isNaN(r12)) {
            return new IonValues().flag(IonFlag.ION_NOT_COVERED);
        }
        boolean acidic = ion.acidHydrogens() > 0 && !ion.isHydroxide();
        Shape nextShape = acidic ? ion.shape(1) : null;
        Oxy next = nextShape == null ? null : working(lessProton(ion), nextShape, r12, null);
        Oxy working = working(ion.molecule(), shape, r12, next);
        IonValues values = IonValues.ofIon(METHOD, ion.charge(), entropy(working))
                .working(working)
                .flagIf(isPoorFit(ion), IonFlag.POOR_FIT_ION)
                .flagIf(shape.isExtrapolated() || ion.centreCount() > MOST_CENTRES_TESTED, IonFlag.EXTRAPOLATED_ION);
        if (next == null) {
            return acidic ? values.note("Cobble I has no shape class for what the next ionization leaves") : values;
        }
        return values.ionization(entropy(next) - entropy(working))
                .flagIf(next.shape().isExtrapolated(), IonFlag.EXTRAPOLATED_ION);
    }

    private static Oxy working(Molecule ion, Shape shape, double r12, @Nullable Oxy next) {
        return new Oxy(Ion.labelOf(ion), ion.molarMass(), ion.netCharge(), shape, r12, next);
    }

    private static double entropy(Oxy ion) {
        return OxyAnion.entropy(ion.molarMass(), ion.charge(), ion.shape(), ion.r12());
    }

    /** Of labelled hydrogens, the lightest leaves. */
    private static Molecule lessProton(OxySkeleton ion) {
        Molecule acid = ion.molecule();
        int site = ion.terminals()
                .filter(atom -> acid.hydrogens(atom) > 0)
                .boxed()
                .min(Comparator.comparingInt(atom -> acid.deuteriums(atom) + 2 * acid.tritiums(atom)))
                .orElseThrow();
        MoleculeBuilder base = acid.toBuilder();
        base.addHydrogens(site, -1);
        base.addCharge(site, -1);
        return base.build();
    }

    /** Returns whether this is iodate, hydrogen selenate or hydrogen chromate. */
    private static boolean isPoorFit(OxySkeleton ion) {
        return switch (ion.family()) {
            case "IOOO-1" -> true;
            case "SeOOOO-2", "CrOOOO-2" -> ion.charge() == -1;
            default -> false;
        };
    }
}
