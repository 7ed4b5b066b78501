package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.gzip;
import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.read;
import static org.entrosol.internal.read.Fixtures.sdRecord;
import static org.entrosol.internal.read.Fixtures.summary;
import static org.entrosol.internal.read.Fixtures.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FileRangeTest {
    static Stream<Arguments> rangesThatTouchGiveEachRecordOnce() {
        StringBuilder sd = new StringBuilder();
        StringBuilder smiles = new StringBuilder("\uFEFFMy deck\nID\tSMILES\n");
        for (int i = 0; i < 20; i++) {
            sd.append(sdRecord("a" + i) + molblock("b" + i) + molblock("") + "> <PRICE>\n$$$$\n\n$$$$\n");
            smiles.append(("m" + i + "\tCCO\n\n# comment\n").repeat(30));
        }
        return Stream.of("\n", "\r\n", "\r")
                .flatMap(ending -> Stream.of(
                        Arguments.of("a.sdf", sd.toString().replace("\n", ending)),
                        Arguments.of("a.smi", smiles.toString().replace("\n", ending))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource
    void rangesThatTouchGiveEachRecordOnce(String name, String text) {
        byte[] bytes = utf8(text);
        for (int step : new int[] {97, 4099, bytes.length}) {
            List<InputRecord> records = new ArrayList<>();
            for (int start = 0; start < bytes.length; start += step) {
                records.addAll(range(bytes, name, start, start + step));
            }
            assertEquals(summary(read(name, bytes)), summary(records));
        }
    }

    @Test
    void aRecordBelongsToTheRangeOfItsFirstByte() {
        byte[] bytes = utf8("CCO a\nCCN b\n");
        assertEquals("CCO:a", summary(range(bytes, "a.smi", 0, 6)));
        assertEquals("a.smi, byte 6", range(bytes, "a.smi", 6, 7).get(0).location());
        assertEquals("", summary(range(bytes, "a.smi", 7, 12)));
    }

    @Test
    void onlyPlainTextCanBeSplit() throws IOException {
        assertTrue(FileRange.canSplit(source(utf8("CCO\n"))));
        assertFalse(FileRange.canSplit(source(gzip(utf8("CCO\n")))));
        assertFalse(FileRange.canSplit(source("CCO\n".getBytes(StandardCharsets.UTF_16LE))));
    }

    private static FileRange.Source source(byte[] bytes) {
        return offset -> new ByteArrayInputStream(bytes, (int) offset, bytes.length);
    }

    private static List<InputRecord> range(byte[] bytes, String name, long start, long end) {
        List<InputRecord> records = new ArrayList<>();
        try (FileRange range = FileRange.open(source(bytes), name, ReadOptions.DETECT, start, end)) {
            for (RawRecord raw = range.next(); raw != null; raw = range.next()) {
                records.add(raw.decode());
            }
        }
        return records;
    }
}
