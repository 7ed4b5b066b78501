package org.entrosol.internal.pipeline;

import java.util.List;
import java.util.Optional;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Estimate;
import org.entrosol.Units;
import org.entrosol.internal.read.InputRecord;
import org.entrosol.internal.read.Notation;
import org.jspecify.annotations.Nullable;

/** One input record and what became of it. It adds the record's place and name to the columns of its estimate. */
public final class Row {
    private final long number;
    private final Input input;
    private final InputRecord record;
    private final @Nullable Estimate estimate;
    private final String cause;

    private Row(long number, Input input, InputRecord record, @Nullable Estimate estimate, String cause) {
        this.number = number;
        this.input = input;
        this.record = record;
        this.estimate = estimate;
        this.cause = cause;
    }

    static Row of(long number, Input input, InputRecord record, Estimate estimate) {
        return estimate.isOk()
                ? new Row(number, input, record, estimate, "")
                : failed(number, input, record, estimate.message());
    }

    static Row failed(long number, Input input, InputRecord record, String cause) {
        return new Row(number, input, record, null, cause);
    }

    /** Returns the position among the records of all inputs, from 1. */
    public long number() {
        return number;
    }

    public Input input() {
        return input;
    }

    public InputRecord record() {
        return record;
    }

    public boolean isOk() {
        return estimate != null;
    }

    public String id() {
        String id = record.id();
        return id == null ? Long.toString(number) : id;
    }

    /** Returns why the record failed, without its place; nothing if it is ok. */
    public String cause() {
        return cause;
    }

    /** Returns the {@code message} column: the place and cause of a failure, or a note on an estimate. */
    public String message() {
        String said = estimate == null ? cause : estimate.message();
        String warning = record.warning();
        if (warning != null) {
            return record.location() + ": " + (said.isEmpty() ? warning : said + "; " + warning);
        }
        return estimate == null ? record.location() + ": " + said : said;
    }

    public List<String> flags() {
        return estimate == null ? List.of() : estimate.flags();
    }

    /** Returns a value in SI units. The column must be one that the run computes, or an identity of the record. */
    public <T> Optional<T> get(Column<T> column) {
        Object own = own(column);
        if (own != null) {
            return own.equals("") ? Optional.empty() : Optional.of(column.type().cast(own));
        }
        return estimate == null ? Optional.empty() : estimate.get(column);
    }

    /** Returns a value as it is printed, or nothing. */
    public String text(Column<?> column, Units units) {
        Object own = own(column);
        if (own != null) {
            return own.toString();
        }
        return estimate == null ? "" : estimate.text(column, units);
    }

    /** Returns the value if it is the record's rather than the estimate's. */
    private @Nullable Object own(Column<?> column) {
        if (column == Columns.RECORD) {
            return number;
        }
        if (column == Columns.ID) {
            return id();
        }
        if (column == Columns.MESSAGE) {
            return message();
        }
        if (column == Columns.STATUS && estimate == null) {
            return "error";
        }
        if (column == Columns.INPUT_SMILES && estimate == null) {
            return record.notation() == Notation.SMILES ? record.structure() : "";
        }
        return null;
    }
}
