package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.entrosol.internal.pipeline.Row;

/** Reduces rows to entries, for any format with fixed columns. */
final class EntryWriter implements RowWriter {
    private final List<OutputColumn> columns;
    private final KeptFields kept;
    private final boolean needsSdText;
    private final boolean needsFields;
    private final Encoder encoder;

    EntryWriter(
            List<OutputColumn> columns, KeptFields kept, boolean needsSdText, boolean needsFields, Encoder encoder) {
        this.columns = columns;
        this.kept = kept;
        this.needsSdText = needsSdText;
        this.needsFields = needsFields;
        this.encoder = encoder;
    }

    @Override
    public Runnable format(List<Row> rows) {
        List<Entry> entries = new ArrayList<>(rows.size());
        for (Row row : rows) {
            entries.add(entry(row));
        }
        return encoder.encode(entries);
    }

    @Override
    public List<String> finish() {
        return encoder.finish();
    }

    @Override
    public void close() {
        encoder.close();
    }

    private Entry entry(Row row) {
        String[] values = new String[columns.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = columns.get(i).text(row);
        }
        return new Entry(
                needsFields ? kept.of(row) : List.of(),
                Arrays.asList(values),
                needsSdText ? SdRecords.usersPart(row, kept) : "");
    }
}
