package org.entrosol.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input, read once from start to end by one thread.
 *
 * <p>Opening it detects the format and the layout. Every method throws {@link RunException} if the input cannot be
 * read, and opening throws {@link UsageException} if the user must choose a column or has named one that is not there.
 */
public final class InputFile implements Closeable {
    private final String name;
    private final CountingStream source;
    private final InputStream unpacked;
    private final long size;
    private final Records records;

    private InputFile(String name, CountingStream source, InputStream unpacked, long size, Records records) {
        this.name = name;
        this.source = source;
        this.unpacked = unpacked;
        this.size = size;
        this.records = records;
    }

    /** Opens a file, a named pipe or a device. */
    public static InputFile open(Path path, ReadOptions options) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw ReadFailure.of(name, "it is a folder");
        }
        try {
            return open(Files.newInputStream(path), name, Files.isRegularFile(path) ? path : null, options);
        } catch (IOException e) {
            throw ReadFailure.of(name, e);
        }
    }

    /** Opens a stream, which is closed with this input. An extension on the name counts as a file's would. */
    public static InputFile open(InputStream in, String name, ReadOptions options) {
        try {
            return open(in, name, null, options);
        } catch (IOException e) {
            throw ReadFailure.of(name, e);
        }
    }

    private static InputFile open(InputStream stream, String name, @Nullable Path stored, ReadOptions options)
            throws IOException {
        CountingStream source = new CountingStream(stream);
        try {
            PushbackInputStream raw = Streams.withLookAhead(source);
            boolean packed = Streams.isGzip(Streams.signature(raw));
            PushbackInputStream in = Streams.unpack(raw);
            if (Streams.isZip(Streams.signature(in))) {
                return new InputFile(
                        name, source, in, -1, WorkbookRecords.open(packed ? null : stored, in, name, options));
            }
            long size = stored == null ? -1 : Files.size(stored);
            return new InputFile(name, source, in, size, TextDetector.detect(in, name, options));
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** Makes an input of exactly one record: a SMILES with any CXSMILES block and title, or a molblock. */
    public static InputFile ofStructure(String text, String name) {
        CountingStream none = new CountingStream(InputStream.nullInputStream());
        return new InputFile(name, none, none, -1, Argument.of(text, name));
    }

    public InputFormat format() {
        return records.description().format();
    }

    public String name() {
        return name;
    }

    /** Returns whether every record has the fields of {@link #columnNames()}, which are kept by default. */
    public boolean isTable() {
        return format().isTable();
    }

    /**
     * Returns the names of a table's columns, or those in a SMILES file's header; otherwise none. A column without a
     * name is called {@code column_1}, {@code column_2} and so on, by its place. Names may repeat.
     */
    public List<String> columnNames() {
        return records.description().columnNames();
    }

    /** Returns a line for each decision that the user might want otherwise, such as the choice of two columns. */
    public List<String> notes() {
        return records.description().notes();
    }

    /** Returns the next record, or null at the end. */
    public @Nullable RawRecord next() {
        try {
            return records.next();
        } catch (IOException e) {
            throw ReadFailure.of(name, e);
        }
    }

    /** Returns how many bytes of {@link #size()} have been read. Any thread may ask. */
    public long bytesRead() {
        return source.count();
    }

    /** Returns the size of the input as stored, or -1 for a stream or a workbook, whose progress is not known. */
    public long size() {
        return size;
    }

    @Override
    public void close() {
        try (unpacked) {
            records.close();
        } catch (IOException e) {
            throw ReadFailure.of(name, e);
        }
    }
}
