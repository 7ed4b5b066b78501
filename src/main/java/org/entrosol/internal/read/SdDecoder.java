package org.entrosol.internal.read;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.entrosol.internal.read.InputRecord.Remarks;
import org.jspecify.annotations.Nullable;

/** Reads the records of a MOL or SD file. */
final class SdDecoder implements Decoder {
    private static final int MAX_REMEMBERED_NAMES = 1000;

    /** Vendors' files often have no titles and dozens of fields, whose names repeat in every record. */
    private final Map<String, Integer> idRanks = new ConcurrentHashMap<>();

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

    private static @Nullable String value(SdText record, @Nullable String field) {
        return field == null ? null : record.bestValue(name -> name.equalsIgnoreCase(field) ? 1 : 0);
    }

    private @Nullable String id(SdText record) {
        String title = record.title();
        return title.isEmpty() ? record.bestValue(this::idRank) : title;
    }

    private int idRank(String name) {
        Integer known = idRanks.get(name);
        if (known != null) {
            return known;
        }
        int rank = ColumnNames.idRank(name);
        if (idRanks.size() < MAX_REMEMBERED_NAMES && name.length() <= ColumnNames.LONGEST_NAME) {
            idRanks.put(name, rank);
        }
        return rank;
    }
}
