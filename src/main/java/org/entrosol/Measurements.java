package org.entrosol;

import java.util.OptionalDouble;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.estimate.Reading;
import org.entrosol.internal.estimate.Readings;

/**
 * Measured properties of one compound, which replace the estimates in all that follows from them. Immutable.
 *
 * <pre>{@code
 * Measurements.none().with("mp", 135).with("density", "1.40 g/mL")
 * }</pre>
 *
 * <p>The names are those of the command line's options. Their units are: {@code mp} and {@code bp}, °C; {@code vm},
 * cm³/mol; {@code density} and {@code solid-density}, g/cm³; {@code s-gas}, J/(mol K); {@code vapor-pressure}, Pa;
 * {@code r12} and {@code radius}, Å; and none for {@code logp}, {@code gamma}, {@code pka-acid} and {@code pka-base}. A
 * value that is unreadable or impossible is not used, and the estimate's flags and message say so.
 */
public final class Measurements {
    private static final Measurements NONE = new Measurements(Readings.NONE);

    private final Readings readings;

    private Measurements(Readings readings) {
        this.readings = readings;
    }

    /** {@return no measurements} */
    public static Measurements none() {
        return NONE;
    }

    /**
     * {@return these measurements and one more}
     *
     * @param name what was measured
     * @param value in the unit listed above
     * @throws IllegalArgumentException if the name is unknown
     */
    public Measurements with(String name, double value) {
        Quantity quantity = Quantity.named(name);
        return new Measurements(readings.with(quantity, Reading.of(quantity, value)));
    }

    /**
     * {@return these measurements and one more, or the same ones if the text is blank}
     *
     * @param name what was measured
     * @param text as a catalogue writes it, such as {@code 408 K}, {@code 134-136} or {@code >300}
     * @throws IllegalArgumentException if the name is unknown
     */
    public Measurements with(String name, String text) {
        return new Measurements(readings.with(Quantity.named(name), text));
    }

    /**
     * {@return the value in the unit listed above, or nothing if it is absent, unusable or only a bound}
     *
     * @param name what was measured
     * @throws IllegalArgumentException if the name is unknown
     */
    public OptionalDouble get(String name) {
        double value = readings.exact(Quantity.named(name));
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    Readings readings() {
        return readings;
    }
}
