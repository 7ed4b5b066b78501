package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.Column;
import org.entrosol.internal.pipeline.Input;
import org.jspecify.annotations.Nullable;

/** What one output will hold. Making a plan checks the options against the inputs, and writes nothing. */
public final class OutputPlan {
    /**
     * The user's choices, which all outputs of a run share.
     *
     * @param keepFields the arguments of {@code --keep-fields}
     * @param prefix null for the format's own
     * @param header whether a table starts with its names
     * @param rawText whether CSV and TSV go without the guard against formulas
     * @param temperatureC of the run, which text states
     * @param ph the same; NaN if none was given
     */
    public record Options(
            ColumnChoice columns,
            List<String> keepFields,
            @Nullable String prefix,
            boolean header,
            boolean rawText,
            double temperatureC,
            double ph) {}

    private final OutputFormat format;
    private final Options options;
    private final Naming naming;
    private final KeptFields kept;
    private final List<OutputColumn> columns;

    public OutputPlan(OutputFormat format, Options options, List<Input> inputs) {
        this.format = format;
        this.options = options;
        naming = new Naming(options.prefix(), format);
        kept = new KeptFields(options.keepFields(), inputs, format, naming);
        columns = options.columns().resolve(format, kept);
    }

    /** Returns the columns that each row must have. */
    public List<Column<?>> columns() {
        List<Column<?>> needed = new ArrayList<>();
        for (OutputColumn column : columns) {
            needed.add(column.column());
        }
        return needed;
    }

    /** Returns the fields that {@code --keep-fields} names and that no record so far has had. */
    public List<String> missingFields() {
        return kept.missing();
    }

    /** Starts the output. */
    public RowWriter open(OutputFile file) {
        if (format == OutputFormat.TEXT) {
            Wording wording = new Wording(options.temperatureC(), options.ph());
            return new TextWriter(new TextBlock(columns, wording), kept, file);
        }
        boolean sd = format == OutputFormat.SDF;
        boolean headerWaits = kept.isOpenEnded() && (!sd || naming.canClash());
        for (OutputColumn column : columns) {
            headerWaits |= column.optional();
        }
        Encoder encoder = headerWaits
                ? new Spool(kept.declaredNames(), columns, file, (names, shown) -> encoder(names, shown, file))
                : encoder(kept.declaredNames(), columns, file);
        return new EntryWriter(columns, kept, sd, !sd || headerWaits, encoder);
    }

    private Encoder encoder(List<String> keptNames, List<OutputColumn> shown, OutputFile file) {
        Header header = new Header(keptNames, shown, naming);
        return switch (format) {
            case CSV -> new DelimitedEncoder(',', header, options, file);
            case TSV -> new DelimitedEncoder('\t', header, options, file);
            case SDF -> new SdEncoder(header, file);
            case JSONL -> new JsonLinesEncoder(header, file);
            case XLSX -> new XlsxEncoder(header, options.header(), XlsxEncoder.SHEET_ROWS, file);
            case TEXT -> throw new IllegalStateException("text has no header");
        };
    }
}
