package org.entrosol.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One JSON object for each row, on a line of its own. Every object has every key, with null for no value. */
final class JsonLinesEncoder implements Encoder {
    /** Escaping all but ASCII also covers the Unicode line separators, at which some readers would split a line. */
    private final JsonFactory json = new JsonFactoryBuilder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .rootValueSeparator("")
            .build();

    private final Header header;
    private final List<String> keys;
    private final OutputFile file;

    JsonLinesEncoder(Header header, OutputFile file) {
        this.header = header;
        this.keys = distinctKeys(header.allNames());
        this.file = file;
    }

    @Override
    public Runnable encode(List<Entry> entries) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (JsonGenerator out = json.createGenerator(buffer)) {
            for (Entry entry : entries) {
                writeLine(out, entry);
            }
        } catch (IOException e) {
            throw file.failure(e);
        }
        byte[] bytes = buffer.toByteArray();
        return () -> file.write(bytes);
    }

    private void writeLine(JsonGenerator out, Entry entry) throws IOException {
        out.writeStartObject();
        int key = 0;
        for (String cell : header.keptCells(entry)) {
            out.writeFieldName(keys.get(key++));
            out.writeString(cell);
        }
        for (int i = 0; i < entry.values().size(); i++) {
            out.writeFieldName(keys.get(key++));
            writeValue(out, header.columns().get(i), entry.values().get(i));
        }
        out.writeEndObject();
        out.writeRaw('\n');
    }

    private static void writeValue(JsonGenerator out, OutputColumn column, String text) throws IOException {
        if (text.isEmpty()) {
            out.writeNull();
        } else if (column.isNumber()) {
            out.writeNumber(text);
        } else if (column.isBoolean()) {
            out.writeBoolean(Boolean.parseBoolean(text));
        } else {
            out.writeString(text);
        }
    }

    /** Parsers keep one value for a key, so a table's second column of a name gains {@code _2}. */
    private static List<String> distinctKeys(List<String> names) {
        Set<String> reserved = new HashSet<>(names);
        Set<String> seen = new HashSet<>();
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            String key = name;
            if (!seen.add(name)) {
                for (int number = 2; !reserved.add(key); number++) {
                    key = name + "_" + number;
                }
            }
            keys.add(key);
        }
        return keys;
    }
}
