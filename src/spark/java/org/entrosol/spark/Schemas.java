package org.entrosol.spark;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.entrosol.Column;
import org.entrosol.Columns;

/** Our columns as Spark sees them. */
final class Schemas {
    private static final String PREFIX = "entrosol_";
    private static final Map<Class<?>, DataType> TYPES = Map.of(
            Double.class, DataTypes.DoubleType,
            Integer.class, DataTypes.IntegerType,
            Long.class, DataTypes.LongType,
            Boolean.class, DataTypes.BooleanType,
            String.class, DataTypes.StringType);

    private Schemas() {}

    /** Returns a field for each column, with the column's meaning as its comment. */
    static StructType of(List<Column<?>> columns) {
        StructType schema = new StructType();
        for (Column<?> column : columns) {
            schema =
                    schema.add(column.name(), Objects.requireNonNull(TYPES.get(column.type())), true, column.meaning());
        }
        return schema;
    }

    /** Returns the columns of a schema made by {@link #of}, which is how they travel to the executors. */
    static List<Column<?>> columns(StructType schema) {
        return Columns.select(String.join(",", schema.fieldNames()));
    }

    /** Returns our name for a column, prefixed until it differs from all of the user's in more than letter case. */
    static String freeName(String name, Collection<String> taken) {
        String free = name;
        while (taken.stream().anyMatch(free::equalsIgnoreCase)) {
            free = PREFIX + free;
        }
        return free;
    }
}
