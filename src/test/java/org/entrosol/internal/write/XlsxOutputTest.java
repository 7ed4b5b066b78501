package org.entrosol.internal.write;

import static org.entrosol.testing.Screen.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.entrosol.internal.core.RunException;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxOutputTest {
    private Path book;

    @BeforeEach
    void nameTheBook(@TempDir Path folder) {
        book = folder.resolve("out.xlsx");
    }

    @ParameterizedTest
    @CsvSource({
        "12, NUMBER",
        "-2.50, NUMBER",
        "0.0001, NUMBER",
        "007, STRING",
        "1E5, STRING",
        "+5, STRING",
        "-0, STRING",
        "123456789012, STRING",
        "0.12345678901234567, STRING",
        "=1+1, STRING",
        "true, STRING"
    })
    void aKeptCellIsANumberOnlyIfItStillReadsTheSame(String text, CellType type) throws IOException {
        screen("smiles,x\nCCO," + text + "\n", "--columns=rings", "-o", book.toString());
        Cell cell = rows().get(1).getCell(1);
        assertEquals(type, cell.getType());
        assertEquals(text, cell.getRawValue());
    }

    @Test
    void ourCellsAreTypedAndTheHeaderIsFrozenAcrossBatches() throws IOException {
        screen("CCO 12\n".repeat(600), "--columns=record,id,in_domain,logs", "-o", book.toString());
        List<Row> rows = rows();
        assertEquals(601, rows.size());
        for (int i = 1; i < rows.size(); i++) {
            assertEquals(i, rows.get(i).getCell(0).asNumber().intValue());
        }
        assertEquals(
                List.of(CellType.NUMBER, CellType.STRING, CellType.BOOLEAN, CellType.NUMBER),
                rows.get(600).stream().map(Cell::getType).toList());
        try (ZipFile zip = new ZipFile(book.toFile())) {
            byte[] sheet =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
            assertTrue(new String(sheet, StandardCharsets.UTF_8).matches("(?s).*ySplit=\"1\"[^>]*state=\"frozen\".*"));
        }
    }

    @Test
    void anEmptyTableIsItsHeader() throws IOException {
        screen("name,smiles\n", "--columns=logs", "--input-format=csv", "-o", book.toString());
        assertEquals(List.of(3), rows().stream().map(Row::getCellCount).toList());
    }

    @Test
    void textTooLongForACellIsCutWithAWarning() throws IOException {
        String table = "smiles,x\nCCO," + "x".repeat(40_000) + "\n";
        Run run = Run.withInput(table, "screen", "--quiet", "-o", book.toString());
        assertEquals(32_767, rows().get(1).getCell(1).asString().length());
        assertTrue(run.err().contains("was cut"), run.err());
    }

    @Test
    void aRowTooManyLeavesTheOldFile() throws IOException {
        Files.writeString(book, "old");
        Entry entry = new Entry(List.of(), List.of(), "");
        Header header = new Header(List.of("x"), List.of(), new Naming(null, OutputFormat.XLSX));
        try (OutputFile file = OutputFile.open(book, OutputStream.nullOutputStream())) {
            XlsxEncoder encoder = new XlsxEncoder(header, true, 3, file);
            encoder.encode(Collections.nCopies(2, entry)).run();
            RunException refusal = assertThrows(RunException.class, encoder.encode(List.of(entry))::run);
            assertTrue(refusal.getMessage().contains("at most 3 rows"));
        }
        assertEquals("old", Files.readString(book));
    }

    private List<Row> rows() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(book.toFile())) {
            return workbook.getFirstSheet().read();
        }
    }
}
