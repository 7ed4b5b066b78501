package org.entrosol.internal.calibrate;

import java.util.Optional;
import org.entrosol.internal.estimate.Reading;

/** A measured value, or a bound on one that lay outside the assay's range. */
public record Observation(Relation relation, double value) {
    /** How the true value stands to the number. */
    public enum Relation {
        EXACT("=", 0),
        AT_LEAST(">", 1),
        AT_MOST("<", -1);

        private final String symbol;
        private final int side;

        Relation(String symbol, int side) {
            this.symbol = symbol;
            this.side = side;
        }

        public String symbol() {
            return symbol;
        }

        /** Returns 1 if the true value lies above the number, -1 if below, and 0 if it is the number. */
        public int side() {
            return side;
        }
    }

    public static Observation exact(double value) {
        return new Observation(Relation.EXACT, value);
    }

    /** Returns what a reading says, or nothing if it is unusable. */
    public static Optional<Observation> of(Reading reading) {
        return switch (reading.kind()) {
            case EXACT -> Optional.of(exact(reading.value()));
            case AT_LEAST -> Optional.of(new Observation(Relation.AT_LEAST, reading.value()));
            case AT_MOST -> Optional.of(new Observation(Relation.AT_MOST, reading.value()));
            case UNUSABLE -> Optional.empty();
        };
    }

    public boolean isBound() {
        return relation != Relation.EXACT;
    }

    /** Returns the estimate less the value, or 0 if the estimate obeys a bound. */
    public double error(double estimate) {
        return margin(estimate) > 0 ? 0 : estimate - value;
    }

    /** Returns whether some value of the interval agrees with this. */
    public boolean meets(double low, double high) {
        return (relation == Relation.AT_MOST || value <= high) && (relation == Relation.AT_LEAST || value >= low);
    }

    /** Returns how far an estimate lies on the allowed side of a bound; 0 for an exact value. */
    double margin(double estimate) {
        return relation.side * (estimate - value);
    }
}
