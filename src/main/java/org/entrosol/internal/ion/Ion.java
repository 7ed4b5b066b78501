package org.entrosol.internal.ion;

import java.util.function.ToDoubleFunction;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.standardize.Formula;
import org.jspecify.annotations.Nullable;

/** One connected component, with the method that would cover it. */
final class Ion {
    /** The methods, each with the one size that the user may give it. */
    enum Kind {
        MONATOMIC("--radius", IonInputs::radius),
        OXY_ANION("--r12", IonInputs::r12),
        BULKY("--vm", IonInputs::vm);

        private final String option;

        @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
        private final ToDoubleFunction<IonInputs> size;

        Kind(String option, ToDoubleFunction<IonInputs> size) {
            this.option = option;
            this.size = size;
        }

        String option() {
            return option;
        }

        double size(IonInputs inputs) {
            return size.applyAsDouble(inputs);
        }
    }

    private final Molecule molecule;
    private final @Nullable OxySkeleton oxySkeleton;
    private final String label;

    Ion(Molecule molecule) {
        this.molecule = molecule;
        oxySkeleton = OxySkeleton.of(molecule);
        label = labelOf(molecule);
    }

    /** Names a species in a message, as in {@code Fe(2+)} or {@code H4N(+)}. */
    static String labelOf(Molecule molecule) {
        int charge = molecule.netCharge();
        String size = Math.abs(charge) == 1 ? "" : Integer.toString(Math.abs(charge));
        return Formula.of(molecule) + (charge == 0 ? "" : "(" + size + (charge > 0 ? "+)" : "-)"));
    }

    String label() {
        return label;
    }

    int charge() {
        return molecule.netCharge();
    }

    double molarMass() {
        return molecule.molarMass();
    }

    Kind kind() {
        if (molecule.atomCount() == 1 && molecule.hydrogens(0) == 0) {
            return Kind.MONATOMIC;
        }
        return oxySkeleton == null ? Kind.BULKY : Kind.OXY_ANION;
    }

    boolean isNeutralAcid() {
        return oxySkeleton != null && charge() == 0;
    }

    /** Estimates the values, given the size that its {@link Kind} takes, or NaN. */
    IonValues estimate(double size, ToDoubleFunction<Molecule> fittedVolume) {
        if (oxySkeleton != null) {
            return OxyAnions.estimate(oxySkeleton, size);
        }
        if (kind() == Kind.MONATOMIC) {
            return MonatomicIons.estimate(molecule, size);
        }
        return Complexes.hasBoundMetal(molecule)
                ? Complexes.estimate(molecule, size, fittedVolume)
                : Carboxylates.estimate(molecule, size, fittedVolume);
    }
}
