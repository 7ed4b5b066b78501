package org.entrosol.internal.structure;

import java.util.Locale;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;

/** The meaning of the atom labels, bond types and Sgroups that V2000 and V3000 share. */
final class MolblockFeatures {
    private static final int AROMATIC_BOND = 4;
    private static final int ANY_BOND = 8;
    private static final int DATIVE_BOND = 9;
    private static final int HYDROGEN_BOND = 10;

    private MolblockFeatures() {}

    /** Returns the element of an atom's symbol, or 0 if it is some other label. */
    static int element(String symbol) {
        int element = Elements.number(symbol);
        if (element != 0) {
            return element;
        }
        return switch (symbol) {
            case "D", "T" -> Elements.H;
            // Older programs write capitals. CO, NO and the like could mean groups, so they are not guessed at.
            case "CL", "BR", "NA", "LI", "SI", "SE", "MG", "CA", "AL", "ZN", "FE", "CU", "PT", "AS" ->
                Elements.number(symbol.charAt(0) + symbol.substring(1).toLowerCase(Locale.ROOT));
            default -> 0;
        };
    }

    /** Returns the mass number that a symbol implies, or 0. */
    static int massNumber(String symbol) {
        return symbol.equals("D") ? 2 : symbol.equals("T") ? 3 : 0;
    }

    /** Reads a label that is no element's symbol: an abbreviation stands as a carbon for now, all else is an error. */
    static int label(int atom, String label, Amendments amendments) throws StructureException {
        if (Abbreviations.isKnown(label)) {
            amendments.abbreviation(atom, label);
            return Elements.C;
        }
        boolean numbered = label.length() > 1 && (Tokens.isDigit(label.charAt(1)) || label.charAt(1) == '#');
        if (label.equals("*") || label.equals("R") || (label.startsWith("R") && numbered)) {
            throw Refusals.rGroup(atom);
        }
        if (label.contains("[") || " A AH Q QH L X XH M MH NOT ".contains(" " + label + " ")) {
            throw Refusals.query("the query atom " + Refusals.quote(label) + " as atom " + (atom + 1));
        }
        throw new StructureException("atom " + (atom + 1) + " is labelled " + Refusals.quote(label)
                + ", which is no element or known abbreviation; expand it in the drawing");
    }

    static void checkBond(int begin, int end, int type, MolblockText text) throws StructureException {
        if (begin == end) {
            throw text.damaged("a bond joins an atom to itself");
        }
        if (type < 1 || type > HYDROGEN_BOND) {
            throw text.damaged("a bond has no known type");
        }
    }

    /** Returns whether CDK is to see the bond. A dative bond is noted instead, and a hydrogen bond is no bond. */
    static boolean keepBond(int begin, int end, int type, Amendments amendments) throws StructureException {
        if (type > AROMATIC_BOND && type <= ANY_BOND) {
            throw Refusals.query("a query bond between atoms " + (begin + 1) + " and " + (end + 1));
        }
        if (type == DATIVE_BOND) {
            amendments.dative(begin, end);
        }
        return type <= AROMATIC_BOND;
    }

    /** Refuses the Sgroups of polymers. The others only annotate atoms that are all drawn. */
    static void checkSgroupType(String type) throws StructureException {
        if (" SRU MON MER COP CRO MOD GRA ANY ".contains(" " + type.substring(0, Math.min(3, type.length())) + " ")) {
            throw Refusals.polymer();
        }
    }

    /** Returns the count in Marvin's note of an aromatic atom's hydrogens, such as IMPL_H1; negative if none. */
    static int notedHydrogens(String line) {
        int note = line.indexOf("IMPL_H") + "IMPL_H".length();
        return note < "IMPL_H".length() || note == line.length() ? -1 : Tokens.integer(line, note, note + 1);
    }
}
