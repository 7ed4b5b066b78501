package org.entrosol.internal.read;

import java.util.List;
import org.entrosol.internal.read.InputRecord.Remarks;
import org.jspecify.annotations.Nullable;

/** Reads the records of a MOL or SD file. */
final class SdDecoder implements Decoder {
    private final @Nullable String structureField;
    private final @Nullable String idField;

    SdDecoder(ReadOptions options) {
        this.structureField = options.structureColumn();
        this.idField = options.idColumn();
    }

    @Override
    public InputRecord decode(RawRecord raw) {
        String text = Text.withLineFeeds(raw.text());
        SdText record = new SdText(SdHeader.restore(text.endsWith("\n") ? text : text + "\n"));
        String fault = raw.fault() == null && text.isBlank() ? "the record is empty" : raw.fault();
        if (fault != null) {
            String title = record.title();
            return new InputRecord(
                    raw, "", Notation.MOLBLOCK, title.isEmpty() ? null : title, List::of, Remarks.ofError(fault));
        }
        String chosenId = value(record, idField);
        String smiles = value(record, structureField);
        return new InputRecord(
                raw,
                smiles == null ? record.molblock() : smiles,
                smiles == null ? Notation.MOLBLOCK : Notation.SMILES,
                chosenId == null ? id(record) : chosenId,
                record,
                remarks(chosenId, smiles));
    }

    private Remarks remarks(@Nullable String chosenId, @Nullable String smiles) {
        if (structureField != null && smiles == null) {
            return Remarks.ofWarning("no value in field " + Text.printable(structureField) + "; the molblock was read");
        }
        if (idField != null && chosenId == null) {
            return Remarks.ofWarning("no value in field " + Text.printable(idField) + " for --id-column");
        }
        return Remarks.NONE;
    }

    private static @Nullable String value(SdText record, @Nullable String name) {
        if (name != null) {
            for (Field field : record.fields()) {
                if (field.name().equalsIgnoreCase(name) && !Text.isBlank(field.value())) {
                    return firstLine(field);
                }
            }
        }
        return null;
    }

    private static @Nullable String id(SdText record) {
        String title = record.title();
        if (!title.isEmpty()) {
            return title;
        }
        String id = null;
        int bestRank = 0;
        for (Field field : record.fields()) {
            int rank = ColumnNames.idRank(field.name());
            if (rank > bestRank && !Text.isBlank(field.value())) {
                bestRank = rank;
                id = firstLine(field);
            }
        }
        return id;
    }

    private static String firstLine(Field field) {
        String value = Text.trim(field.value());
        int end = value.indexOf('\n');
        return end < 0 ? value : Text.trim(value.substring(0, end));
    }
}
