package org.entrosol.internal.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.estimate.SolubilityClass;
import org.entrosol.internal.model.Ionization;
import org.entrosol.internal.model.LimitedBy;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.standardize.Species;

/** One side of a comparison. */
sealed interface Operand {
    /** Returns the value as it is printed, or nothing. */
    String text(Row row);

    /** One of our columns, in the units that its name states. */
    record Ours(Column<?> column, Units units) implements Operand {
        @Override
        public String text(Row row) {
            return row.text(column, units);
        }

        String name() {
            return column.name(units);
        }

        boolean isNumber() {
            return Number.class.isAssignableFrom(column.type());
        }

        /** Returns the values that the column can have, or none if they are not fixed. */
        List<String> words() {
            if (column.type() == Boolean.class) {
                return List.of("true", "false");
            }
            if (column == Columns.STATUS) {
                return List.of("ok", "error");
            }
            List<String> words = new ArrayList<>();
            for (Enum<?> constant : constants()) {
                words.add(constant.name().toLowerCase(Locale.ROOT));
            }
            return words;
        }

        private Enum<?>[] constants() {
            if (column == Columns.SOLUBILITY_CLASS) {
                return SolubilityClass.values();
            }
            if (column == Columns.IONIZATION) {
                return Ionization.values();
            }
            if (column == Columns.LIMITED_BY) {
                return LimitedBy.values();
            }
            return column == Columns.SPECIES ? Species.values() : new Enum<?>[0];
        }
    }

    /** One of the user's columns or fields. */
    record Theirs(String name) implements Operand {
        @Override
        public String text(Row row) {
            String value = MeasuredFields.valueOf(row.record(), name);
            return value == null ? "" : value.strip();
        }
    }

    /** A value in the expression itself. */
    record Literal(String value, boolean quoted) implements Operand {
        @Override
        public String text(Row row) {
            return value;
        }
    }
}
