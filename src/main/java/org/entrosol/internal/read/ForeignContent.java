package org.entrosol.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes lists that identify compounds without giving a structure that can be read. */
final class ForeignContent {
    private static final Pattern INCHI_KEY = Pattern.compile("(InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]");
    private static final Pattern CAS_NUMBER = Pattern.compile("\\d{2,7}-\\d\\d-\\d");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d ,'()\\[\\]+-]{4,300}");
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");

    private ForeignContent() {}

    /** Returns whether a cell is an InChI, a key, a registry number or a name. */
    static boolean isIdentifier(String cell) {
        return isInchi(cell)
                || INCHI_KEY.matcher(cell).matches()
                || CAS_NUMBER.matcher(cell).matches()
                || (NAME.matcher(cell).matches() && WORD.matcher(cell).find() && !Cells.resemblesSmiles(cell));
    }

    private static boolean isInchi(String cell) {
        return cell.startsWith("InChI=");
    }

    /** Returns what rows without structures hold instead and what to do about it, or null if that is unclear. */
    static @Nullable String describe(Sample sample, int firstRecord, boolean list) {
        int inchis = 0;
        int identifiers = 0;
        for (int row = firstRecord; row < sample.size(); row++) {
            List<String> cells = sample.row(row).stream().map(Text::trim).toList();
            inchis += cells.stream().anyMatch(ForeignContent::isInchi) ? 1 : 0;
            identifiers += cells.stream().limit(list ? 1 : cells.size()).anyMatch(ForeignContent::isIdentifier) ? 1 : 0;
        }
        int records = sample.size() - firstRecord;
        if (2 * inchis >= records) {
            return "holds InChI, which is not read; convert it to SMILES or SDF, for example with Open Babel";
        }
        // One such line may be a typing mistake, and gets an error row.
        if (identifiers > 1 && 2 * identifiers > records) {
            return "holds names or identifiers but no SMILES or molblock; look the structures up, for example in"
                    + " PubChem, or name their column with --structure-column";
        }
        return null;
    }
}
