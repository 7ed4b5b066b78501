package org.entrosol.internal.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** Ways to make inputs and to read them whole. */
final class Fixtures {
    static final Path INPUTS = Path.of("test-molecules", "inputs");
    static final ReadOptions NO_HEADER = new ReadOptions(null, null, null, null, false);
    static final String METHANOL_TABLE = """
              2  1  0  0  0  0  0  0  0  0999 V2000
               -0.7500    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0
                0.7500    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0
              1  2  1  0
            M  END
            """;

    private Fixtures() {}

    static String molblock(String title) {
        return title + "\n  entrosol          2D\n\n" + METHANOL_TABLE;
    }

    static String sdRecord(String title) {
        return molblock(title) + "> <LOT>\n7\n\n$$$$\n";
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static InputFile open(String name, String text, ReadOptions options) {
        return InputFile.open(new ByteArrayInputStream(utf8(text)), name, options);
    }

    static List<InputRecord> read(String name, String text) {
        return read(name, utf8(text));
    }

    static List<InputRecord> read(String name, byte[] bytes) {
        return read(InputFile.open(new ByteArrayInputStream(bytes), name, ReadOptions.DETECT));
    }

    static List<InputRecord> read(InputFile input) {
        try (input) {
            List<InputRecord> records = new ArrayList<>();
            for (RawRecord raw = input.next(); raw != null; raw = input.next()) {
                records.add(raw.decode());
            }
            return records;
        }
    }

    /** Gives each record as structure:id, with ! for the structure of an error and mol for a molblock. */
    static String summary(List<InputRecord> records) {
        return records.stream()
                .map(record -> structure(record) + (record.id() == null ? "" : ":" + record.id()))
                .collect(Collectors.joining(" / "));
    }

    private static String structure(InputRecord record) {
        if (record.error() != null) {
            return "!";
        }
        return record.notation() == Notation.MOLBLOCK ? "mol" : record.structure();
    }

    static List<String> values(InputRecord record) {
        return record.fields().stream().map(Field::value).toList();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Returns a stream that behaves as a slow pipe does: one byte at a time, with none ever announced. */
    static InputStream trickle(byte[] bytes) {
        InputStream in = new ByteArrayInputStream(bytes);
        return new BlockStream() {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return in.read(target, offset, Math.min(length, 1));
            }
        };
    }
}
