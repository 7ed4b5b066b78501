package org.entrosol.internal.estimate;

import org.entrosol.internal.core.Flag;

/** Says what became of one measurement, as in {@code measured_mp} or {@code unreadable_density}. */
record MeasurementFlag(Outcome outcome, Quantity quantity) implements Flag {
    /** The first word of the code. */
    enum Outcome {
        MEASURED("stands in place of any estimate"),
        BOUNDED("is a bound, which the estimate was made to obey"),
        UNREADABLE("could not be used; the message says why"),
        UNUSED("was not used, as it is that of a salt or solvate and not of the parent");

        private final String consequence;

        Outcome(String consequence) {
            this.consequence = consequence;
        }

        boolean canBefall(Quantity quantity) {
            return (this != BOUNDED || quantity.isEstimated()) && (this != UNUSED || quantity.isOfBulk());
        }
    }

    @Override
    public String name() {
        return outcome.name() + "_" + quantity.name();
    }

    @Override
    public String meaning() {
        return "The given " + quantity.meaning() + " " + outcome.consequence + ".";
    }
}
