package org.entrosol;

import org.entrosol.internal.estimate.Evaluation;
import org.jspecify.annotations.Nullable;

/** All that defines a column but its type. The name is the stem and the suffix of the notation. */
record ColumnSpec(
        String group,
        boolean isDefault,
        String stem,
        Notation notation,
        String label,
        String meaning,
        String standardState,
        String source,
        Getter getter) {

    /** Computes the value. Null, NaN and an empty string all say that none applies. */
    interface Getter {
        @Nullable
        Object get(Evaluation evaluation);
    }

    @Nullable
    Object valueFor(Evaluation evaluation) {
        Object value = getter.get(evaluation);
        boolean absent = (value instanceof Double real && !Double.isFinite(real))
                || (value instanceof String text && text.isEmpty());
        return absent ? null : value;
    }
}
