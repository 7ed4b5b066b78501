package org.entrosol.internal.read;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the format and layout of a text input, reading no more of it than it needs to be sure. */
final class TextDetector {
    /** A plain file is understood from two rows, so a slow pipe is not kept waiting for more. */
    private static final int FIRST_LOOK_ROWS = 2;

    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\t ]*");
    private static final int LONGEST_SEPARATOR_HINT = 1000;
    private static final Dialect COMMA = new Delimited(',');
    private static final Dialect TAB = new Delimited('\t');
    private static final List<Dialect> DIALECTS =
            List.of(COMMA, TAB, new Delimited(';'), Spaced.WORDS, new Delimited('|'), new Delimited(' '));

    private final LineScanner lines;
    private final String name;
    private final ReadOptions options;
    private final @Nullable InputFormat declared;
    private @Nullable Character delimiter;
    private Place top;

    private TextDetector(LineScanner lines, String name, ReadOptions options) {
        InputFormat format = options.format() != null ? options.format() : InputFormat.ofFileName(name);
        this.lines = lines;
        this.name = name;
        this.options = options;
        this.declared = format == InputFormat.XLSX ? null : format;
        this.delimiter = options.delimiter();
        this.top = Place.next(lines);
    }

    /** Returns the input's records, from the first. */
    static TextRecords detect(PushbackInputStream in, String name, ReadOptions options) throws IOException {
        ForeignFormat foreign = ForeignFormat.ofSignature(Streams.signature(in));
        if (foreign != null) {
            throw foreign.refusal(name);
        }
        LineScanner lines = Streams.lines(in);
        TextDetector detector = new TextDetector(lines, name, options);
        lines.pin(true);
        detector.readSeparatorHint();
        TextRecords records = detector.records();
        lines.pin(false);
        return records;
    }

    /** Excel reads the delimiter from a first line such as {@code sep=;}, so many exports start with one. */
    private void readSeparatorHint() throws IOException {
        if (lines.next() && lines.length() < LONGEST_SEPARATOR_HINT) {
            Matcher hint = SEPARATOR_HINT.matcher(lines.text());
            if (hint.matches() && Delimited.canSeparate(hint.group(1).charAt(0))) {
                delimiter = delimiter == null ? hint.group(1).charAt(0) : delimiter;
                top = Place.next(lines);
            }
        }
        top.restore(lines);
    }

    private TextRecords records() throws IOException {
        boolean molblocksDeclared = declared != null && declared.holdsMolblocks();
        if (!molblocksDeclared) {
            TextSample first = bestSample(FIRST_LOOK_ROWS);
            if (isPlain(first)) {
                return rows(first);
            }
        }
        top.restore(lines);
        Head head = Head.read(lines, name);
        if (head.showsMolblocks(declared) && (molblocksDeclared || options.format() == null)) {
            return molblocks();
        }
        TextSample text = bestSample(Sample.USUAL_ROWS);
        if (text.sample().isInconclusive()) {
            text = bestSample(Sample.MOST_ROWS);
        }
        boolean recognized = text.sample().hasTellingStructure();
        if (!recognized && text.sample().size() > 0) {
            ForeignFormat suspected = options.format() == null ? ForeignFormat.ofFileName(name) : null;
            suspected = suspected == null ? head.suspected() : suspected;
            if (suspected != null) {
                throw suspected.refusal(name);
            }
        }
        return molblocksDeclared && (!recognized || options.format() != null) ? molblocks() : rows(text);
    }

    /** Returns whether two rows leave nothing to find out: two SMILES lines, or a telling header and a record. */
    private boolean isPlain(TextSample text) {
        Sample sample = text.sample();
        if (sample.size() < FIRST_LOOK_ROWS || !sample.hasTellingStructure()) {
            return false;
        }
        if (sample.columns().get(0).structures() == FIRST_LOOK_ROWS) {
            return format(text) == InputFormat.SMI && text.dialect() instanceof Spaced && namesNoColumn();
        }
        List<String> header = sample.row(0);
        List<Sample.Column> filled =
                sample.columns().stream().filter(c -> c.structures() > 0).toList();
        return filled.size() == 1
                && !options.hasNoHeader()
                && Cells.filled(header) == header.size()
                && header.size() == sample.row(1).size()
                && header.stream().filter(ColumnNames::isStructureHeading).count() == 1
                && ColumnNames.isStructureHeading(sample.cell(0, filled.get(0).index()))
                && (header.size() == 1 || header.stream().anyMatch(cell -> ColumnNames.idRank(cell) > 0));
    }

    private boolean namesNoColumn() {
        return options.structureColumn() == null && options.idColumn() == null;
    }

    private TextSample bestSample(int rows) throws IOException {
        if (delimiter != null) {
            boolean words = declared == InputFormat.SMI && delimiter == ' ';
            return TextSample.read(lines, top, words ? Spaced.WORDS : new Delimited(delimiter), rows);
        }
        Dialect usual = declared == InputFormat.SMI ? Spaced.WORDS : declared == InputFormat.TSV ? TAB : COMMA;
        TextSample best = TextSample.read(lines, top, usual, rows);
        int spacedScore = 0;
        for (Dialect dialect : DIALECTS) {
            if (!dialect.equals(usual)) {
                TextSample other = TextSample.read(lines, top, dialect, rows);
                spacedScore = dialect instanceof Spaced ? other.sample().score() : spacedScore;
                best = isBetter(other, best) ? other : best;
            }
        }
        boolean undeclared = declared == null || declared.holdsMolblocks();
        if (undeclared && spacedScore == best.sample().score() && !isTableByContent(best)) {
            return TextSample.read(lines, top, Spaced.WORDS, rows);
        }
        return best;
    }

    /**
     * In a tie, bars that stand alone between spaces are the delimiter. Where neither finds a structure, the delimiter
     * that divides the rows makes for the more useful message.
     */
    private static boolean isBetter(TextSample other, TextSample best) {
        int gain = other.sample().score() - best.sample().score();
        if (gain != 0) {
            return gain > 0;
        }
        if (best.sample().score() > 0) {
            return other.dialect().delimiter() == '|' && best.sample().row(0).contains("|");
        }
        return other.dialect().delimiter() != ' '
                && best.dialect() instanceof Delimited
                && best.sample().columns().size() <= 1
                && other.sample().columns().size() > 1;
    }

    /** Text that reads as a SMILES file just as well is a table only if it has a header. */
    private boolean isTableByContent(TextSample text) {
        Sample sample = text.sample();
        boolean divided = sample.columns().size() > 1;
        return new HeaderFinder(sample, options).headerRow(divided) != HeaderFinder.NONE
                || (divided && sample.richest() == null);
    }

    private InputFormat format(TextSample text) {
        if (declared == InputFormat.SMI
                || (text.dialect() instanceof Spaced && (declared == null || !declared.isTable()))) {
            return InputFormat.SMI;
        }
        return text.dialect().equals(TAB) ? InputFormat.TSV : InputFormat.CSV;
    }

    private TextRecords molblocks() {
        top.restore(lines);
        InputFormat format = declared == InputFormat.MOL ? InputFormat.MOL : InputFormat.SDF;
        Origin origin = new Origin(name, Origin.Style.RECORD);
        return new TextRecords(
                Description.of(format), origin, new SdSplitter(lines), new SdDecoder(options), top.position());
    }

    private TextRecords rows(TextSample text) throws IOException {
        InputFormat format = format(text);
        boolean smilesFile = format == InputFormat.SMI;
        Layout layout = new LayoutFinder(name, text.sample(), options, smilesFile).find();
        boolean fixedWidth = !smilesFile || (layout.hasHeader() && text.dialect() instanceof Delimited);
        Splitter splitter = text.records(lines, layout, options.hasNoHeader());
        boolean named = text.sample().size() > 0 && (!smilesFile || layout.hasHeader());
        return new TextRecords(
                new Description(format, named ? layout.names() : List.of(), layout.notes()),
                new Origin(name, Origin.Style.LINE),
                splitter,
                new RowDecoder(text.dialect(layout), layout, fixedWidth),
                lines.offset(lines.position()));
    }
}
