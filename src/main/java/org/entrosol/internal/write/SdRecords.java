package org.entrosol.internal.write;

import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.read.Field;
import org.entrosol.internal.read.InputRecord;
import org.entrosol.internal.read.Notation;
import org.entrosol.internal.structure.Structures;

/** Builds the parts of an SD record. The format has no escapes, so text that would end a part early is altered. */
final class SdRecords {
    static final String DELIMITER = "$$$$";

    private static final String END = "M  END";
    private static final int HEADER_LINES = 3;
    private static final String NO_ATOMS = "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V2000\n";

    private SdRecords() {}

    /** Returns an SD record's own text or else a new molblock, with the kept fields as data items. */
    static String usersPart(Row row, KeptFields kept) {
        InputRecord record = row.record();
        String own = record.sdText(kept::keepsItem);
        if (own != null) {
            return own;
        }
        StringBuilder text = new StringBuilder();
        appendMolblock(text, molblock(row), oneLine(row.id()));
        for (Field field : kept.of(row)) {
            if (!isTheMolblock(field, row)) {
                appendItem(text, oneLine(field.name()), field.value());
            }
        }
        return text.toString();
    }

    /** Appends a data item, without the value's blank lines, the first of which would end it. */
    static void appendItem(StringBuilder text, String name, String value) {
        text.append("> <").append(name).append(">\n");
        int start = 0;
        while (start < value.length()) {
            int end = start;
            while (end < value.length() && value.charAt(end) != '\n' && value.charAt(end) != '\r') {
                end++;
            }
            String line = value.substring(start, end);
            if (!line.trim().isEmpty()) {
                appendLine(text, line);
            }
            start = end + 1;
        }
        text.append('\n');
    }

    /** The ID stands in for a blank title. Whatever a table's cell held after the molblock is not the structure's. */
    private static void appendMolblock(StringBuilder text, String molblock, String id) {
        List<String> lines = molblock.lines().toList();
        appendLine(text, lines.get(0).isBlank() ? id : lines.get(0));
        for (int i = 1; i < lines.size() && (i < HEADER_LINES || !lines.get(i).startsWith(END)); i++) {
            appendLine(text, lines.get(i));
        }
        text.append(END).append('\n');
    }

    /** A line that could pass for the end of the record or of its molblock, or for an item's header, is marked. */
    private static void appendLine(StringBuilder text, String line) {
        boolean structural = line.trim().startsWith(DELIMITER)
                || line.startsWith(END)
                || (line.startsWith(">") && line.indexOf('<') > 0);
        text.append(structural ? "'" : "").append(line).append('\n');
    }

    /** Returns the molblock that a table's cell held, or draws one. */
    private static String molblock(Row row) {
        if (!row.isOk()) {
            return NO_ATOMS;
        }
        String structure = row.record().structure();
        if (row.record().notation() == Notation.MOLBLOCK) {
            return structure.stripTrailing();
        }
        try {
            return Structures.parse(structure).molblock("");
        } catch (StructureException e) {
            throw new IllegalStateException("a structure that was estimated cannot be read again", e);
        }
    }

    private static boolean isTheMolblock(Field field, Row row) {
        return row.isOk()
                && row.record().notation() == Notation.MOLBLOCK
                && field.value().indexOf('\n') >= 0
                && field.value()
                        .replaceAll("\\s", "")
                        .equals(row.record().structure().replaceAll("\\s", ""));
    }

    private static String oneLine(String text) {
        return text.replace("\r\n", " ").replace('\r', ' ').replace('\n', ' ');
    }
}
