package org.entrosol.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Measurements;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.pipeline.Pipeline;
import org.entrosol.internal.read.FileRange;
import org.entrosol.internal.read.InputFile;
import org.entrosol.internal.read.InputRecord;
import org.entrosol.internal.read.RawRecord;
import org.entrosol.internal.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/** A task's work: reads one part with the readers of {@code screen}, and gives a row for each record. */
final class PartReader implements FlatMapFunction<Part, Row> {
    private static final long serialVersionUID = 1L;

    /** Each row starts with its file and offset. */
    private static final int PLACE_COLUMNS = 2;

    private final Settings settings;
    private final Map<Quantity, String> measured;
    private final StructType computed;
    private final KeptFields kept;
    private final @Nullable String structureColumn;
    private final @Nullable String idColumn;
    private final SerializableConfiguration hadoop;

    PartReader(
            EntrosolSpark entrosol,
            List<Column<?>> columns,
            KeptFields kept,
            ReadOptions options,
            SerializableConfiguration hadoop) {
        this.settings = entrosol.settings();
        this.measured = entrosol.measured();
        this.computed = Schemas.of(columns);
        this.kept = kept;
        this.structureColumn = options.structureColumn();
        this.idColumn = options.idColumn();
        this.hadoop = hadoop;
    }

    StructType schema() {
        StructType schema = new StructType()
                .add(Schemas.freeName("file", kept.names()), DataTypes.StringType, false)
                .add(Schemas.freeName("offset", kept.names()), DataTypes.LongType, false);
        for (String name : kept.names()) {
            schema = schema.add(name, DataTypes.StringType);
        }
        for (StructField field : computed.fields()) {
            schema = schema.add(Schemas.freeName(field.name(), kept.names()), field.dataType(), true, field.metadata());
        }
        return schema;
    }

    @Override
    public Iterator<Row> call(Part part) throws IOException {
        Entrosol estimator = settings.estimator(Schemas.columns(computed));
        MeasuredFields fields = new MeasuredFields(Measurements.none(), measured);
        Input input = part.input();
        return Stream.generate(open(part))
                .takeWhile(Objects::nonNull)
                .map(raw -> row(Objects.requireNonNull(raw), input, estimator, fields))
                .iterator();
    }

    private Supplier<@Nullable RawRecord> open(Part part) throws IOException {
        StoredFile file = part.file();
        ReadOptions options = new ReadOptions(null, structureColumn, idColumn, null, null);
        if (part.isWholeFile()) {
            InputFile whole = InputFile.open(file.open(0, hadoop.value()), file.name(), options);
            return closedWithTask(whole)::next;
        }
        FileRange range = FileRange.open(
                offset -> file.open(offset, hadoop.value()), file.name(), options, part.start(), part.end());
        return closedWithTask(range)::next;
    }

    private static <T extends Closeable> T closedWithTask(T input) {
        TaskCompletionListener closer = task -> {
            try {
                input.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        TaskContext.get().addTaskCompletionListener(closer);
        return input;
    }

    private Row row(RawRecord raw, Input input, Entrosol estimator, MeasuredFields fields) {
        InputRecord record = raw.decode();
        var estimated = Pipeline.estimate(estimator, fields, raw.number(), input, List.of(record))
                .get(0);
        int next = PLACE_COLUMNS + kept.names().size();
        @Nullable Object[] values = new Object[next + estimator.columns().size()];
        values[0] = input.name();
        values[1] = raw.offset();
        kept.copy(record, values, PLACE_COLUMNS);
        for (Column<?> column : estimator.columns()) {
            // Where screen falls back on the record's number, a task knows only its number within the part.
            values[next++] =
                    column == Columns.ID ? record.id() : estimated.get(column).orElse(null);
        }
        return RowFactory.create(values);
    }
}
