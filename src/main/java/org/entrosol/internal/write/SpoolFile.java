package org.entrosol.internal.write;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.read.Field;
import org.jspecify.annotations.Nullable;

/**
 * Batches of entries in the order they came. The first are held in memory and the rest in a file, which the system
 * removes however the process ends.
 */
final class SpoolFile implements AutoCloseable {
    private static final int MOST_BYTES_IN_MEMORY = 1 << 20;

    private final Path folder;
    private final List<byte[]> inMemory = new ArrayList<>();
    private long bytes;
    private long batchesOnDisk;
    private @Nullable SeekableByteChannel channel;

    SpoolFile(Path folder) {
        this.folder = folder;
    }

    /** Returns a batch in the form that {@link #append} takes. For any thread. */
    static byte[] pack(List<Entry> entries) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Entry entry : entries) {
            putCount(out, entry.fields().size());
            for (Field field : entry.fields()) {
                putText(out, field.name());
                putText(out, field.value());
            }
            putCount(out, entry.values().size());
            for (String value : entry.values()) {
                putText(out, value);
            }
            putText(out, entry.sdText());
        }
        return out.toByteArray();
    }

    void append(byte[] batch) {
        bytes += batch.length;
        if (bytes <= MOST_BYTES_IN_MEMORY) {
            inMemory.add(batch);
            return;
        }
        try {
            if (channel == null) {
                Path file = Files.createTempFile(folder, ".entrosol-", ".tmp");
                channel = Files.newByteChannel(
                        file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
            }
            ByteBuffer sized = ByteBuffer.allocate(Integer.BYTES + batch.length);
            sized.putInt(batch.length).put(batch).flip();
            while (sized.hasRemaining()) {
                channel.write(sized);
            }
            batchesOnDisk++;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void replay(Consumer<List<Entry>> reader) {
        for (byte[] batch : inMemory) {
            reader.accept(unpack(batch));
        }
        if (channel == null) {
            return;
        }
        try (DataInputStream in = new DataInputStream(Channels.newInputStream(channel.position(0)))) {
            for (long i = 0; i < batchesOnDisk; i++) {
                byte[] batch = new byte[in.readInt()];
                in.readFully(batch);
                reader.accept(unpack(batch));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private RunException failure(IOException cause) {
        return OutputFile.failure("a temporary file in " + folder, cause);
    }

    private static List<Entry> unpack(byte[] batch) {
        ByteBuffer in = ByteBuffer.wrap(batch);
        List<Entry> entries = new ArrayList<>();
        while (in.hasRemaining()) {
            List<Field> fields = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                fields.add(new Field(text(in), text(in)));
            }
            List<String> values = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                values.add(text(in));
            }
            entries.add(new Entry(fields, values, text(in)));
        }
        return entries;
    }

    private static void putCount(ByteArrayOutputStream out, int count) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
    }

    private static void putText(ByteArrayOutputStream out, String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        putCount(out, utf8.length);
        out.writeBytes(utf8);
    }

    private static String text(ByteBuffer in) {
        byte[] utf8 = new byte[in.getInt()];
        in.get(utf8);
        return new String(utf8, StandardCharsets.UTF_8);
    }
}
