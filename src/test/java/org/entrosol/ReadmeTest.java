package org.entrosol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static final Pattern SAMPLE = Pattern.compile("\\$ bin/entrosol (.*) \\| head -(\\d+)\\R([^`]*)```");

    @Test
    void theSampleOutputIsWhatItsCommandPrints() throws IOException {
        Matcher sample = SAMPLE.matcher(Files.readString(Path.of("README.md")));
        assertTrue(sample.find());
        String printed = Run.of(sample.group(1).split(" ")).out();
        assertEquals(
                printed.lines().limit(Long.parseLong(sample.group(2))).toList(),
                sample.group(3).lines().toList());
    }
}
