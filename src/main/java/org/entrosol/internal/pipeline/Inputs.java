package org.entrosol.internal.pipeline;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.entrosol.internal.read.InputFile;
import org.entrosol.internal.read.RawRecord;
import org.entrosol.internal.read.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of a run, read one after another.
 *
 * <p>Each is opened as it is added, so that a missing file stops the run before any output and all columns are known
 * for the header. Files after the first are then closed until their turn, as there may be thousands.
 */
public final class Inputs implements AutoCloseable {
    private static final int BATCH_RECORDS = 256;
    private static final int BATCH_BYTES = 256 * 1024;

    /** Records that follow each other in one input. */
    record Batch(Input input, long firstNumber, List<RawRecord> records) {}

    private final ReadOptions options;
    private final List<Input> inputs = new ArrayList<>();
    private final List<@Nullable InputFile> open = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int current;
    private long records;
    private long bytesOfEarlierInputs;
    private volatile long bytesRead;
    private @Nullable RuntimeException postponed;

    public Inputs(ReadOptions options) {
        this.options = options;
    }

    public void addFile(Path path) {
        add(InputFile.open(path, options), path);
        int index = inputs.size() - 1;
        if (index > 0 && Files.isRegularFile(path)) {
            close(index);
        }
    }

    public void addStream(InputStream stream, String name) {
        add(InputFile.open(stream, name, options), null);
    }

    /** Adds one structure, as typed on the command line. */
    public void addStructure(String structure, String name) {
        add(InputFile.ofStructure(structure, name), null);
    }

    public List<Input> list() {
        return List.copyOf(inputs);
    }

    /** Returns what the user should know about how the inputs were understood. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the share of the bytes read so far, or NaN if the size of an input is unknown. For any thread. */
    public double fractionRead() {
        long size = 0;
        for (Input input : inputs) {
            if (input.size() < 0) {
                return Double.NaN;
            }
            size += input.size();
        }
        return Math.min(1, bytesRead / (double) size);
    }

    @Override
    public void close() {
        for (int index = 0; index < open.size(); index++) {
            close(index);
        }
    }

    /** Returns the next batch, or null at the end. If reading fails, the records before that are returned first. */
    @Nullable
    Batch next() {
        if (postponed != null) {
            throw postponed;
        }
        while (current < inputs.size()) {
            Input input = inputs.get(current);
            List<RawRecord> batch = read(input);
            if (!batch.isEmpty()) {
                long firstNumber = records + 1;
                records += batch.size();
                return new Batch(input, firstNumber, batch);
            }
            if (postponed != null) {
                throw postponed;
            }
        }
        return null;
    }

    private List<RawRecord> read(Input input) {
        InputFile file = reopen(input);
        List<RawRecord> batch = new ArrayList<>(BATCH_RECORDS);
        try {
            for (int bytes = 0; batch.size() < BATCH_RECORDS && bytes < BATCH_BYTES; ) {
                RawRecord record = file.next();
                if (record == null) {
                    bytesOfEarlierInputs += Math.max(0, input.size());
                    close(current++);
                    return batch;
                }
                batch.add(record);
                bytes += record.size();
            }
            bytesRead = bytesOfEarlierInputs + file.bytesRead();
        } catch (RuntimeException e) {
            postponed = e;
        }
        return batch;
    }

    private InputFile reopen(Input input) {
        InputFile file = open.get(input.index());
        if (file == null) {
            file = InputFile.open(Objects.requireNonNull(input.path()), options);
            open.set(input.index(), file);
        }
        return file;
    }

    private void add(InputFile file, @Nullable Path path) {
        open.add(file);
        notes.addAll(file.notes());
        inputs.add(new Input(
                inputs.size(), file.name(), path, file.format(), file.isTable(), file.columnNames(), file.size()));
    }

    private void close(int index) {
        InputFile file = open.set(index, null);
        if (file != null) {
            file.close();
        }
    }
}
