package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.sdRecord;
import static org.entrosol.internal.read.Fixtures.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.entrosol.internal.cli.Main;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Pipes runaway records into a process whose heap is too small to hold them. */
class SmallHeapTest {
    private static final int BLOCK_BYTES = 1 << 20;

    static Stream<Arguments> theRecordsAroundARunawayAreEstimated() {
        String note = molblock("endless") + "> <NOTE>\n";
        return Stream.of(
                arguments("line", "CCO\n", "C", 200, "\nCCN\n", "limit of 10 MB"),
                arguments(
                        "SD record", sdRecord("a") + note, "x".repeat(63) + "\n", 200, sdRecord("b"), "limit of 10 MB"),
                arguments(
                        "quote",
                        "smiles,id\nCCO,a\nCCC,\"open\n",
                        " ".repeat(1023) + "\n",
                        200,
                        "CCN,b\n",
                        "never closed"),
                arguments(
                        "brackets",
                        "CCO\n" + "C(".repeat(20_000) + "C" + ")".repeat(20_000),
                        "",
                        0,
                        "\nCCN\n",
                        "1,000"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void theRecordsAroundARunawayAreEstimated(
            String kind, String before, String filler, int blocks, String after, String cause, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path output = folder.resolve("out.csv");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx128m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "screen",
                        "--quiet",
                        "--keep-fields",
                        "none",
                        "--columns",
                        "status,message")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(utf8(before));
            byte[] block = utf8(blocks == 0 ? "" : filler.repeat(BLOCK_BYTES / filler.length()));
            for (int i = 0; i < blocks; i++) {
                in.write(block);
            }
            in.write(utf8(after));
        }

        assertEquals(0, process.waitFor(), Files.readString(output));
        List<List<String>> rows = Screening.rows(Files.readString(output));
        assertEquals(
                List.of("ok", "error", "ok"),
                rows.stream().map(row -> row.get(0)).toList());
        assertTrue(rows.get(1).get(1).contains(cause), rows.get(1).get(1));
    }
}
