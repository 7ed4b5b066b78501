package org.entrosol.internal.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.entrosol.internal.cli.Main;
import org.entrosol.internal.read.Field;
import org.entrosol.internal.read.InputFile;
import org.entrosol.internal.read.InputRecord;
import org.entrosol.internal.read.RawRecord;
import org.entrosol.internal.read.ReadOptions;

/** Whatever text a table holds comes back from each format that can hold it, and breaks none. */
class RoundTripTest {
    private static final String[] PIECES = {
        "a", "é", "µ", "😀", " ", ",", ";", "\t", "\"", "'", "\\", "\n", "\r\n", "\r", "=", "-", "0", "7", ".", "<",
        ">", "&", "$$$$", "M  END", "> <x>", "_x0041_", "\u0007", "\u0085", "\u2028", "\uFFFF"
    };

    @Provide
    Arbitrary<List<String>> notes() {
        return Arbitraries.of(PIECES)
                .list()
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces))
                .list()
                .ofSize(12);
    }

    @Property(seed = "1", tries = 25)
    void tablesKeepAnyText(@ForAll("notes") List<String> notes) {
        for (String format : List.of("csv", "tsv", "xlsx")) {
            assertEquals(notes, notesOf(records(write(notes, format))), format);
        }
    }

    @Property(seed = "2", tries = 25)
    void jsonLinesKeepAnyText(@ForAll("notes") List<String> notes) throws IOException {
        List<String> found = new ArrayList<>();
        for (String line : new String(write(notes, "jsonl"), StandardCharsets.US_ASCII).split("\\R")) {
            try (JsonParser json = new JsonFactory().createParser(line)) {
                while (json.nextToken() != null) {
                    if (json.currentToken().isScalarValue()
                            && json.currentName().equals("note")) {
                        found.add(json.getText());
                    }
                }
            }
        }
        assertEquals(notes, found);
    }

    @Property(seed = "3", tries = 25)
    void sdKeepsEveryLineThatIsNotBlank(@ForAll("notes") List<String> notes) {
        List<InputRecord> records = records(write(notes, "sdf"));
        assertEquals(notes.size(), records.size());
        for (int i = 0; i < notes.size(); i++) {
            List<Field> fields = records.get(i).fields();
            assertEquals(
                    List.of("smiles", "note", "entrosol_id"),
                    fields.stream().map(Field::name).toList());
            List<String> given =
                    notes.get(i).lines().filter(line -> !line.trim().isEmpty()).toList();
            List<String> read = fields.get(1).value().lines().toList();
            assertEquals(given.size(), read.size());
            for (int line = 0; line < given.size(); line++) {
                boolean reserved = given.get(line).matches("(?s)[\\x00- ]*\\${4}.*|M  END.*|>.*<.*");
                assertEquals((reserved ? "'" : "") + given.get(line), read.get(line));
            }
        }
    }

    @Property(seed = "4", tries = 25)
    void noGuardedCellIsAFormula(@ForAll("notes") List<String> notes) {
        List<String> cells = notesOf(records(run(notes, "--format=csv")));
        for (int i = 0; i < notes.size(); i++) {
            assertFalse(cells.get(i).stripLeading().startsWith("="));
            assertEquals(Formulas.wouldRun(notes.get(i)) ? "'" + notes.get(i) : notes.get(i), cells.get(i));
        }
    }

    private static byte[] write(List<String> notes, String format) {
        return run(notes, "--format=" + format, "--raw-text");
    }

    private static byte[] run(List<String> notes, String... options) {
        StringBuilder table = new StringBuilder("smiles,note\n");
        for (String note : notes) {
            table.append("CCO,\"").append(note.replace("\"", "\"\"")).append("\"\n");
        }
        List<String> args =
                new ArrayList<>(List.of("screen", "--input-format=csv", "--id-column=note", "--columns=id"));
        args.addAll(List.of(options));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayInputStream in = new ByteArrayInputStream(table.toString().getBytes(StandardCharsets.UTF_8));
        assertEquals(0, Main.run(args.toArray(String[]::new), in, out, OutputStream.nullOutputStream()));
        return out.toByteArray();
    }

    private static List<InputRecord> records(byte[] output) {
        List<InputRecord> records = new ArrayList<>();
        try (InputFile file = InputFile.open(new ByteArrayInputStream(output), "output", ReadOptions.DETECT)) {
            for (RawRecord raw = file.next(); raw != null; raw = file.next()) {
                records.add(raw.decode());
            }
        }
        return records;
    }

    private static List<String> notesOf(List<InputRecord> records) {
        return records.stream().map(record -> record.fields().get(1).value()).toList();
    }
}
