package org.entrosol.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true | 2000 | 0.25 | [#####---------------] 25%  1000 records, 500/s, 6 s left",
                "true | 2000 | 0.01 | [--------------------] 1%  1000 records, 500/s, 3 min left",
                "true | 2000 | NaN | 1000 records, 500/s",
                "true | 100 | 0.25 | ''",
                "false | 2000 | 0.25 | ''"
            })
    void aLongRunOnATerminalDrawsALineAndErasesIt(boolean visible, long millis, double fraction, String line) {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress(new PrintStream(terminal), visible, () -> fraction, clock::get)) {
            clock.set(millis * 1_000_000);
            progress.update(1000);
            progress.update(1001);
        }
        String expected = line.isEmpty() ? "" : "\r" + line + "\r" + " ".repeat(line.length()) + "\r";
        assertEquals(expected, terminal.toString(StandardCharsets.UTF_8));
    }
}
