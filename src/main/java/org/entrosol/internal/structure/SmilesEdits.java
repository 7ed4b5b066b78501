package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.structure.SmilesScanner.Bond;
import org.entrosol.internal.structure.SmilesScanner.Span;

/** The changes that make a SMILES string fit for CDK, and the amendments that make up for them. */
final class SmilesEdits {
    private record Edit(Span span, String replacement) {}

    private record Wildcard(int atom, Span span) {}

    private final List<Edit> edits = new ArrayList<>();
    private final List<Wildcard> wildcards = new ArrayList<>();
    private final Amendments amendments = new Amendments();
    private boolean stereo;

    Amendments amendments() {
        return amendments;
    }

    void noteStereo() {
        stereo = true;
    }

    void replace(Span span, String replacement) {
        edits.add(new Edit(span, replacement));
    }

    /** Puts the atom that starts here in lower case, since CDK reads C1:C:C:C:C:C:1 as cyclohexane. */
    void aromatic(String text, int atomStart) {
        int at = atomStart;
        while (text.charAt(at) == '[' || Tokens.isDigit(text.charAt(at))) {
            at++;
        }
        char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        boolean twoLetters = at == atomStart ? next == 'l' || next == 'r' : Character.isLowerCase(next);
        if ("BCNOPS".indexOf(text.charAt(at)) >= 0 && !twoLetters) {
            replace(new Span(at, at + 1), String.valueOf(Character.toLowerCase(text.charAt(at))));
        }
    }

    void wildcard(int atom, Span span) {
        wildcards.add(new Wildcard(atom, span));
    }

    /** Reads a CXSMILES label such as Ph on an atom, which may be a wildcard. */
    void abbreviation(int atom, String label) {
        for (Wildcard wildcard : wildcards) {
            if (wildcard.atom == atom) {
                replace(wildcard.span, "C");
            }
        }
        wildcards.removeIf(wildcard -> wildcard.atom == atom);
        amendments.abbreviation(atom, label);
    }

    void refuseWildcards() throws StructureException {
        if (!wildcards.isEmpty()) {
            throw Refusals.rGroup(wildcards.get(0).atom);
        }
    }

    void dative(Bond bond, int donor) {
        cut(bond);
        amendments.dative(donor, bond.first() + bond.second() - donor);
    }

    /** Takes a bond out of the text, so that it does not count towards its atoms' hydrogens. */
    void cut(Bond bond) {
        replace(bond.opening(), bond.ring() ? "" : ".");
        if (bond.ring()) {
            replace(bond.closing(), "");
        }
    }

    String apply(String text) {
        if (edits.isEmpty()) {
            return text;
        }
        edits.sort(Comparator.comparingInt((Edit edit) -> edit.span.start()).thenComparingInt(edit -> edit.span.end()));
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        Span last = null;
        for (Edit edit : edits) {
            if (!edit.span.equals(last)) {
                edited.append(text, copied, edit.span.start()).append(edit.replacement);
                copied = edit.span.end();
                last = edit.span;
            }
        }
        return edited.append(text, copied, text.length()).toString();
    }

    /** No estimate needs stereo, so CDK is spared the work, and a faulty stereo mark costs no record. */
    String withoutStereo(String text) {
        if (!stereo) {
            return text;
        }
        StringBuilder flat = new StringBuilder(text.length());
        int index = 0;
        while (index < text.length()) {
            char c = text.charAt(index);
            if (c != '@' && c != '/' && c != '\\') {
                flat.append(c);
            }
            index = c == '@' ? BracketAtom.afterStereo(text, index) : index + 1;
        }
        return flat.toString();
    }
}
