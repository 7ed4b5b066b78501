package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;

/**
 * Checks the syntax and size of a SMILES string in one pass. CDK alone would read {@code CC=} as ethane and the word
 * {@code DOT} as water. Dative arrows, which CDK does not know, are cut from the text and noted as amendments.
 */
final class SmilesScanner {
    private static final int RING_NUMBERS = 100;
    private static final int NONE = -1;

    private enum Token {
        START,
        ATOM,
        BOND,
        OPEN,
        DOT
    }

    /** A stretch of the text, from start to before end. */
    record Span(int start, int end) {}

    /** A bond, with the text that makes it: the two labels of a ring bond, or twice the same symbol. */
    record Bond(int first, int second, Span opening, Span closing, boolean ring) {}

    private record OpenRing(int atom, int bondStart, int labelStart, int end) {}

    private final String text;
    private final SmilesEdits edits;
    private final boolean listBonds;
    private final List<Bond> bonds = new ArrayList<>();
    private final List<Integer> atomStarts = new ArrayList<>();
    private final OpenRing[] rings = new OpenRing[RING_NUMBERS];

    /** For each open branch, its root atom and the position of its bracket. */
    private final int[] branches;

    private int depth;
    private int openRings;
    private int position;
    private Token last = Token.START;
    private int bondStart;
    private int current = NONE;

    /** The atom that the current one was last joined to, to catch a ring bond that repeats that bond. */
    private int partner = NONE;

    private int atoms;
    private int heavyAtoms;
    private int ringBonds;
    private boolean aromatic;

    /** With {@code hasBlock}, every bond is kept for a CXSMILES block to refer to. */
    SmilesScanner(String text, SmilesEdits edits, boolean hasBlock) {
        this.text = text;
        this.edits = edits;
        listBonds = hasBlock || text.indexOf(':') >= 0;
        branches = new int[2 * Math.min(text.length(), Refusals.MAX_ATOMS)];
    }

    void scan() throws StructureException {
        while (position < text.length()) {
            char c = text.charAt(position);
            switch (c) {
                case 'C' -> atom(position + (peek(1) == 'l' ? 2 : 1), true);
                case 'B' -> atom(position + (peek(1) == 'r' ? 2 : 1), true);
                case 'N', 'O', 'S', 'P', 'F', 'I' -> atom(position + 1, true);
                case 'c', 'n', 'o', 's', 'p', 'b' -> {
                    aromatic = true;
                    atom(position + 1, true);
                }
                case '*' -> {
                    edits.wildcard(atoms, new Span(position, position + 1));
                    atom(position + 1, true);
                }
                case '[' -> bracketAtom();
                case '(' -> openBranch();
                case ')' -> closeBranch();
                case '-', '=', '#', '$', ':', '/', '\\', '<' -> bond(c);
                case '.' -> dot();
                case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> ring(c - '0', 1);
                case '%' -> longRing();
                default -> throw SmilesErrors.unexpected(text, position);
            }
        }
        finish();
    }

    int atomCount() {
        return atoms;
    }

    List<Bond> bonds() {
        return bonds;
    }

    /** Returns whether there are aromatic atoms but no ring, as in the words "no" and "soon". */
    boolean hasStrayAromaticAtoms() {
        return aromatic && ringBonds == 0;
    }

