package org.entrosol.internal.structure;

import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;

/**
 * Checks the counts, atoms and bonds of a V2000 table. A line in its proper columns goes to CDK as it is; one that has
 * slipped is read by its words and written anew. CDK itself takes any unreadable field for 0.
 */
final class V2000Table {
    private static final int FIELD = 3;
    private static final int MAX_COUNT = 999;
    private static final int BOND_FIELDS = 4;

    private final MolblockText text;
    private final Amendments amendments;
    private final V2000Properties properties;
    private int atomCount;

    V2000Table(MolblockText text, Amendments amendments) {
        this.text = text;
        this.amendments = amendments;
        properties = new V2000Properties(text, amendments);
    }

    /** Without a version tag or its proper place, a counts line needs more numbers than a name would have. */
    static boolean isCounts(String line, boolean fourth) {
        boolean tagged = line.regionMatches(true, line.length() - 5, "V2000", 0, 5)
                || line.regionMatches(true, line.length() - 5, "V3000", 0, 5);
        if (line.isEmpty() || !(tagged || Tokens.isDigit(line.charAt(line.length() - 1)))) {
            return false;
        }
        List<String> words = numbers(line);
        if (words.size() < (fourth || tagged ? 2 : 5)) {
            return false;
        }
        for (int index = 0; index < (tagged ? 2 : words.size()); index++) {
            if (Tokens.integer(words.get(index)) < 0) {
                return false;
            }
        }
        return true;
    }

    void tidy(String countsLine) throws StructureException {
        List<String> counts = numbers(countsLine);
        atomCount = Tokens.integer(counts, 0);
        int bondCount = Tokens.integer(counts, 1);
        if (atomCount == 0) {
            throw Refusals.empty();
        }
        if (atomCount > MAX_COUNT || bondCount > MAX_COUNT) {
            throw text.damaged("V2000 holds at most 999 atoms and bonds; save the structure as V3000");
        }
        List<String> tidy = text.tidy();
        int countsIndex = tidy.size();
        tidy.add("");
        for (int atom = 0; atom < atomCount; atom++) {
            tidy.add(atomLine(next(atom, atomCount, "atoms"), atom));
        }
        for (int bond = 0; bond < bondCount; bond++) {
            addBond(next(bond, bondCount, "bonds"));
        }
        StringBuilder line = Tokens.pad(new StringBuilder(), atomCount, FIELD);
        Tokens.pad(line, tidy.size() - countsIndex - 1 - atomCount, FIELD);
        tidy.set(countsIndex, line.append("  0  0  1  0  0  0  0  0999 V2000").toString());
        properties.tidy(countsIndex + 1, atomCount, countsLine.endsWith("2000"));
    }

    private String next(int done, int count, String what) throws StructureException {
        String line = text.nextFilled();
        if (line == null || V2000Properties.endsTable(line)) {
            throw MolblockText.cutShort("it has " + done + " of its " + count + " " + what);
        }
        return line;
    }

    private String atomLine(String line, int atom) throws StructureException {
        String tidy = V2000Atom.isPlain(line) ? line : looseAtomLine(line, atom);
        if (V2000Atom.isRadical(tidy)) {
            properties.atomBlockRadical(atom);
        }
        return tidy;
    }

    private String looseAtomLine(String line, int atom) throws StructureException {
        List<String> words = V2000Atom.words(line);
        String fault = V2000Atom.fault(words);
        if (fault != null) {
            throw text.damaged("atom " + (atom + 1) + " " + fault);
        }
        String symbol = words.get(V2000Atom.SYMBOL_WORD);
        if (MolblockFeatures.massNumber(symbol) != 0) {
            properties.isotope(atom, MolblockFeatures.massNumber(symbol));
        }
        int element = properties.element(atom, symbol);
        return V2000Atom.line(words, Elements.symbol(element));
    }

    private void addBond(String line) throws StructureException {
        int[] fields = new int[BOND_FIELDS];
        boolean plain = readColumns(line, fields);
        if (!plain) {
            List<String> words = numbers(line);
            for (int index = 0; index < BOND_FIELDS; index++) {
                fields[index] = Tokens.integer(words, index);
            }
        }
        checkBond(fields);
        if (MolblockFeatures.keepBond(fields[0] - 1, fields[1] - 1, fields[2], amendments)) {
            text.tidy().add(plain ? line : bondLine(fields));
        }
    }

    private static boolean readColumns(String line, int[] fields) {
        if (line.length() < FIELD * BOND_FIELDS || line.length() % FIELD != 0) {
            return false;
        }
        for (int index = 0; index < BOND_FIELDS; index++) {
            fields[index] = Tokens.integer(line, FIELD * index, FIELD * (index + 1));
            if (fields[index] < 0) {
                return false;
            }
        }
        return true;
    }

    private void checkBond(int[] fields) throws StructureException {
        for (int field : fields) {
            if (field < 0 || field > MAX_COUNT) {
                throw text.damaged("a bond was expected, as two atom numbers and a type");
            }
        }
        for (int end = 0; end < 2; end++) {
            if (fields[end] < 1 || fields[end] > atomCount) {
                throw text.damaged("a bond goes to atom " + fields[end] + ", but there are " + atomCount + " atoms");
            }
        }
        MolblockFeatures.checkBond(fields[0], fields[1], fields[2], text);
    }

    private static String bondLine(int[] fields) {
        StringBuilder line = new StringBuilder();
        for (int field : fields) {
            Tokens.pad(line, field, FIELD);
        }
        return line.toString();
    }

    /** Returns the words of a counts or bond line, whose first two numbers run together from 100 on. */
    private static List<String> numbers(String line) {
        List<String> words = Tokens.words(line);
        String first = words.isEmpty() ? "" : words.get(0);
        if (first.length() > FIELD && first.length() <= 2 * FIELD) {
            words.set(0, first.substring(first.length() - FIELD));
            words.add(0, first.substring(0, first.length() - FIELD));
        }
        return words;
    }
}
