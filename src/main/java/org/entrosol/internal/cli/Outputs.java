package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.write.OutputFile;
import org.entrosol.internal.write.OutputPlan;
import org.entrosol.internal.write.RowWriter;

/** The open outputs of one run. Its files are put in place together, and only when all are complete. */
final class Outputs implements AutoCloseable {
    private final Streams streams;
    private final List<Path> paths;
    private final List<OutputFile> files = new ArrayList<>();
    private final List<RowWriter> writers = new ArrayList<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();

    /** Opens every path before anything is written to one of them. */
    Outputs(Collection<Path> paths, Streams streams) {
        this.streams = streams;
        this.paths = List.copyOf(paths);
        try {
            for (Path path : paths) {
                OutputFile file = OutputFile.open(path, streams.out());
                files.add(file);
                closers.push(file::close);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    OutputFile file(Path path) {
        return files.get(paths.indexOf(path));
    }

    RowWriter writer(Path path, OutputPlan plan) {
        RowWriter writer = plan.open(file(path));
        writers.add(writer);
        closers.push(writer::close);
        return writer;
    }

    void commit() {
        List<String> warnings = new ArrayList<>();
        for (RowWriter writer : writers) {
            warnings.addAll(writer.finish());
        }
        for (OutputFile file : files) {
            file.finish();
        }
        for (OutputFile file : files) {
            file.commit();
        }
        for (String warning : warnings) {
            streams.tell(warning);
        }
    }

    /** A closed pipe ends a run quietly, but not one that then owes the user a file. */
    RunException explain(RunException failure) {
        for (OutputFile file : files) {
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
