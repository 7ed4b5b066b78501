package org.entrosol.internal.read;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records of a text input: a splitter's chunks, numbered and paired with their decoder. */
final class TextRecords implements Records {
    private final InputFormat format;
    private final Origin origin;
    private final Splitter splitter;
    private final Decoder decoder;
    private final List<String> columnNames;
    private final List<String> notes;
    private long count;

    TextRecords(
            InputFormat format,
            Origin origin,
            Splitter splitter,
            Decoder decoder,
            List<String> columnNames,
            List<String> notes) {
        this.format = format;
        this.origin = origin;
        this.splitter = splitter;
        this.decoder = decoder;
        this.columnNames = columnNames;
        this.notes = notes;
    }

    static TextRecords ofMolblocks(InputFormat format, String name, LineScanner lines, ReadOptions options) {
        Origin origin = new Origin(name, Origin.Style.RECORD);
        return new TextRecords(format, origin, new SdSplitter(lines), new SdDecoder(options), List.of(), List.of());
    }

    Splitter splitter() {
        return splitter;
    }

    Decoder decoder() {
        return decoder;
    }

    @Override
    public InputFormat format() {
        return format;
    }

    @Override
    public List<String> columnNames() {
        return columnNames;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public @Nullable RawRecord next() throws IOException {
        Chunk chunk = splitter.next();
        return chunk == null ? null : new RawRecord(chunk, ++count, origin, decoder);
    }
}
