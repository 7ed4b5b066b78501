package org.entrosol.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs another process to its end. */
public final class Program {
    public static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    private static final int PATIENCE_MINUTES = 5;

    private Program() {}

    /** Runs it in the given folder, where its output is kept too. */
    public static Run run(ProcessBuilder program, Path folder) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = program.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "it hangs: " + program.command());
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
