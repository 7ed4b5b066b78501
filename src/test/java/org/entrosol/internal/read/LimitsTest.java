package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.read;
import static org.entrosol.internal.read.Fixtures.sdRecord;
import static org.entrosol.internal.read.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final String TOO_LONG = "C".repeat(Chunk.MAX_BYTES + 1);

    @Test
    void readsARecordOfExactlyTheLimit() {
        List<InputRecord> records = read("a.smi", "CCO\nCCN\n" + TOO_LONG.substring(1) + "\r\nCCC\n");
        assertEquals(Chunk.MAX_BYTES, records.get(2).structure().length());
        assertEquals(4, records.size());
    }

    @Test
    void anOversizedLineCostsOneRowEvenAtTheTop() {
        InputFile input = Fixtures.open("a.smi", TOO_LONG + TOO_LONG + "\r\nCCO a\n" + TOO_LONG, ReadOptions.DETECT);
        RawRecord first = input.next();
        assertEquals(Chunk.OVERSIZED, first.decode().error());
        assertTrue(first.size() < 1000);
        RawRecord second = input.next();
        assertEquals(2L * TOO_LONG.length() + 2, second.offset());
        assertEquals("a.smi, line 2", second.decode().location());
        assertEquals("!", summary(read(input)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"$$$$\n", ""})
    void anOversizedSdRecordCostsOneRow(String delimiter) {
        String endless = molblock("big") + "> <NOTE>\n" + ("x".repeat(99) + "\n").repeat(Chunk.MAX_BYTES / 90);
        List<InputRecord> records = read("a.sdf", sdRecord("a") + endless + delimiter + sdRecord("b"));
        assertEquals("mol:a / !:big / mol:b", summary(records));
        assertEquals(Chunk.OVERSIZED, records.get(1).error());
    }

    @Test
    void anOversizedLineInAnSdRecordCostsOneRow() {
        String text = molblock("big") + "> <NOTE>\n" + TOO_LONG + "\n\n$$$$\n" + sdRecord("b");
        assertEquals("!:big / mol:b", summary(read("a.sdf", text)));
    }

    @Test
    void aQuoteStaysOpenNoFurtherThanTheLimit() {
        String row = "b," + "x".repeat(1 << 20) + "\n";
        List<InputRecord> records = read("a.csv", "id,smiles\na,CCO\n\"open,CCN\n" + row.repeat(11) + "c\",CCC\n");
        assertEquals(14, records.size());
        assertTrue(records.get(1).error().contains("never closed"));
    }
}
