package org.entrosol.internal.estimate;

import java.util.EnumMap;
import java.util.Map;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.estimate.MeasurementFlag.Outcome;

/** The measurements of one sample. Immutable. */
public final class Readings {
    public static final Readings NONE = new Readings(new EnumMap<>(Quantity.class), false);

    private final EnumMap<Quantity, Reading> readings;
    private final boolean stripped;

    private Readings(EnumMap<Quantity, Reading> readings, boolean stripped) {
        this.readings = readings;
        this.stripped = stripped;
    }

    public Readings with(Quantity quantity, Reading reading) {
        EnumMap<Quantity, Reading> more = new EnumMap<>(readings);
        more.put(quantity, reading);
        return new Readings(more, stripped);
    }

    /** Adds a measurement written as text. Blank text is no measurement. */
    public Readings with(Quantity quantity, String text) {
        return text.isBlank() ? this : with(quantity, ReadingParser.parse(quantity, text));
    }

    /** Returns these readings as they bear on a parent that lost its counter-ion or solvent. */
    Readings ofStrippedParent() {
        return readings.isEmpty() ? this : new Readings(readings, true);
    }

    /** Returns the measurement if there is one, else the estimate within any measured bound. */
    double orEstimate(Quantity quantity, double estimate) {
        Reading reading = readings.get(quantity);
        return reading == null || isOfAnotherForm(quantity) ? estimate : reading.applyTo(estimate);
    }

    /** Returns the exact measurement, or NaN. */
    public double exact(Quantity quantity) {
        return orEstimate(quantity, Double.NaN);
    }

    /** Returns the liquid's molar volume as measured or from a density, the liquid's before the solid's, or NaN. */
    double volume(double molarMass) {
        if (readings.isEmpty()) {
            return Double.NaN;
        }
        double density = orEstimate(Quantity.DENSITY, Cobble.LIQUID_PER_SOLID_DENSITY * exact(Quantity.SOLID_DENSITY));
        return orEstimate(Quantity.VM, molarMass / density);
    }

    void report(Remarks remarks) {
        if (readings.isEmpty()) {
            return;
        }
        for (Map.Entry<Quantity, Reading> entry : readings.entrySet()) {
            Quantity quantity = entry.getKey();
            Outcome outcome = outcome(quantity, entry.getValue());
            remarks.flag(new MeasurementFlag(outcome, quantity));
            if (outcome == Outcome.UNREADABLE) {
                remarks.note("the given " + quantity.key() + " was not used: "
                        + entry.getValue().problem());
            } else if (outcome == Outcome.UNUSED) {
                remarks.note("the given " + quantity.key() + " was not used: it is not that of the parent");
            }
        }
    }

    private Outcome outcome(Quantity quantity, Reading reading) {
        if (reading.kind() == Reading.Kind.UNUSABLE) {
            return Outcome.UNREADABLE;
        }
        if (isOfAnotherForm(quantity)) {
            return Outcome.UNUSED;
        }
        return reading.kind() == Reading.Kind.EXACT ? Outcome.MEASURED : Outcome.BOUNDED;
    }

    private boolean isOfAnotherForm(Quantity quantity) {
        return stripped && quantity.isOfBulk();
    }
}
