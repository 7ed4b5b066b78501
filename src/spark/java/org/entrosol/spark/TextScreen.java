package org.entrosol.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.entrosol.Column;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.MeasuredFields;
import org.entrosol.internal.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Plans the tasks that screen SMILES, SD, CSV and TSV files.
 *
 * @param keepFields null to keep the columns of tables and no other field
 */
record TextScreen(
        EntrosolSpark entrosol,
        ReadOptions options,
        @Nullable List<String> keepFields) {
    /** Below this, starting a task costs more than sharing the work saves. */
    private static final long SMALLEST_PART_BYTES = 1 << 20;

    Dataset<Row> run(SparkSession spark, List<StoredFile> files) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Configuration hadoop = context.hadoopConfiguration();
        long partBytes = partBytes(spark, files);
        List<Part> parts = new ArrayList<>();
        for (StoredFile file : files) {
            parts.addAll(Part.divide(file, options, partBytes, hadoop));
        }
        List<Input> inputs = parts.stream().map(Part::input).distinct().toList();
        boolean keepsTables = keepFields == null && inputs.stream().allMatch(Input::isTable);
        List<Column<?>> columns = keepsTables ? entrosol.columnsBesideTable() : entrosol.columns();

        // Whatever every task would refuse is refused here, once.
        entrosol.settings().estimator(columns);
        entrosol.measured().values().forEach(field -> MeasuredFields.requireField("--measured", field, inputs));

        PartReader reader =
                new PartReader(entrosol, columns, kept(inputs), options, new SerializableConfiguration(hadoop));
        return spark.createDataFrame(context.parallelize(parts, parts.size()).flatMap(reader), reader.schema());
    }

    private KeptFields kept(List<Input> inputs) {
        if (List.of("all").equals(keepFields)) {
            throw new UsageException("--keep-fields all would take a pass over the whole library; name the fields");
        }
        if (List.of("none").equals(keepFields)) {
            return new KeptFields(List.of());
        }
        if (keepFields == null) {
            return new KeptFields(inputs.stream()
                    .filter(Input::isTable)
                    .map(Input::columnNames)
                    .toList());
        }
        keepFields.forEach(field -> MeasuredFields.requireField("--keep-fields", field, inputs));
        return new KeptFields(List.of(keepFields));
    }

    /** Follows Spark's own readers: a share for each core, up to {@code spark.sql.files.maxPartitionBytes}. */
    private static long partBytes(SparkSession spark, List<StoredFile> files) {
        long largest = JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.maxPartitionBytes"));
        long total = files.stream().mapToLong(StoredFile::size).sum();
        long share = total / spark.sparkContext().defaultParallelism() + 1;
        return Math.max(1, Math.min(largest, Math.max(SMALLEST_PART_BYTES, share)));
    }
}
