package org.entrosol.internal.ion;

import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.equation.OxyAnion.Shape;
import org.jspecify.annotations.Nullable;

/** The numbers that went into one solute's equation, so that it can be shown. Lengths are in Å. */
public sealed interface IonWorking {
    /** Returns the formula and charge, as in {@code Fe(2+)}. */
    String label();

    /** H+, whose entropy is 0 by convention. */
    record Proton(String label) implements IonWorking {}

    /** A monatomic ion. */
    record Monatomic(String label, double molarMass, int charge, double radius) implements IonWorking {}

    /** An oxy-anion, with the ion that its next ionization leaves, if any. */
    record Oxy(
            String label,
            double molarMass,
            int charge,
            Shape shape,
            double r12,
            @Nullable Oxy next) implements IonWorking {}

    /** An undissociated acid; r12 is NaN if unknown. */
    record WeakAcid(String label, double molarMass, double r12) implements IonWorking {}

    /** A carboxylate and its reference ion, whose measured entropy is in e.u. */
    record Carboxylate(String label, Solute ion, String referenceName, double referenceEu, Solute reference)
            implements IonWorking {}

    /** A metal complex, each of whose donor atoms displaces one water. */
    record Complex(String label, Solute whole, int donors) implements IonWorking {}

    /** The arguments of Cobble's aqueous equation; the volume is in cm³/mol. */
    record Solute(Counts counts, double molarMass, double vm) {
        double entropy() {
            return Cobble.aqueous(counts, molarMass, vm);
        }
    }
}
