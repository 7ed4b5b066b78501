package org.entrosol.spark;

import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.entrosol.Measurements;
import org.jspecify.annotations.Nullable;
import scala.collection.Map;
import scala.jdk.javaapi.CollectionConverters;

/** From a structure, and perhaps a map of measurements, to a struct of values. */
final class EstimateFunction implements UDF2<@Nullable String, @Nullable Map<String, ?>, Row> {
    private static final long serialVersionUID = 1L;

    private final Settings settings;
    private final StructType schema;
    private transient @Nullable Entrosol estimator;

    /** Builds the estimator at once, so that a faulty setting is refused on the driver. */
    EstimateFunction(Settings settings, List<Column<?>> columns) {
        this.settings = settings;
        this.schema = Schemas.of(columns);
        this.estimator = settings.estimator(columns);
    }

    UserDefinedFunction ofStructure() {
        UDF1<@Nullable String, Row> unmeasured = structure -> call(structure, null);
        return functions.udf(unmeasured, schema);
    }

    UserDefinedFunction ofStructureAndMeasurements() {
        return functions.udf(this, schema);
    }

    @Override
    public Row call(@Nullable String structure, @Nullable Map<String, ?> measured) {
        if (estimator == null) {
            estimator = settings.estimator(Schemas.columns(schema));
        }
        List<Column<?>> columns = estimator.columns();
        Measurements measurements = measurements(measured);
        if (structure == null) {
            return failure(columns, "the structure is missing");
        }
        try {
            Estimate estimate = estimator.estimate(structure, measurements);
            return row(columns, column -> estimate.get(column).orElse(null));
        } catch (RuntimeException | StackOverflowError e) {
            // Spark would retry the task and then give up the job, all for one molecule.
            return failure(columns, "entrosol itself failed (" + e.getClass().getSimpleName() + ")");
        }
    }

    /** An unknown name is a fault of the query, not of a row, so it is thrown. */
    private static Measurements measurements(@Nullable Map<String, ?> measured) {
        Measurements all = Measurements.none();
        if (measured != null) {
            for (var entry : CollectionConverters.asJava(measured).entrySet()) {
                Object value = entry.getValue();
                all = all.with(entry.getKey(), value == null ? "" : value.toString());
            }
        }
        return all;
    }

    private static Row failure(List<Column<?>> columns, String cause) {
        var values = java.util.Map.of(Columns.STATUS, "error", Columns.MESSAGE, cause);
        return row(columns, values::get);
    }

    private static Row row(List<Column<?>> columns, Function<Column<?>, @Nullable Object> valueOf) {
        @Nullable Object[] values = new Object[columns.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf.apply(columns.get(i));
        }
        return RowFactory.create(values);
    }
}
