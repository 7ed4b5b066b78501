package org.entrosol.internal.write;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.entrosol.internal.core.UsageException;

/** Finds where an output's path really leads, so that no output lands on an input or on another output. */
public final class Destinations {
    /** The name of standard output among the arguments. */
    public static final Path STANDARD_OUTPUT = Path.of("-");

    private static final Path STANDARD_OUTPUT_DEVICE = Path.of("/dev/stdout");
    private static final Path DISCARDING_DEVICE = Path.of("/dev/null");
    private static final int MOST_LINKS = 40;

    private Destinations() {}

    public static boolean isStandardOutput(Path path) {
        return path.equals(STANDARD_OUTPUT) || path.equals(STANDARD_OUTPUT_DEVICE);
    }

    /**
     * Throws a usage error if an output is an input or another output, under any name or link.
     *
     * @param outputs each path by the option that gave it
     */
    public static void requireSeparate(Map<String, Path> outputs, Collection<Path> inputs) {
        List<Map.Entry<String, Path>> earlier = new ArrayList<>();
        for (Map.Entry<String, Path> output : outputs.entrySet()) {
            Path path = device(output.getValue());
            for (Path input : inputs) {
                if (Files.isRegularFile(path) && isSame(path, input)) {
                    throw new UsageException(
                            name(output.getValue()) + " is also an input, which is never overwritten; write elsewhere");
                }
            }
            for (Map.Entry<String, Path> other : earlier) {
                if (collide(path, device(other.getValue()))) {
                    throw new UsageException(other.getKey() + " and " + output.getKey() + " would both write to "
                            + name(output.getValue()));
                }
            }
            earlier.add(output);
        }
    }

    static String name(Path path) {
        return isStandardOutput(path) ? "standard output" : path.toString();
    }

    /** Follows links, also one to a file that does not exist yet, but stops at an open descriptor. */
    static Path follow(Path path) throws IOException {
        Path current = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = current.getParent();
            if (folder != null) {
                current = folder.toRealPath().resolve(current.getFileName());
            }
            if (isDescriptor(current) || !Files.isSymbolicLink(current)) {
                return current;
            }
            current = current.resolveSibling(Files.readSymbolicLink(current));
        }
        throw new FileSystemException(path.toString(), null, "its links form a loop");
    }

    /** Returns whether a followed path is a pipe, a device or a descriptor, which a rename must not replace. */
    static boolean isStream(Path followed) {
        return isDescriptor(followed) || (Files.exists(followed) && !Files.isRegularFile(followed));
    }

    private static boolean isDescriptor(Path path) {
        Path folder = path.getParent();
        return folder != null && folder.endsWith("fd") && (folder.startsWith("/dev") || folder.startsWith("/proc"));
    }

    /** Several outputs may share a terminal or the null device, but not a file or standard output. */
    private static boolean collide(Path a, Path b) {
        boolean sharable = a.equals(DISCARDING_DEVICE) || (!a.equals(b) && Files.exists(a) && !Files.isRegularFile(a));
        return !sharable && isSame(a, b);
    }

    private static Path device(Path path) {
        return isStandardOutput(path) ? STANDARD_OUTPUT_DEVICE : path;
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return a.equals(b)
                    || (Files.exists(a) ? Files.isSameFile(a, b) : follow(a).equals(follow(b)));
        } catch (IOException e) {
            // One of them does not exist, or cannot be reached, which opening it will report.
            return false;
        }
    }
}
