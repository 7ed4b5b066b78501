package org.entrosol.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.entrosol.testing.Program;
import org.entrosol.testing.Run;
import org.entrosol.testing.Screened;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The release, unpacked outside the checkout in a folder whose name has a space. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the Unix launcher")
class ArchiveTest {
    private static final String NAME = "entrosol-" + System.getProperty("entrosol.version");
    private static final long LARGEST_BYTES = 25_000_000;

    private static Path folder;
    private static Path home;
    private static String drugs;

    @BeforeAll
    static void unpack(@TempDir Path temporary) throws Exception {
        folder = Files.createDirectory(temporary.resolve("my tools"));
        home = folder.resolve(NAME);
        drugs = home.resolve("test-molecules/drugs.sdf").toString();
        String archive = Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString();
        assertEquals(
                0,
                Program.run(new ProcessBuilder("tar", "xzf", archive), folder).exitCode());
    }

    private static String entrosol(String... args) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/entrosol").toString()));
        command.addAll(List.of(args));
        ProcessBuilder launcher = new ProcessBuilder(command);
        launcher.environment().put("JAVA_HOME", Program.JAVA_HOME.toString());
        Run run = Program.run(launcher, folder);
        assertEquals(0, run.exitCode(), run.err());
        return run.out();
    }

    @ParameterizedTest
    @ValueSource(strings = {".zip", ".tar.gz"})
    void itIsSmall(String extension) throws IOException {
        assertTrue(Files.size(Path.of("target", NAME + extension)) < LARGEST_BYTES);
    }

    @Test
    void itScreensAndDrawsAReportWithNothingToBuild() throws Exception {
        assertFalse(Files.exists(home.resolve("pom.xml")));
        String csv = entrosol("screen", drugs, "--columns", "all", "--report", "the deck.html");
        assertEquals(Screened.rows(drugs, "--columns", "all"), Screened.parse(csv));
        assertTrue(Files.readString(folder.resolve("the deck.html")).contains("<svg"));
    }

    /** These commands load the libraries from which the build leaves parts out. */
    @Test
    void noLibraryLacksAPart() throws Exception {
        entrosol("screen", drugs, "-o", "drugs.xlsx");
        entrosol("screen", "drugs.xlsx", "--columns", "logs", "-o", "laid out.sdf");
        assertEquals(
                Screened.rows(drugs, "--columns", "formula"),
                Screened.rows(folder.resolve("laid out.sdf").toString(), "--columns", "formula"));
        assertEquals(Run.of("papers", "--format", "csv").out(), entrosol("papers", "--format", "csv"));
        entrosol("explain", "CCCCOC(=O)c1ccc(N)cc1", "-o", "why.html");
        assertTrue(Files.readString(folder.resolve("why.html")).contains("<path"));
    }

    @Test
    void itKnowsItsVersion() throws Exception {
        assertTrue(entrosol("--version").startsWith(NAME.replace('-', ' ')));
    }

    @Test
    void theShellCompletesAnOption() throws Exception {
        String script = """
                . "$1"
                COMP_LINE='entrosol screen --rej' COMP_WORDS=(entrosol screen --rej) COMP_CWORD=2
                _complete_entrosol
                echo "${COMPREPLY[@]}"
                """;
        String completion = home.resolve("completion/entrosol.bash").toString();
        Run run = Program.run(new ProcessBuilder("bash", "-c", script, "bash", completion), folder);
        assertEquals("--rejects", run.out().strip(), run.err());
    }

    @Test
    void theZipHoldsTheWindowsLauncherAndWhatTheLicencesAsk() throws IOException {
        try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            for (String wanted : List.of(
                    "bin/entrosol.cmd",
                    "licenses/THIRD-PARTY.txt",
                    "licenses/sources/cdk-core",
                    "licenses/sources/vecmath",
                    "docs/knime.md",
                    "NOTICE",
                    "README.md")) {
                assertTrue(names.stream().anyMatch(name -> name.startsWith(NAME + "/" + wanted)), wanted);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"entrosol-cli.jar", "entrosol-knime.jar"})
    void aJarNamesTheLicenceOfEveryClassThatIsNotOurs(String name) throws IOException {
        try (ZipFile jar = new ZipFile("target/" + name)) {
            byte[] licences =
                    jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes();
            List<String> listed = Pattern.compile("(?m)^\\S.* \\d+\\.[\\d.]+ {2,}(\\S+) {2,}")
                    .matcher(new String(licences, StandardCharsets.UTF_8))
                    .results()
                    .map(row -> row.group(1).replace('.', '/') + "/")
                    .toList();
            List<String> unlisted = jar.stream()
                    .map(entry -> entry.getName().replace("org/entrosol/shaded/", ""))
                    .filter(entry -> entry.endsWith(".class") && !entry.startsWith("org/entrosol/"))
                    .filter(entry -> listed.stream().noneMatch(entry::startsWith))
                    .toList();
            assertEquals(List.of(), unlisted);
        }
    }
}
