package org.entrosol.internal.write;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** CSV and TSV, quoted as in RFC 4180, with line feeds. */
final class DelimitedEncoder implements Encoder {
    private static final int TYPICAL_CELL_LENGTH = 8;

    private final char delimiter;
    private final Header header;
    private final boolean guardsFormulas;
    private final OutputFile file;
    private final boolean[] isText;

    DelimitedEncoder(char delimiter, Header header, OutputPlan.Options options, OutputFile file) {
        this.delimiter = delimiter;
        this.header = header;
        this.guardsFormulas = !options.rawText();
        this.file = file;
        isText = new boolean[header.columns().size()];
        for (int i = 0; i < isText.length; i++) {
            isText[i] = header.columns().get(i).column().type() == String.class;
        }
        if (options.header()) {
            StringBuilder line = new StringBuilder();
            for (String name : header.allNames()) {
                appendText(line, name).append(delimiter);
            }
            endRow(line, 0);
            file.write(line);
        }
    }

    @Override
    public Runnable encode(List<Entry> entries) {
        StringBuilder text = new StringBuilder(entries.size() * isText.length * TYPICAL_CELL_LENGTH);
        for (Entry entry : entries) {
            appendRow(text, entry);
        }
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        return () -> file.write(bytes);
    }

    private void appendRow(StringBuilder text, Entry entry) {
        int start = text.length();
        for (String cell : header.keptCells(entry)) {
            appendText(text, cell == null ? "" : cell).append(delimiter);
        }
        List<String> values = entry.values();
        for (int i = 0; i < isText.length; i++) {
            (isText[i] ? appendText(text, values.get(i)) : text.append(values.get(i))).append(delimiter);
        }
        endRow(text, start);
    }

    /** Replaces the last delimiter. A lone empty cell is quoted, since readers skip an empty line. */
    private static void endRow(StringBuilder text, int start) {
        text.setLength(text.length() - 1);
        text.append(text.length() == start ? "\"\"\n" : "\n");
    }

    private StringBuilder appendText(StringBuilder text, String cell) {
        String safe = guardsFormulas && Formulas.wouldRun(cell) ? "'" + cell : cell;
        return needsQuotes(safe)
                ? text.append('"').append(safe.replace("\"", "\"\"")).append('"')
                : text.append(safe);
    }

    private boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c <= ',' && (c == delimiter || c == '"' || c == '\n' || c == '\r')) {
                return true;
            }
        }
        return false;
    }
}
