package org.entrosol.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.map;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Measurements;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.estimate.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Adds typed estimates to a DataFrame, or offers them to SQL. Immutable.
 *
 * <pre>{@code
 * Dataset<Row> screened = EntrosolSpark.create().withMeasured("mp", "melting_point").transform(library, "smiles");
 * }</pre>
 *
 * <p>Values are in SI units, and null where they do not apply. A bad or null structure gives the
 * {@code status} {@code error} and a {@code message}; it never fails a task.
 */
public final class EntrosolSpark {
    private final Settings settings;
    private final @Nullable List<Column<?>> chosen;
    private final Map<Quantity, String> measured;

    private EntrosolSpark(Settings settings, @Nullable List<Column<?>> chosen, Map<Quantity, String> measured) {
        this.settings = settings;
        this.chosen = chosen;
        this.measured = measured;
    }

    /** {@return the default columns of the command line, for the neutral parent at 25 °C} */
    public static EntrosolSpark create() {
        return new EntrosolSpark(Settings.STANDARD, null, Map.of());
    }

    /**
     * {@return a copy that computes these columns alone}
     *
     * @param names columns or groups, as in {@code logs,counts}; {@code record} is left out, as no task knows it
     * @throws IllegalArgumentException if a name is unknown
     */
    public EntrosolSpark withColumns(String names) {
        return new EntrosolSpark(settings, Columns.select(names), measured);
    }

    /**
     * {@return a copy whose transform reads a measurement from a column}
     *
     * @param name what was measured, as {@link Measurements} names it
     * @param column holds numbers or text; null or blank where nothing was measured
     * @throws IllegalArgumentException if the name is unknown
     */
    public EntrosolSpark withMeasured(String name, String column) {
        Map<Quantity, String> more = new EnumMap<>(Quantity.class);
        more.putAll(measured);
        more.put(Quantity.named(name), column);
        return new EntrosolSpark(settings, chosen, more);
    }

    /**
     * {@return a copy that works at another temperature}
     *
     * @param temperature in °C
     */
    public EntrosolSpark withTemperatureCelsius(double temperature) {
        return with(new Settings(temperature, settings.ph(), settings.asDrawn(), settings.calibration()));
    }

    /**
     * {@return a copy whose default columns include <code>logs_ph</code>}
     *
     * @param ph from 0 to 14
     */
    public EntrosolSpark withPh(double ph) {
        return with(new Settings(settings.temperatureC(), ph, settings.asDrawn(), settings.calibration()));
    }

    /** {@return a copy that keeps counter-ions, solvents and charges} */
    public EntrosolSpark asDrawn() {
        return with(new Settings(settings.temperatureC(), settings.ph(), true, settings.calibration()));
    }

    /**
     * {@return a copy that applies a calibration}
     *
     * @param file written by {@code entrosol calibrate}; it is read now, on the driver, and sent with the tasks
     * @throws UncheckedIOException if the file is unreadable, damaged or from a newer release
     */
    public EntrosolSpark withCalibration(Path file) {
        // Loading it here puts the user's own file name in any refusal.
        Entrosol.builder().calibration(file).build();
        try {
            return with(
                    new Settings(settings.temperatureC(), settings.ph(), settings.asDrawn(), Files.readString(file)));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /**
     * {@return the frame's own columns, followed by ours}
     *
     * <p>One of ours whose name is taken gains the prefix {@code entrosol_}.
     *
     * @param frame any DataFrame
     * @param structureColumn the name of its column of SMILES strings or molblocks
     * @throws IllegalArgumentException if a setting is out of range
     */
    public Dataset<Row> transform(Dataset<Row> frame, String structureColumn) {
        List<Column<?>> columns = columnsBesideTable();
        List<org.apache.spark.sql.Column> pairs = new ArrayList<>();
        measured.forEach((quantity, column) -> pairs.addAll(List.of(lit(quantity.key()), text(column))));
        var estimate = new EstimateFunction(settings, columns)
                .ofStructureAndMeasurements()
                .apply(text(structureColumn), map(array(pairs)));

        List<String> taken = List.of(frame.columns());
        String struct = Schemas.freeName("estimate", taken);
        List<org.apache.spark.sql.Column> selected = new ArrayList<>(List.of(col("*")));
        for (Column<?> column : columns) {
            selected.add(col(struct).getField(column.name()).as(Schemas.freeName(column.name(), taken)));
        }
        return frame.withColumn(struct, estimate).select(array(selected)).drop(struct);
    }

    /**
     * Defines two SQL functions that return a struct of the columns: {@code NAME(structure)}, and
     * {@code NAME_measured(structure, map('mp', 135))}.
     *
     * @param spark the session that is to know them
     * @param name the first function's name, such as {@code entrosol}
     * @throws IllegalArgumentException if a setting is out of range
     */
    public void register(SparkSession spark, String name) {
        EstimateFunction function = new EstimateFunction(settings, columnsBesideTable());
        spark.udf().register(name, function.ofStructure());
        spark.udf().register(name + "_measured", function.ofStructureAndMeasurements());
    }

    Settings settings() {
        return settings;
    }

    Map<Quantity, String> measured() {
        return measured;
    }

    /** Returns the columns for records that bring none of their own. */
    List<Column<?>> columns() {
        List<Column<?>> columns = chosen;
        if (columns == null) {
            columns = Columns.select(Double.isNaN(settings.ph()) ? "default" : "default," + Columns.LOGS_PH.name());
        }
        if (columns.equals(List.of(Columns.RECORD))) {
            throw new UsageException("Spark does not number the records; choose other columns");
        }
        return columns.stream().filter(column -> column != Columns.RECORD).toList();
    }

    /** Returns the columns for a table, which by default already names and holds its structures. */
    List<Column<?>> columnsBesideTable() {
        return columns().stream()
                .filter(column -> chosen != null || (column != Columns.ID && column != Columns.INPUT_SMILES))
                .toList();
    }

    private EntrosolSpark with(Settings changed) {
        return new EntrosolSpark(changed, chosen, measured);
    }

    /** Quotes the name, in which Spark would take a dot for a nested field. */
    private static org.apache.spark.sql.Column text(String name) {
        return col("`" + name.replace("`", "``") + "`").cast(DataTypes.StringType);
    }

    private static org.apache.spark.sql.Column[] array(List<org.apache.spark.sql.Column> columns) {
        return columns.toArray(org.apache.spark.sql.Column[]::new);
    }
}
