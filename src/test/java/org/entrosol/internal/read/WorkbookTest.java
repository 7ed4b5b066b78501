package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.NO_HEADER;
import static org.entrosol.internal.read.Fixtures.gzip;
import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.read;
import static org.entrosol.internal.read.Fixtures.summary;
import static org.entrosol.internal.read.Fixtures.utf8;
import static org.entrosol.internal.read.Fixtures.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.entrosol.internal.core.RunException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            content.accept(workbook);
        }
        return out.toByteArray();
    }

    private static Worksheet sheet(Workbook workbook, String name, String... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    private static byte[] zip(String part, byte[] content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(content);
        }
        return out.toByteArray();
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(RunException.class, () -> read("a.xlsx", bytes)).getMessage();
    }

    @Test
    void readsTheFirstVisibleSheetWithStructures(@TempDir Path folder) throws IOException {
        byte[] bytes = workbook(book -> {
            sheet(book, "Read me", "Prices are per gram");
            sheet(book, "Old", "smiles", "CCC").setVisibilityState(VisibilityState.HIDDEN);
            sheet(book, "Stock", "Stock list", "", ",Name,SMILES", ",a,CCO,spare", "", ",b," + molblock(""));
            sheet(book, "More", "smiles", "CCS");
        });
        InputFile input = InputFile.open(Files.write(folder.resolve("a.xlsx"), bytes), ReadOptions.DETECT);
        assertEquals(List.of("column_1", "Name", "SMILES", "column_4"), input.columnNames());
        assertTrue(input.notes().get(0).contains("2 sheets hold structures; read only the first, Stock"));
        List<InputRecord> records = read(input);
        assertEquals("CCO:a / mol:b", summary(records));
        assertTrue(records.get(1).location().endsWith("a.xlsx, row 6"));
        assertEquals("CCO:a / mol:b", summary(read("-", gzip(bytes))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General         | 1234567890123       | 1234567890123
            General         | 0.30000000000000004 | 0.3
            General         | 1E-7                | 0.0000001
            General         | 1E+300              | 1E+300
            00000           | 42                  | 00042
            000             | 12345               | 12345
            '"CPD-"0000'    | 12                  | CPD-0012
            '####00\\-00-0' | 50782               | 50-78-2
            0.00            | 5                   | 5.00
            0.00            | 46.0684             | 46.0684
            '#,##0.0 "days"'| 1200                | 1200.0
            0.0%            | 0.98                | 98.0%
            0.00E+00        | 1200                | 1200
            dd/mm/yyyy      | 45323               | 2024-02-01
            m/d/yy h:mm     | 45323.5             | 2024-02-01 12:00:00
            h:mm            | 0.25                | 06:00:00
            [Red]0.0        | -3                  | -3.0
            """)
    void showsNumbersAsTheUserSeesThem(String format, BigDecimal number, String expected) throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = sheet(book, "a", "smiles,x", "CCO");
            sheet.value(1, 1, number);
            sheet.style(1, 1).format(format).set();
        });
        assertEquals(List.of("CCO", expected), values(read("a.xlsx", bytes).get(0)));
    }

    @Test
    void keepsTextAsText() throws IOException {
        byte[] bytes = workbook(book -> sheet(book, "a", "smiles,a,b,c", "CCO,007,x_x000D_y_x005F_x0041_")
                .value(1, 3, true));
        assertEquals(
                List.of("CCO", "007", "x\ry_x0041_", "TRUE"),
                values(read("a.xlsx", bytes).get(0)));
    }

    @Test
    void withoutAHeaderEmptyRowsHoldTheirPositions() throws IOException {
        byte[] bytes = workbook(book -> sheet(book, "a", "", "CCO", "", "CCN"));
        assertEquals(
                "! / CCO / ! / CCN", summary(read(InputFile.open(new ByteArrayInputStream(bytes), "-", NO_HEADER))));
    }

    @Test
    void anEmptySheetHasNoRecords() throws IOException {
        assertEquals(List.of(), read("a.xlsx", workbook(book -> sheet(book, "a"))));
    }

    @Test
    void damageGivesAMessageOrTheRightRecords() throws IOException {
        byte[] bytes = workbook(book -> sheet(book, "a", "smiles,id", "CCO,a"));
        assertTrue(refusal(Arrays.copyOf(bytes, bytes.length / 2)).contains("truncated or damaged"));
        Random random = new Random(4);
        for (int trial = 0; trial < 60; trial++) {
            byte[] damaged = bytes.clone();
            damaged[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertEquals("CCO:a", summary(read("a.xlsx", damaged)));
            } catch (RunException e) {
                assertTrue(e.getMessage().contains("a.xlsx") && e.getMessage().contains("; "), e.getMessage());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"library.sdf,archive", "content.xml,ods", "xl/workbook.bin,xlsb", "word/document.xml,word processor"})
    void namesOtherKindsOfZipFile(String part, String kind) throws IOException {
        assertTrue(refusal(zip(part, utf8("x"))).contains(kind));
    }

    @Test
    void refusesAFileOverTheLimit(@TempDir Path folder) throws IOException {
        Path path = Files.write(folder.resolve("a.xlsx"), workbook(book -> sheet(book, "a")));
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(WorkbookFile.MAX_BYTES + 1);
        }
        RunException e = assertThrows(RunException.class, () -> InputFile.open(path, ReadOptions.DETECT));
        assertTrue(e.getMessage().contains("at most 100 MB"));
    }

    @Test
    void refusesAFileThatUnpacksToTooMuch() throws IOException {
        byte[] bytes = zip("xl/worksheets/sheet1.xml", utf8("<a/>"));
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        int unpackedSizeField = directory + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSizeField, Integer.MAX_VALUE);
        assertTrue(refusal(bytes).contains("at most 1 GB"));
        assertTrue(refusal(zip("xl/sharedStrings.xml", new byte[2 * Chunk.MAX_BYTES]))
                .contains("limit of 10 MB"));
    }
}
