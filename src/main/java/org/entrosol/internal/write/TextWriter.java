package org.entrosol.internal.write;

import java.util.List;
import org.entrosol.internal.pipeline.Row;

/** Text for people to read: a block for each row, with a blank line between two. */
final class TextWriter implements RowWriter {
    private final TextBlock block;
    private final KeptFields kept;
    private final OutputFile file;
    private boolean started;

    TextWriter(TextBlock block, KeptFields kept, OutputFile file) {
        this.block = block;
        this.kept = kept;
        this.file = file;
    }

    @Override
    public Runnable format(List<Row> rows) {
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            text.append('\n').append(block.of(row, kept.of(row)));
        }
        return () -> {
            if (!rows.isEmpty()) {
                file.write(text.substring(started ? 0 : 1));
                started = true;
            }
        };
    }
}
