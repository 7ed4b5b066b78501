package org.entrosol.internal.read;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One record of an input: its structure as text, and the user's data that came with it. */
public final class InputRecord {
    private final RawRecord raw;
    private final String structure;
    private final Notation notation;
    private final @Nullable String id;
    private final Data data;
    private final Remarks remarks;

    /** The user's data, which is taken apart only if someone asks for it. */
    interface Data {
        List<Field> fields();
    }

    /** What was wrong with a record: an error stops its estimate, and a warning does not. */
    record Remarks(@Nullable String error, @Nullable String warning) {
        static final Remarks NONE = new Remarks(null, null);

        static Remarks ofError(String message) {
            return new Remarks(message, null);
        }

        static Remarks ofWarning(String message) {
            return new Remarks(null, message);
        }
    }

    InputRecord(RawRecord raw, String structure, Notation notation, @Nullable String id, Data data, Remarks remarks) {
        this.raw = raw;
        this.structure = structure;
        this.notation = notation;
        this.id = id;
        this.data = data;
        this.remarks = remarks;
    }

    /** Returns the record's place in its input, from 1. */
    public long number() {
        return raw.number();
    }

    /** Returns the SMILES, with any CXSMILES block, or the molblock. It may be empty if there is an error. */
    public String structure() {
        return structure;
    }

    public Notation notation() {
        return notation;
    }

    /** Returns the title or name, else an ID or catalogue field, else null. */
    public @Nullable String id() {
        return id;
    }

    /** Returns a row's cells, one for each column, or an SD record's data items in order, repeats included. */
    public List<Field> fields() {
        return data.fields();
    }

    /** Returns the file and the line or record, for messages. */
    public String location() {
        return raw.location();
    }

    /** Returns why the record cannot be estimated, without its location, or null if it can. */
    public @Nullable String error() {
        return remarks.error();
    }

    /** Returns what the user should know about a record that was read in spite of a fault, or null. */
    public @Nullable String warning() {
        return remarks.warning();
    }

    /**
     * Returns an SD record's own text, or null if the record is of another kind or too large to hold. Lines end in a
     * line feed. The closing {@code $$$$} is left out, and more data items can follow at once.
     *
     * @param keepField tells, by its name, whether a data item stays
     */
    public @Nullable String sdText(Predicate<String> keepField) {
        return data instanceof SdText text ? text.copy(keepField) : null;
    }
}
