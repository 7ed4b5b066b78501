package org.entrosol.internal.ion;

import org.entrosol.internal.core.Flag;

/** What limits the values of an ion, a salt, a complex or a weak acid. */
public enum IonFlag implements Flag {
    ION_NOT_COVERED("An ion or complex has no value; the message says why."),
    ESTIMATED_R12("The oxy-anion's distance was estimated from radii, since the paper prints none."),
    POOR_FIT_ION("Cobble names this oxy-anion as one that does not fit his equation."),
    EXTRAPOLATED_ION("The ion lies outside the set that its paper tested."),
    REFERENCE_ION("The ion is itself the reference, so its entropy is the measured one that the paper cites."),
    ROUGH_COMPLEX("The entropy of a metal complex is rough: it may be 150 J/(mol K) out, and is high for chelates."),
    UNBALANCED_CHARGES("The charges of the salt do not add up to zero; its ions were summed as drawn."),
    HYDRATE("Water of crystallization was left out of the ion values."),
    BEYOND_DAVIES_RANGE("The ionic strength is above 0.5 mol/kg, where Davies's equation fails.");

    private final String meaning;

    IonFlag(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
