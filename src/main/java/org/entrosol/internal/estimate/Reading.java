package org.entrosol.internal.estimate;

/**
 * One measurement: a value, a bound on it, or text that gives neither.
 *
 * @param value in the quantity's own unit; NaN if unusable
 * @param problem why it cannot be used, or nothing
 */
public record Reading(Kind kind, double value, String problem) {
    /** How a reading bears on the estimate. */
    public enum Kind {
        EXACT,
        AT_LEAST,
        AT_MOST,
        UNUSABLE
    }

    /** Returns an exact reading, which is unusable if no substance could have the value. */
    public static Reading of(Quantity quantity, double value) {
        return of(quantity, Kind.EXACT, value);
    }

    static Reading of(Quantity quantity, Kind kind, double value) {
        if (!quantity.isPossible(value)) {
            return unusable(("it is not a possible value in " + quantity.unit()).replaceFirst(" in $", ""));
        }
        return kind == Kind.EXACT || quantity.isEstimated()
                ? new Reading(kind, value, "")
                : unusable("it is only a bound");
    }

    static Reading unusable(String problem) {
        return new Reading(Kind.UNUSABLE, Double.NaN, problem);
    }

    /** Returns the value in force, given the estimate, which may be NaN. */
    double applyTo(double estimate) {
        return switch (kind) {
            case EXACT -> value;
            case AT_LEAST -> Math.max(estimate, value);
            case AT_MOST -> Math.min(estimate, value);
            case UNUSABLE -> estimate;
        };
    }
}
