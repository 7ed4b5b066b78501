package org.entrosol.internal.write;

import static org.entrosol.testing.Screen.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.entrosol.internal.cli.Main;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class SafeOutputTest {
    private static final String INPUT = "CCO\n";
    private static final String COLUMN = "--columns=formula";
    private static final String RESULT = "formula\nC2H6O\n";
    private static final String OLD = "old\n";

    @TempDir
    Path folder;

    @Test
    void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
        Path file = old("real.csv");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());
        screen(INPUT, COLUMN, "-o", link.toString());
        assertEquals(RESULT, Files.readString(file));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertEquals(List.of("link.csv", "real.csv"), names());
    }

    @Test
    void gzipGoesByTheName() throws IOException {
        Path file = folder.resolve("out.csv.gz");
        screen(INPUT, COLUMN, "-o", file.toString());
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertEquals(RESULT, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o", "--rejects", "--report"})
    void anInputIsNeverOverwrittenUnderAnyName(String option) throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), INPUT);
        Path soft = Files.createSymbolicLink(folder.resolve("soft.csv"), input);
        Path hard = Files.createLink(folder.resolve("hard.csv"), input);
        for (Path name : List.of(input, folder.resolve("./in.csv"), soft, hard)) {
            Run run = Run.of("screen", input.toString(), option, name.toString());
            assertEquals(2, run.exitCode());
            assertTrue(run.err().contains("is also an input"), run.err());
        }
        assertEquals(INPUT, Files.readString(input));
    }

    @Test
    void twoOutputsCannotMeetInAFileThatIsNotThereYet() throws IOException {
        Path file = folder.resolve("new.csv");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        Run run = Run.withInput(INPUT, "screen", "-o", file.toString(), "--rejects", link.toString());
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("-o and --rejects would both write"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"absent/out.csv", ".", "old.csv/out.csv"})
    void anUnwritableOutputStopsTheRunBeforeAnyResult(String name) throws IOException {
        old("old.csv");
        Run run =
                Run.withInput(INPUT, "screen", "--rejects", folder.resolve(name).toString());
        assertEquals(1, run.exitCode());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("entrosol: cannot write to " + folder), run.err());
        assertEquals(1, run.err().lines().count());
    }

    @Test
    void aTruncatedInputLeavesEveryOldFile() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(library(4000, 100));
        }
        Path input = Files.write(folder.resolve("in.smi.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 50));
        Path out = old("out.csv");
        Path rejects = old("rejects.csv");
        Run run = Run.of("screen", input.toString(), COLUMN, "-o", out.toString(), "--rejects", rejects.toString());
        assertEquals(1, run.exitCode());
        assertEquals(OLD + OLD, Files.readString(out) + Files.readString(rejects));
        assertEquals(List.of("in.smi.gz", "out.csv", "rejects.csv"), names());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "sdf", "jsonl", "xlsx", "text"})
    void aClosedPipeIsQuietAndAFullDiskIsNot(String format) {
        assertEquals(new Run(0, "", ""), runInto("Broken pipe", "--format=" + format));
        assertEquals(
                new Run(1, "", "entrosol: cannot write to standard output: no space left on device\n"),
                runInto("No space left on device", "--format=" + format));
    }

    @Test
    void aClosedPipeThatCostsAFileSaysSo() throws IOException {
        Run run = runInto("Broken pipe", "--rejects=" + folder.resolve("rejects.csv"));
        assertEquals(1, run.exitCode());
        assertTrue(run.err().contains("rejects.csv was not written"), run.err());
        assertEquals(List.of(), names());
    }

    @Test
    void pipesAndDevicesAreWrittenDirectly() throws Exception {
        assertEquals(RESULT, screen(INPUT, COLUMN, "-o", "/dev/stdout"));
        assertEquals("", screen(INPUT, COLUMN, "-o", "/dev/null", "--rejects", "/dev/null"));
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        CompletableFuture<String> run =
                CompletableFuture.supplyAsync(() -> screen(INPUT, COLUMN, "-o", pipe.toString()));
        try (InputStream in = new FileInputStream(pipe.toFile())) {
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            in.transferTo(read);
            assertEquals(RESULT, read.toString(StandardCharsets.UTF_8));
        }
        assertEquals("", run.get());
    }

    @Test
    void aSignalLeavesTheOldFileAndNothingElse() throws Exception {
        Path out = old("out.csv");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", classes, Main.class.getName(), "screen", "-o" + out)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            while (names().size() == 1) {
                in.write(library(100, 1000));
                in.flush();
            }
            // Unlike the process, its handle leaves the input open, so the run cannot finish first.
            process.toHandle().destroy();
            assertNotEquals(0, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
        assertEquals(OLD, Files.readString(out));
        assertEquals(List.of("out.csv"), names());
    }

    private static byte[] library(int records, int nameLength) {
        return IntStream.range(0, records)
                .mapToObj(i -> "CCO " + "x".repeat(nameLength) + i + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Runs with a standard output on which every write fails for the given reason. */
    private static Run runInto(String reason, String option) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(new String[] {"screen", option}, new ByteArrayInputStream(library(3, 1)), failing, err);
        return new Run(exitCode, "", err.toString(StandardCharsets.UTF_8));
    }

    private Path old(String name) throws IOException {
        return Files.writeString(folder.resolve(name), OLD);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
