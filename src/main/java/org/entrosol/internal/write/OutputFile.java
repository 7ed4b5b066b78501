package org.entrosol.internal.write;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.entrosol.internal.core.RunException;
import org.jspecify.annotations.Nullable;

/**
 * An output that appears whole or not at all. Open it before the work, so that an unwritable path fails at once.
 *
 * <pre>{@code
 * try (OutputFile page = OutputFile.open(path, standardOutput)) {
 *     page.write(html);
 *     page.commit();
 * }
 * }</pre>
 *
 * <p>The bytes go to a temporary file that {@link #commit} renames; an older file keeps its permissions and any link to
 * it. Pipes and devices are written directly, and a name that ends in {@code .gz} is compressed. Every failure is a
 * {@link RunException} that names the output.
 */
public final class OutputFile implements AutoCloseable {
    private static final Path STANDARD_ERROR = Path.of("/dev/stderr");
    private static final int GZIP_BUFFER_BYTES = 64 * 1024;

    /** Compression runs on one thread. A low level keeps it from holding up the workers. */
    private static final int GZIP_LEVEL = 3;

    private record Replacement(Path temporary, Path target) {}

    private final String name;
    private final OutputStream destination;
    private final boolean owned;
    private final @Nullable Replacement replacement;
    private OutputStream stream;
    private boolean finished;

    private OutputFile(Path path, OutputStream destination, @Nullable Replacement replacement) {
        this.name = Destinations.name(path);
        this.destination = destination;
        this.owned = !Destinations.isStandardOutput(path) && !path.equals(STANDARD_ERROR);
        this.replacement = replacement;
        this.stream = destination;
    }

    /** Opens a file, a pipe or a device; {@code -} is standard output, which is never closed. */
    public static OutputFile open(Path path, OutputStream standardOutput) {
        if (Destinations.isStandardOutput(path)) {
            return new OutputFile(path, standardOutput, null);
        }
        if (path.equals(STANDARD_ERROR)) {
            // Opened anew, it would have a position of its own in a file, and our messages would overwrite it.
            return new OutputFile(path, new FileOutputStream(FileDescriptor.err), null);
        }
        OutputFile file;
        try {
            file = create(path, Destinations.follow(path));
        } catch (IOException e) {
            throw failure(path.toString(), e);
        }
        try {
            file.prepare();
            return file;
        } catch (IOException e) {
            file.close();
            throw file.failure(e);
        }
    }

    public String name() {
        return name;
    }

    /** Returns whether this is a file, of which nothing remains unless it is committed. */
    public boolean isWholeOrNothing() {
        return replacement != null;
    }

    /** Returns the unbuffered stream, which the caller must not close. Pass what it throws to {@link #failure}. */
    public OutputStream stream() {
        return stream;
    }

    /** Writes text as UTF-8. */
    public void write(CharSequence text) {
        write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    public void write(byte[] bytes) {
        try {
            stream.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes the last bytes. A run with several outputs finishes all of them before it commits any. */
    public void finish() {
        if (finished) {
            return;
        }
        try {
            if (owned) {
                stream.close();
            } else {
                stream.flush();
            }
            finished = true;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Finishes the output and puts it in place. */
    public void commit() {
        finish();
        if (replacement != null) {
            try {
                TemporaryFiles.rename(replacement.temporary(), replacement.target());
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    /** Returns the one-line failure for an exception from {@link #stream}. */
    public RunException failure(IOException cause) {
        return failure(name, cause);
    }

    /** Abandons the output unless it was committed. */
    @Override
    public void close() {
        try {
            if (owned) {
                destination.close();
            }
        } catch (IOException e) {
            throw failure(e);
        } finally {
            if (replacement != null) {
                TemporaryFiles.discard(replacement.temporary());
            }
        }
    }

    /** Returns a folder for data as large as the output: its own if it has one, as the system's may be in memory. */
    Path scratchFolder() {
        return replacement == null
                ? Path.of(System.getProperty("java.io.tmpdir"))
                : replacement.target().resolveSibling("");
    }

    static RunException failure(String name, IOException cause) {
        return new RunException("cannot write to " + name + ": " + reason(cause), cause);
    }

    private static OutputFile create(Path path, Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        }
        if (Destinations.isStream(target)) {
            return new OutputFile(path, Files.newOutputStream(target, StandardOpenOption.APPEND), null);
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new FileSystemException(path.toString(), null, "the file is read-only");
        }
        Path temporary = TemporaryFiles.beside(target);
        return new OutputFile(path, TemporaryFiles.create(temporary), new Replacement(temporary, target));
    }

    private void prepare() throws IOException {
        if (replacement != null) {
            copyPermissions(replacement.target(), replacement.temporary());
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
            stream = new FastGzip(destination);
        }
    }

    private static void copyPermissions(Path old, Path fresh) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        // Unlike exists, notExists is false for a name that cannot be used, which then fails here and not at the end.
        if (view == null || Files.notExists(old)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        PosixFileAttributes found = view.readAttributes();
        if (!wanted.permissions().equals(found.permissions())) {
            view.setPermissions(wanted.permissions());
        }
        try {
            view.setGroup(wanted.group());
            view.setOwner(wanted.owner());
        } catch (FileSystemException e) {
            // Only a member may set the group, and only root the owner. The file is then the user's own.
        }
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist or takes no files";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, GZIP_BUFFER_BYTES);
            def.setLevel(GZIP_LEVEL);
        }
    }
}
