package org.entrosol.internal.write;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The unfinished files of this process, which Ctrl-C or a kill removes.
 *
 * <p>The run goes on while Java shuts down, so from then on no file may be created or put in place.
 */
final class TemporaryFiles {
    private static final Set<Path> UNFINISHED = new HashSet<>();
    private static boolean hooked;
    private static boolean stopping;

    private TemporaryFiles() {}

    /** Returns a new hidden name in the target's folder, from where a rename is atomic. */
    static Path beside(Path target) {
        String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return target.resolveSibling(".entrosol-" + random + ".tmp");
    }

    static synchronized OutputStream create(Path file) throws IOException {
        if (!hooked) {
            hooked = true;
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::discardAll));
            } catch (IllegalStateException e) {
                stopping = true;
            }
        }
        requireRunning();
        OutputStream stream = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        UNFINISHED.add(file);
        return stream;
    }

    static synchronized void rename(Path file, Path target) throws IOException {
        requireRunning();
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        UNFINISHED.remove(file);
    }

    /** Deletes a file unless it has been renamed. One that is still in use gets another try at exit. */
    static synchronized void discard(Path file) {
        if (UNFINISHED.contains(file) && file.toFile().delete()) {
            UNFINISHED.remove(file);
        }
    }

    private static synchronized void discardAll() {
        stopping = true;
        for (Path file : Set.copyOf(UNFINISHED)) {
            discard(file);
        }
    }

    private static void requireRunning() throws IOException {
        if (stopping) {
            throw new InterruptedIOException("the run was interrupted");
        }
    }
}
