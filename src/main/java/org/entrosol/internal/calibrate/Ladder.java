package org.entrosol.internal.calibrate;

import java.util.List;
import org.entrosol.internal.calibrate.Fit.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Ever freer corrections for one set of compounds: none, an offset, a slope, a few substructures, and then all features
 * under a falling ridge penalty. Each rung starts from the one below.
 */
final class Ladder {
    private static final int OFFSET_RUNG = 1;
    private static final int LINE_RUNG = 2;
    private static final int SUBSTRUCTURE_RUNG = 3;
    private static final int MOST_SUBSTRUCTURES = 12;
    private static final double[] PENALTIES = {10_000, 3000, 1000, 300, 100, 30, 10};

    /** With fewer compounds, no chemistry can be told from chance. */
    private static final int LEAST_FOR_CHEMISTRY = 30;

    private final List<Compound> compounds;
    private final Stepwise stepwise;
    private @Nullable Ridge ridge;
    private int rung = -1;

    Ladder(Property property, List<Compound> compounds) {
        this.compounds = compounds;
        stepwise = new Stepwise(property, compounds);
    }

    /** Returns how many rungs are worth trying on so many compounds. */
    static int height(int compounds) {
        return compounds < LEAST_FOR_CHEMISTRY ? LINE_RUNG + 1 : SUBSTRUCTURE_RUNG + 1 + PENALTIES.length;
    }

    /** Returns whether a rung only loosens the penalty of the one below. */
    static boolean loosensPenalty(int rung) {
        return rung > SUBSTRUCTURE_RUNG + 1;
    }

    /** Returns the correction of the next rung, with the model's own intervals. */
    Fit climb() {
        rung++;
        return Fit.of(kind(), solve(), compounds);
    }

    private Kind kind() {
        return switch (rung) {
            case 0 -> Kind.NONE;
            case OFFSET_RUNG -> Kind.OFFSET;
            case LINE_RUNG -> Kind.LINE;
            default -> Kind.CHEMISTRY;
        };
    }

    private double[] solve() {
        if (rung > SUBSTRUCTURE_RUNG) {
            if (ridge == null) {
                ridge = new Ridge(compounds, stepwise.weights(), stepwise.loss());
            }
            return ridge.solve(PENALTIES[rung - SUBSTRUCTURE_RUNG - 1]);
        }
        if (rung == SUBSTRUCTURE_RUNG) {
            stepwise.addSignificant(MOST_SUBSTRUCTURES);
        } else if (rung > 0) {
            stepwise.add(rung == OFFSET_RUNG ? Descriptor.CONSTANT : Descriptor.ESTIMATE);
        }
        return stepwise.weights();
    }
}