    private char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : ' ';
    }

    private void bracketAtom() throws StructureException {
        BracketAtom bracket = new BracketAtom(text, position);
        int element = bracket.read(edits);
        if (element == 0) {
            edits.wildcard(atoms, new Span(position, bracket.end()));
        }
        atom(bracket.end(), element != Elements.H);
    }

    private void atom(int end, boolean heavy) throws StructureException {
        if (listBonds) {
            atomStarts.add(position);
        }
        partner = last == Token.DOT ? NONE : current;
        if (partner != NONE && (listBonds || last == Token.BOND)) {
            Span symbol = new Span(last == Token.BOND ? bondStart : position, position);
            join(new Bond(current, atoms, symbol, symbol, false));
        }
        current = atoms++;
        heavyAtoms += heavy ? 1 : 0;
        Refusals.checkSize(heavyAtoms, atoms, 0);
        advance(Token.ATOM, end - position);
    }

    private void join(Bond bond) {
        if (listBonds) {
            bonds.add(bond);
        }
        if (text.charAt(bond.opening().start()) == ':'
                || text.charAt(bond.closing().start()) == ':') {
            edits.aromatic(text, atomStarts.get(bond.first()));
            edits.aromatic(text, atomStarts.get(bond.second()));
        }
        // An arrow on a closing ring label points the other way, since it starts at the later atom.
        int closing = bond.ring() ? -arrow(bond.closing().start()) : 0;
        int direction = closing != 0 ? closing : arrow(bond.opening().start());
        if (direction != 0) {
            edits.dative(bond, direction > 0 ? bond.first() : bond.second());
        }
    }

    private int arrow(int at) {
        return switch (text.charAt(at)) {
            case '-' -> text.charAt(at + 1) == '>' ? 1 : 0;
            case '<' -> -1;
            default -> 0;
        };
    }

    private void bond(char symbol) throws StructureException {
        if (symbol == '<' && peek(1) != '-') {
            throw SmilesErrors.unexpected(text, position);
        }
        if (last != Token.ATOM && last != Token.OPEN) {
            throw error("a bond does not follow an atom");
        }
        if (symbol == '/' || symbol == '\\') {
            edits.noteStereo();
        }
        bondStart = position;
        // A doubled backslash is one that was escaped on its way here.
        boolean pair = symbol == '<' || (symbol == '-' && peek(1) == '>') || (symbol == '\\' && peek(1) == '\\');
        advance(Token.BOND, pair ? 2 : 1);
    }

    private void dot() throws StructureException {
        if (last != Token.ATOM && last != Token.OPEN) {
            throw error("a dot does not follow an atom");
        }
        advance(Token.DOT, 1);
    }

    private void openBranch() throws StructureException {
        if (last != Token.ATOM) {
            throw error("an opening bracket does not follow an atom");
        }
        branches[2 * depth] = current;
        branches[2 * depth++ + 1] = position;
        advance(Token.OPEN, 1);
    }

    private void closeBranch() throws StructureException {
        if (depth == 0) {
            throw error("a bracket closes that was never opened");
        }
        if (last != Token.ATOM) {
            throw error("a branch closes where an atom should be");
        }
        current = branches[2 * --depth];
        partner = NONE;
        advance(Token.ATOM, 1);
    }

    private void longRing() throws StructureException {
        if (!Tokens.isDigit(peek(1)) || !Tokens.isDigit(peek(2))) {
            throw error("'%' needs a ring number of two digits");
        }
        ring(10 * (peek(1) - '0') + peek(2) - '0', 3);
    }

    private void ring(int number, int length) throws StructureException {
        int start = last == Token.BOND ? bondStart : position;
        if ((last != Token.ATOM && last != Token.BOND) || text.charAt(start - 1) == '(') {
            throw error("a ring number does not follow an atom");
        }
        OpenRing open = rings[number];
        if (open == null) {
            rings[number] = new OpenRing(current, start, position, position + length);
            openRings++;
        } else {
            closeRing(open, new Span(start, position + length));
            rings[number] = null;
        }
        advance(Token.ATOM, length);
    }

    private void closeRing(OpenRing open, Span closing) throws StructureException {
        if (open.atom == current || open.atom == partner) {
            throw error("a ring closes with fewer than three atoms");
        }
        int order = statedOrder(closing.start());
        if (order != 0 && statedOrder(open.bondStart) != 0 && order != statedOrder(open.bondStart)) {
            throw error("the two ends of a ring bond give different bond orders");
        }
        join(new Bond(open.atom, current, new Span(open.bondStart, open.end), closing, true));
        openRings--;
        Refusals.checkSize(heavyAtoms, atoms, atoms + ++ringBonds);
    }

    private int statedOrder(int at) {
        return "-=#$:".indexOf(text.charAt(at)) + 1;
    }

    private void finish() throws StructureException {
        if (depth > 0) {
            throw SmilesErrors.at(branches[2 * depth - 1], "a bracket is never closed");
        }
        if (last != Token.ATOM) {
            throw SmilesErrors.at(text.length() - 1, "it ends where an atom should follow");
        }
        for (int number = 0; openRings > 0; number++) {
            if (rings[number] != null) {
                throw SmilesErrors.at(rings[number].labelStart, "ring " + number + " is never closed");
            }
        }
    }

    private void advance(Token token, int length) {
        last = token;
        position += length;
    }

    private StructureException error(String cause) {
        return SmilesErrors.at(position, cause);
    }
}
