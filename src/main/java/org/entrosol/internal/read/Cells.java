package org.entrosol.internal.read;

import java.util.List;
import org.entrosol.internal.structure.Structures;

/** What a cell's text looks like. */
final class Cells {
    /** Shorter SMILES, such as N, NO and C, are as likely to be grades, answers or labels. */
    private static final int SHORTEST_TELLING_SMILES = 3;

    private static final int LONGEST_PARSED_SMILES = 2000;
    private static final String ATOMS = "BCNOPSFIbcnops*";
    private static final String PUNCTUATION = "0123456789()=#$:/\\.%+-@<>~";

    private Cells() {}

    /** Returns a row's cell without the space around it, or an empty one if the row is too short. */
    static String at(List<String> row, int column) {
        return column < row.size() ? Text.trim(row.get(column)) : "";
    }

    /** Returns the number of cells up to the last that is not blank. */
    static int width(List<String> row) {
        int width = row.size();
        while (width > 0 && Text.isBlank(row.get(width - 1))) {
            width--;
        }
        return width;
    }

    static int filled(List<String> row) {
        return (int) row.stream().filter(cell -> !Text.isBlank(cell)).count();
    }

    static boolean isMolblock(String cell) {
        return cell.indexOf('\n') >= 0 && (cell.contains(SdLines.END) || SdLines.hasVersion(cell));
    }

    /** Returns whether a trimmed cell is a molblock or a well-formed SMILES. */
    static boolean isStructure(String cell) {
        if (!resemblesSmiles(cell)) {
            return isMolblock(cell);
        }
        String smiles = withoutExtension(cell);
        return smiles.length() > LONGEST_PARSED_SMILES || Structures.looksLikeSmiles(smiles);
    }

    /** Returns whether a trimmed cell is a structure that could hardly be meant as anything else. */
    static boolean isTellingStructure(String cell) {
        return isTelling(cell) && isStructure(cell);
    }

    static boolean isTelling(String structure) {
        return structure.length() >= SHORTEST_TELLING_SMILES;
    }

    /** Returns whether a trimmed cell is made of the symbols of SMILES, though perhaps with a mistake. */
    static boolean resemblesSmiles(String cell) {
        String text = withoutExtension(cell);
        boolean inBrackets = false;
        boolean hasAtom = false;
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            inBrackets = c == '[' || (inBrackets && previous != ']');
            boolean atom = inBrackets ? Character.isLetter(c) : isAtomLetter(previous, c);
            if (!atom && PUNCTUATION.indexOf(c) < 0 && !(inBrackets && "[]*".indexOf(c) >= 0)) {
                return false;
            }
            hasAtom |= atom;
            previous = c;
        }
        return hasAtom && !Character.isDigit(text.charAt(0));
    }

    private static boolean isAtomLetter(char previous, char c) {
        return ATOMS.indexOf(c) >= 0 || (previous == 'C' && c == 'l') || (previous == 'B' && c == 'r');
    }

    private static String withoutExtension(String cell) {
        int block = cell.endsWith("|") ? cell.indexOf(" |") : -1;
        return block < 0 ? cell : cell.substring(0, block).strip();
    }

    /** Returns whether a trimmed cell is a number, with a decimal point or comma. */
    static boolean isNumber(String cell) {
        return cell.chars().anyMatch(Character::isDigit)
                && cell.chars().allMatch(c -> Character.isDigit(c) || "+-.,".indexOf(c) >= 0);
    }
}
