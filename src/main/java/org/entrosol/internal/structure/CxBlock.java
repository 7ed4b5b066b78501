package org.entrosol.internal.structure;

import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.structure.SmilesScanner.Bond;

/**
 * The features of a CXSMILES block that change what the molecule is: labels, radicals, coordinate and hydrogen bonds,
 * polymers and queries. Coordinates, stereo groups and data do not.
 */
final class CxBlock {
    private final SmilesScanner scanned;
    private final SmilesEdits edits;

    CxBlock(SmilesScanner scanned, SmilesEdits edits) {
        this.scanned = scanned;
        this.edits = edits;
    }

    /** Returns the length, bars included, of the block that the text starts with, or 0 if it is only a name. */
    static int length(String text) {
        int close = text.startsWith("|") ? text.indexOf('|', 1) : -1;
        if (close < 0) {
            return 0;
        }
        boolean features = "$(|".indexOf(text.charAt(1)) >= 0 || text.startsWith("|r|");
        return features || text.lastIndexOf(':', close) > 0 ? close + 1 : 0;
    }

    /** Reads the text between the bars. A feature's list goes on, past commas, while digits follow. */
    void read(String block) throws StructureException {
        String feature = "";
        int index = 0;
        while (index < block.length()) {
            char first = block.charAt(index);
            int end = block.indexOf(first == '$' ? '$' : first == '(' ? ')' : ',', index + 1);
            String item = block.substring(index, end < 0 ? block.length() : end);
            index += item.length() + 1;
            if (first == '$') {
                labels(item.substring(1));
            } else if (first == ',') {
                index -= item.length();
            } else if (Tokens.isDigit(first)) {
                value(feature, item);
            } else {
                int colon = item.indexOf(':');
                feature = colon < 0 ? "" : item.substring(0, colon);
                value(feature, item.substring(colon + 1));
            }
        }
    }

    private void labels(String list) throws StructureException {
        if (list.startsWith("_AV:")) {
            return;
        }
        String[] labels = list.split(";", Refusals.MAX_ATOMS + 1);
        for (int atom = 0; atom < Math.min(labels.length, scanned.atomCount()); atom++) {
            String label = labels[atom];
            String name = label.endsWith("_p") ? label.substring(0, label.length() - 2) : label;
            if (Abbreviations.isKnown(name)) {
                edits.abbreviation(atom, name);
            } else if (label.startsWith("_") || label.endsWith("_p") || label.endsWith("_e") || isRLabel(label)) {
                throw Refusals.rGroup(atom);
            }
        }
    }

    private static boolean isRLabel(String label) {
        return label.equals("R") || (label.startsWith("R") && Tokens.isDigit(label.charAt(1)));
    }

    private void value(String feature, String value) throws StructureException {
        switch (feature) {
            case "Sg" -> refusePolymer(value);
            case "RG", "LOG" -> throw Refusals.query("R group definitions");
            case "LN" -> throw Refusals.query("a link node");
            case "m" -> throw Refusals.query("a bond with several possible ends");
            case "rb", "s", "u" -> throw Refusals.query("conditions on an atom's substituents");
            case "^1" -> radical(value, 1);
            case "^2", "^3", "^4" -> radical(value, 2);
            case "^5", "^6", "^7" -> radical(value, 3);
            case "C", "H" -> weakBond(value, feature.equals("C"));
            default -> {}
        }
    }

    private static void refusePolymer(String value) throws StructureException {
        if (!List.of("c", "mix", "f", "gen").contains(value.split(":", 2)[0])) {
            throw Refusals.polymer();
        }
    }

    private void radical(String atom, int electrons) throws StructureException {
        edits.amendments().radical(index(atom, scanned.atomCount()), electrons);
    }

    private void weakBond(String atomAndBond, boolean dative) throws StructureException {
        int dot = atomAndBond.indexOf('.');
        int atom = index(atomAndBond.substring(0, Math.max(0, dot)), scanned.atomCount());
        Bond bond = scanned.bonds()
                .get(index(atomAndBond.substring(dot + 1), scanned.bonds().size()));
        if (atom != bond.first() && atom != bond.second()) {
            throw mismatch();
        }
        if (dative) {
            edits.dative(bond, atom);
        } else {
            edits.cut(bond);
        }
    }

    private static int index(String number, int count) throws StructureException {
        int index = Tokens.integer(number);
        if (index < 0 || index >= count) {
            throw mismatch();
        }
        return index;
    }

    private static StructureException mismatch() {
        return new StructureException("the CXSMILES block refers to an atom or bond that the SMILES does not have");
    }
}
