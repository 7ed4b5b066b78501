package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.write.OutputFile;
import org.entrosol.internal.write.RowWriter;

/** The open outputs of one run. Its files are put in place together, and only when all are complete. */
final class Outputs implements AutoCloseable {
    private static final long SIGNAL_DELAY_MILLIS = 100;

    private final Streams streams;
    private final Map<Path, OutputFile> files = new LinkedHashMap<>();
    private final List<RowWriter> writers = new ArrayList<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();

    private Outputs(Streams streams) {
        this.streams = streams;
    }

    /** Opens every path, does the work, and commits the outputs unless it throws. Returns what the work returns. */
    static <T> T writeAll(Collection<Path> paths, Streams streams, Function<Outputs, T> work) {
        try (Outputs outputs = new Outputs(streams)) {
            try {
                for (Path path : paths) {
                    outputs.open(path);
                }
                T result = work.apply(outputs);
                outputs.commit();
                return result;
            } catch (RunException e) {
                throw outputs.explain(e);
            }
        }
    }

    /** Starts a writer on one of the paths. */
    RowWriter start(Path path, Function<OutputFile, RowWriter> starter) {
        RowWriter writer = starter.apply(Objects.requireNonNull(files.get(path)));
        writers.add(writer);
        closers.push(writer::close);
        return writer;
    }

    /**
     * Call this when a pipe has ended. Ctrl-C also stops the program that feeds the pipe, and Java may see the end of the
     * input a moment before the signal. Without a pause, part of the results could replace the old file.
     */
    void allowForSignal() {
        if (files.values().stream().anyMatch(OutputFile::isWholeOrNothing)) {
            try {
                Thread.sleep(SIGNAL_DELAY_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new RunException("the run was interrupted", e);
            }
        }
    }

    private void open(Path path) {
        if (!files.containsKey(path)) {
            OutputFile file = OutputFile.open(path, streams.out());
            files.put(path, file);
            closers.push(file::close);
        }
    }

    private void commit() {
        List<String> warnings = new ArrayList<>();
        for (RowWriter writer : writers) {
            warnings.addAll(writer.finish());
        }
        for (OutputFile file : files.values()) {
            file.finish();
        }
        for (OutputFile file : files.values()) {
            file.commit();
        }
        for (String warning : warnings) {
            streams.tell(warning);
        }
    }

    /** A closed pipe ends a run quietly, but not one that then owes the user a file. */
    private RunException explain(RunException failure) {
        for (OutputFile file : files.values()) {
            if (file.isWholeOrNothing() && Failures.isClosedPipe(failure)) {
                return new RunException("a pipe was closed before the end, so " + file.name() + " was not written");
            }
        }
        return failure;
    }

    @Override
    public void close() {
        if (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } finally {
                close();
            }
        }
    }
}
