package org.entrosol.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;

/** Runs of {@code screen} that must succeed. */
public final class Screen {
    private Screen() {}

    /** Returns the standard output for this standard input. */
    public static String screen(String input, String... arguments) {
        Run run = Run.withInput(
                input, Stream.concat(Stream.of("screen"), Stream.of(arguments)).toArray(String[]::new));
        assertEquals(0, run.exitCode(), run.err());
        return run.out();
    }
}
