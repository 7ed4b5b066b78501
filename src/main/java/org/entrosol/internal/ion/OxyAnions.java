package org.entrosol.internal.ion;

import org.entrosol.internal.equation.OxyAnion;
import org.entrosol.internal.equation.OxyAnion.Shape;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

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
        return IonValues.ofAcid(METHOD, OxyAnion.weakAcid(acid.molecule().molarMass()))
                .ionization(OxyAnion.firstIonization(r12))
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
        double entropy = OxyAnion.entropy(ion.molecule().molarMass(), ion.charge(), shape, r12);
        IonValues values = IonValues.ofIon(METHOD, ion.charge(), entropy)
                .flagIf(isPoorFit(ion), IonFlag.POOR_FIT_ION)
                .flagIf(shape.isExtrapolated() || ion.centreCount() > MOST_CENTRES_TESTED, IonFlag.EXTRAPOLATED_ION);
        if (ion.acidHydrogens() == 0 || ion.isHydroxide()) {
            return values;
        }
        Shape next = ion.shape(1);
        return next == null
                ? values.note("Cobble I has no shape class for what the next ionization leaves")
                : values.ionization(OxyAnion.entropy(massLessProton(ion), ion.charge() - 1, next, r12) - entropy)
                        .flagIf(next.isExtrapolated(), IonFlag.EXTRAPOLATED_ION);
    }

    /** Of labelled hydrogens, the lightest leaves. */
    private static double massLessProton(OxySkeleton ion) {
        Molecule molecule = ion.molecule();
        return ion.terminals()
                .filter(atom -> molecule.hydrogens(atom) > 0)
                .mapToDouble(atom -> {
                    MoleculeBuilder base = molecule.toBuilder();
                    base.addHydrogens(atom, -1);
                    return base.build().molarMass();
                })
                .max()
                .orElseThrow();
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
