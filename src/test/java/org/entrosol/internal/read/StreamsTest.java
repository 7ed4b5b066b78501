package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.gzip;
import static org.entrosol.internal.read.Fixtures.read;
import static org.entrosol.internal.read.Fixtures.sdRecord;
import static org.entrosol.internal.read.Fixtures.summary;
import static org.entrosol.internal.read.Fixtures.trickle;
import static org.entrosol.internal.read.Fixtures.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.entrosol.internal.core.RunException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StreamsTest {
    private static final String NAME = "caf\u00E9ine \u2013 50 \u00B5M";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEachEncodingWithEachLineEnding(Charset encoding, boolean marked) {
        Map<String, String> expected = Map.of(
                "smiles;name\nCCO;" + NAME + "\n\nCCN;b\n", "CCO:" + NAME + " / CCN:b",
                sdRecord(NAME) + sdRecord(""), "mol:" + NAME + " / mol");
        for (String ending : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            expected.forEach((text, summary) -> {
                byte[] bytes = ((marked ? "\uFEFF" : "") + text.replace("\n", ending)).getBytes(encoding);
                assertEquals(summary, summary(read(InputFile.open(trickle(bytes), "-", ReadOptions.DETECT))));
            });
        }
    }

    @Test
    void keepsCharactersThatStraddleABlock() {
        String name = "\uD83D\uDE00".repeat(10_000) + "\uFFFD";
        assertEquals(
                name,
                read("a.smi", ("CCCO " + name).getBytes(StandardCharsets.UTF_16))
                        .get(0)
                        .id());
    }

    @Test
    void readsEveryGzipMemberFromASlowPipe() throws IOException {
        InputStream in = new SequenceInputStream(trickle(gzip(utf8("CCO a\n"))), trickle(gzip(utf8("CCN b\n"))));
        assertEquals("CCO:a / CCN:b", summary(read(InputFile.open(in, "-", ReadOptions.DETECT))));
    }

    @Test
    void findsGzipByContentAlone() throws IOException {
        assertEquals("CCO:a", summary(read("a.smi", gzip(gzip(utf8("CCO a\n"))))));
        assertEquals("CCO:a", summary(read("a.smi.gz", "CCO a\n")));
    }

    @Test
    void gzipThatIsCutAnywhereInAMemberStopsTheRun() throws IOException {
        byte[] member = gzip(utf8("CCO a\n"));
        byte[] two =
                ByteBuffer.allocate(2 * member.length).put(member).put(member).array();
        for (int length = 2; length < two.length; length++) {
            byte[] cut = Arrays.copyOf(two, length);
            if (length != member.length) {
                RunException e = assertThrows(RunException.class, () -> read("a.smi.gz", cut));
                assertTrue(e.getMessage().startsWith("cannot read a.smi.gz: the gzip data is truncated"));
            }
        }
    }

    static Stream<String> givesARecordWithoutWaitingForMoreInput() {
        return Stream.of("CCO a\nCCN b\n", "id,smiles\r\na,CCO\r\n", "smiles\nCCO\n", sdRecord("a"));
    }

    @ParameterizedTest
    @MethodSource
    void givesARecordWithoutWaitingForMoreInput(String text) {
        InputStream stalled = new BlockStream() {
            @Override
            public int read(byte[] target, int offset, int length) {
                throw new AssertionError("waited for input that was not needed");
            }
        };
        InputStream in = new SequenceInputStream(trickle(utf8(text)), stalled);
        assertEquals(1, InputFile.open(in, "-", ReadOptions.DETECT).next().number());
    }

    @Test
    void namesTheReasonWhyAFileCannotBeOpened(@TempDir Path folder) {
        assertTrue(failure(folder.resolve("gone.sdf")).endsWith("gone.sdf: no such file"));
        assertTrue(failure(folder).endsWith(": it is a folder"));
    }

    private static String failure(Path path) {
        return assertThrows(RunException.class, () -> InputFile.open(path, ReadOptions.DETECT))
                .getMessage();
    }

    @Test
    void reportsProgressInStoredBytes(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.smi.gz"), gzip(utf8("CCO\n".repeat(1000))));
        InputFile input = InputFile.open(file, ReadOptions.DETECT);
        assertEquals(1000, read(input).size());
        assertEquals(Files.size(file), input.size());
        assertEquals(Files.size(file), input.bytesRead());
    }
}
