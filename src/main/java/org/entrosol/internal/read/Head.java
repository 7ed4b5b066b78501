package org.entrosol.internal.read;

import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the first lines of a text show about its format.
 *
 * @param landmarkLine the first line that only a molblock or an SD file has, or 0 if there is none
 * @param inCell whether a quoted cell opens before that line
 * @param suspected the format that the lines suggest, to be named if no structure turns up
 */
record Head(long landmarkLine, boolean inCell, @Nullable ForeignFormat suspected) {
    private static final int MAX_LINES = 200;
    private static final Pattern XYZ_ATOM = Pattern.compile("\\s*[A-Z][a-z]?(\\s+-?\\d+\\.\\d+){3}\\s*");

    /**
     * Reads no further than it must. The caller rewinds the scanner.
     *
     * @throws RunException if the lines prove a format that is not read
     */
    static Head read(LineScanner lines, String file) throws IOException {
        ForeignFormat suspected = null;
        boolean inCell = false;
        boolean startsWithCount = false;
        while (lines.line() < MAX_LINES && lines.position() < TextSample.MAX_BYTES && lines.next()) {
            if (SdLines.isVersionedCounts(lines) || lines.startsWith(SdLines.END) || SdLines.isDelimiter(lines)) {
                return new Head(lines.line(), inCell, suspected);
            }
            String text = lines.text();
            startsWithCount |= lines.line() == 1 && Cells.isNumber(text.strip());
            boolean xyz = startsWithCount
                    && lines.line() == 3
                    && XYZ_ATOM.matcher(text).matches();
            ForeignFormat foreign = xyz ? ForeignFormat.XYZ : ForeignFormat.ofLine(lines);
            if (foreign != null) {
                throw foreign.refusal(file);
            }
            inCell |= opensCell(text);
            if (text.indexOf('\0') >= 0) {
                suspected = ForeignFormat.BINARY;
            } else if (lines.line() == 1 && text.startsWith("<")) {
                suspected = ForeignFormat.XML;
            }
        }
        return new Head(0, false, suspected);
    }

    private static boolean opensCell(String line) {
        int quote = line.lastIndexOf(Delimited.QUOTE);
        return quote == 0 || (quote > 0 && ",;\t|".indexOf(line.charAt(quote - 1)) >= 0);
    }

    /** To overrule an extension of another kind, the counts line must be just where a molblock has it. */
    boolean showsMolblocks(@Nullable InputFormat declared) {
        if (declared != null && declared.holdsMolblocks()) {
            return landmarkLine > 0;
        }
        return !inCell && (declared == null ? landmarkLine > 0 : landmarkLine == SdLines.HEADER_LINES + 1);
    }
}
