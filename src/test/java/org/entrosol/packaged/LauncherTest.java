package org.entrosol.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.entrosol.testing.Program;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: links, locales, pipes and the heap. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the Unix launcher")
class LauncherTest {
    private static final String FORMULAS = "./link screen --columns formula --no-output-header --quiet";

    private static Path folder;

    @BeforeAll
    static void install(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Path bin = Files.createDirectories(folder.resolve("an install/bin"));
        Path lib = Files.createDirectories(folder.resolve("an install/lib"));
        Files.copy(Path.of("bin/entrosol"), bin.resolve("entrosol"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(Path.of("target/entrosol-cli.jar"), lib.resolve("entrosol-cli.jar"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("an install/bin/entrosol"));
    }

    private static Run shell(String script) throws Exception {
        ProcessBuilder bash = new ProcessBuilder("bash", "-o", "pipefail", "-c", script);
        bash.environment().put("JAVA_HOME", Program.JAVA_HOME.toString());
        bash.environment().keySet().removeIf(name -> name.matches("JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS|_JAVA_OPTIONS"));
        return Program.run(bash, folder);
    }

    @Test
    void opensAnAccentedNameInThePlainLocale() throws Exception {
        String script = "name=$(printf 'caf\\303\\251.smi'); echo CCO > $name; LC_ALL=C " + FORMULAS + " $name";
        assertEquals(new Run(0, "C2H6O\n", ""), shell(script + " && rm $name"));
    }

    @Test
    void aClosedPipeEndsAnEndlessRunQuietly() throws Exception {
        assertEquals(new Run(0, "C2H6O\n", ""), shell(FORMULAS + " < <(yes CCO 2>/dev/null) | head -1"));
    }

    @Test
    void takesTheUsersHeapAndCollector() throws Exception {
        assertEquals(new Run(0, "CH4\n", ""), shell("echo C | JAVA_OPTS='-Xmx48m -XX:+UseG1GC' " + FORMULAS));
    }

    @Test
    void aStaleClassArchiveChangesNoOutput() throws Exception {
        String stale = "./link --version >/dev/null && touch -t 200001010000 'an install/lib/entrosol-cli.jar'";
        assertEquals(new Run(0, "CH4\n", ""), shell(stale + " && echo C | " + FORMULAS));
    }

    @Test
    void aWrongJavaHomeGetsOneLine() throws Exception {
        Run run = shell("JAVA_HOME=/no/such/java ./link --version");
        assertEquals(1, run.exitCode());
        assertTrue(run.err().matches("entrosol: JAVA_HOME .*\n"), run.err());
    }
}
