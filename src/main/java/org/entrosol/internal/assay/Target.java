package org.entrosol.internal.assay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.calibrate.Property;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.core.Spelling;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.estimate.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One of our columns and the user's field that measures it.
 *
 * @param units those that the column's name implies
 * @param solubilityUnit of a bare number in the field; null unless the column is a solubility
 */
public record Target(
        Column<?> column,
        Units units,
        String field,
        @Nullable SolubilityUnit solubilityUnit) {
    private static final List<Column<?>> SOLUBILITIES = List.of(Columns.LOGS, Columns.LOGS_PH, Columns.LOGS_GSE);

    /** Errors in a concentration mean little until the logarithm is taken, so these are scored as log S. */
    private static final Map<Column<?>, SolubilityUnit> CONCENTRATIONS = Map.of(
            Columns.SOLUBILITY_UM, SolubilityUnit.MICROMOLAR, Columns.SOLUBILITY_MG_ML, SolubilityUnit.MG_PER_ML);

    private static final Map<Column<?>, Quantity> QUANTITIES = Map.of(
            Columns.MP, Quantity.MP,
            Columns.BP, Quantity.BP,
            Columns.VM, Quantity.VM,
            Columns.LOGP, Quantity.LOGP,
            Columns.S_GAS, Quantity.S_GAS);

    /** Properties of the sample as a whole, which a salt or solvate does not share with its parent. */
    private static final List<Column<?>> OF_BULK = List.of(
            Columns.MP,
            Columns.BP,
            Columns.VM,
            Columns.DS_FUS,
            Columns.DS_VAP,
            Columns.DS_FUS_YALKOWSKY,
            Columns.DE_VAP_MARCUS,
            Columns.DS_VAP_MARCUS);

    /** Reads one pair of {@code --observed}; {@code unit} is that of {@code --observed-unit}, if it was given. */
    public static Target of(String name, String field, @Nullable SolubilityUnit unit) {
        Column<?> named = find(name);
        if (!Number.class.isAssignableFrom(named.type())) {
            throw new UsageException("--observed: " + named.name() + " is not a number, so it cannot be scored");
        }
        Column<?> column = CONCENTRATIONS.containsKey(named) ? Columns.LOGS : named;
        if (SOLUBILITIES.contains(column)) {
            SolubilityUnit implied = CONCENTRATIONS.getOrDefault(named, SolubilityUnit.LOG_MOLAR);
            return new Target(column, Units.SI, field, unit == null ? implied : unit);
        }
        boolean calories = !name.equalsIgnoreCase(column.name()) && name.equalsIgnoreCase(column.name(Units.CAL));
        return new Target(column, calories ? Units.CAL : Units.SI, field, null);
    }

    public String name() {
        return column.name(units);
    }

    /** Returns the property that a calibration of this column fits, if there can be one. */
    public Optional<Property> property() {
        if (column == Columns.LOGS || column == Columns.LOGS_PH) {
            return Optional.of(Property.LOGS);
        }
        return column == Columns.MP ? Optional.of(Property.MP_C) : Optional.empty();
    }

    /** Returns the measurement that can replace the column, if there is one. */
    Optional<Quantity> quantity() {
        return Optional.ofNullable(QUANTITIES.get(column));
    }

    /** Returns the columns of the lower and upper end of the interval, or none. */
    List<Column<?>> interval() {
        if (column == Columns.LOGS) {
            return List.of(Columns.LOGS_LOW, Columns.LOGS_HIGH);
        }
        return column == Columns.MP ? List.of(Columns.MP_LOW, Columns.MP_HIGH) : List.of();
    }

    boolean isOfBulk() {
        return OF_BULK.contains(column);
    }

    boolean isTemperature() {
        return column == Columns.MP || column == Columns.BP;
    }

    /** Returns whether the fitted models, and so their domain, bear on the column. */
    boolean isFitted() {
        return column.group().equals(Columns.MP.group()) || column.group().equals(Columns.LOGS.group());
    }

    /** Returns the label and any unit, as in {@code Melting point (deg C)}. */
    String label() {
        String unit = column.unit(units);
        return column.label() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** Returns the unit of a bare number in the field. */
    String observedUnit() {
        return solubilityUnit == null ? column.unit(units) : solubilityUnit.label();
    }

    /** Prints a value or an error of this column, or a dash for NaN. */
    String format(double value) {
        return Double.isNaN(value) ? "-" : Decimals.fixed(value, isTemperature() ? 1 : 2);
    }

    String formatSigned(double value) {
        return (value > 0 ? "+" : "") + format(value);
    }

    private static Column<?> find(String name) {
        for (Map.Entry<Column<?>, Quantity> entry : QUANTITIES.entrySet()) {
            if (entry.getValue().key().equals(name.toLowerCase(Locale.ROOT))) {
                return entry.getKey();
            }
        }
        List<String> known = new ArrayList<>();
        Columns.all().forEach(column -> known.add(column.name()));
        return Columns.named(name)
                .orElseThrow(
                        () -> new UsageException("--observed takes our column and then your field, as in logs=Sol, "
                                + "but we have no column '" + name + "'" + Spelling.hint(name, known)));
    }
}
