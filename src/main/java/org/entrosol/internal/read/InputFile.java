package org.entrosol.internal.read;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import org.entrosol.internal.core.RunException;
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

    private InputFile(String name, CountingStream source, long size, ReadOptions options) throws IOException {
        PushbackInputStream in = Streams.unpack(source);
        this.name = name;
        this.source = source;
        this.unpacked = in;
        this.size = size;
        this.records = detect(in, name, options);
    }

    /** Opens a file, a named pipe or a device. */
    public static InputFile open(Path path, ReadOptions options) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new RunException("cannot read " + Text.printable(name) + ": it is a folder");
        }
        try {
            long size = Files.isRegularFile(path) ? Files.size(path) : -1;
            return open(Files.newInputStream(path), name, size, options);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Opens a stream, which is closed with this input. An extension on the name counts as a file's would. */
    public static InputFile open(InputStream in, String name, ReadOptions options) {
        try {
            return open(in, name, -1, options);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    private static InputFile open(InputStream in, String name, long size, ReadOptions options) throws IOException {
        try {
            return new InputFile(name, new CountingStream(in), size, options);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static Records detect(PushbackInputStream in, String name, ReadOptions options) throws IOException {
        ForeignFormat foreign = ForeignFormat.ofSignature(Streams.signature(in));
        if (foreign != null) {
            throw foreign.refusal(name);
        }
        return new TextDetector(Streams.lines(in), name, options).detect();
    }

    static RunException failure(String name, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof EOFException) {
            reason = "the gzip data is truncated; copy or download the file again";
        } else if (cause instanceof ZipException) {
            reason = "the gzip data is damaged or truncated; copy or download the file again";
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        return new RunException(Text.printable("cannot read " + name + ": " + reason), cause);
    }

    public InputFormat format() {
        return records.format();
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
        return records.columnNames();
    }

    /** Returns a line for each decision that the user might want otherwise, such as the choice of two columns. */
    public List<String> notes() {
        return records.notes();
    }

    /** Returns the next record, or null at the end. */
    public @Nullable RawRecord next() {
        try {
            return records.next();
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Returns how many bytes of {@link #size()} have been read. Any thread may ask. */
    public long bytesRead() {
        return source.count();
    }

    /** Returns the size of the input as stored, or -1 for a stream. */
    public long size() {
        return size;
    }

    @Override
    public void close() {
        try (unpacked) {
            records.close();
        } catch (IOException e) {
            throw failure(name, e);
        }
    }
}
