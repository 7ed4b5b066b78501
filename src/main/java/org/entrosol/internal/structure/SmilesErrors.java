package org.entrosol.internal.structure;

import java.util.Locale;
import java.util.regex.Pattern;
import org.entrosol.internal.core.StructureException;

/** Words the errors of a SMILES string, and recognizes what else people give in its place. */
final class SmilesErrors {
    private static final Pattern INCHI_KEY = Pattern.compile("(InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]");
    private static final Pattern CAS_NUMBER = Pattern.compile("\\d{2,7}-\\d\\d-\\d");
    private static final Pattern FORMULA = Pattern.compile("C\\d*H\\d+[A-Za-z\\d]*");

    /** Four letters in a row, one of them a vowel that SMILES has only in square brackets. */
    private static final Pattern WORD = Pattern.compile("(?=[a-z]{0,3}[aeiuy])[a-z]{4}|(?=[A-Z]{0,3}[AEUY])[A-Z]{4}");

    /** A name shows itself early; this keeps the patterns from searching megabytes. */
    private static final int MAX_INSPECTED = 200;

    private SmilesErrors() {}

    /** Returns a syntax error at an index that counts from 0. */
    static StructureException at(int index, String cause) {
        return new StructureException("invalid SMILES at position " + (index + 1) + ": " + cause);
    }

    static StructureException unexpected(String text, int index) {
        char c = text.charAt(index);
        if (c == '>' && text.indexOf('>', index + 1) > 0) {
            return Refusals.reaction();
        }
        if (c == '~') {
            return smarts(text, index);
        }
        boolean symbol = Character.isLetter(c) && c <= 'z';
        String hint = symbol ? "; only B, C, N, O, P, S and halogens go without square brackets" : "";
        return at(index, "unexpected " + character(c) + hint);
    }

    static StructureException unexpectedInBrackets(String text, int index) {
        char c = text.charAt(index);
        return "#,;!&$".indexOf(c) >= 0
                ? smarts(text, index)
                : at(index, "unexpected " + character(c) + " in square brackets");
    }

    /** Returns a better error if the text is plainly something other than SMILES, else the syntax error. */
    static StructureException explain(String text, StructureException syntaxError) {
        String head = text.substring(0, Math.min(text.length(), MAX_INSPECTED));
        if (head.startsWith("InChI=") || INCHI_KEY.matcher(head).matches()) {
            return notSmiles(head.startsWith("InChI=") ? "an InChI" : "an InChIKey");
        }
        if (text.contains("V2000") || text.contains("V3000")) {
            return new StructureException("this looks like a molblock that has lost its line breaks");
        }
        if (CAS_NUMBER.matcher(head).matches()) {
            return notSmiles("a CAS number");
        }
        if (FORMULA.matcher(head).matches()) {
            return notSmiles("a formula");
        }
        if (WORD.matcher(head.split("[\\s\\[]", 2)[0]).find()) {
            return new StructureException(String.valueOf(syntaxError.getMessage())
                            .split(";", 2)[0] + "; if this is a name, give the structure instead");
        }
        return syntaxError;
    }

    private static StructureException notSmiles(String what) {
        return new StructureException("this is " + what + ", not SMILES; convert it to SMILES or a MOL file");
    }

    private static StructureException smarts(String text, int index) {
        return Refusals.query("the SMARTS symbol '" + text.charAt(index) + "' at position " + (index + 1));
    }

    private static String character(char c) {
        if (c == '"') {
            return "quotation mark";
        }
        String code = Integer.toHexString(0x10000 | c).substring(1);
        return c > ' ' && c <= '~' ? "'" + c + "'" : "character U+" + code.toUpperCase(Locale.ROOT);
    }
}
