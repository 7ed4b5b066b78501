package org.entrosol.internal.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;

/**
 * Checks a V3000 table and writes it anew with only what CDK reads well. CDK itself compares no counts, skips polymer
 * Sgroups and sizes an array by the largest atom number.
 */
final class V3000Table {
    private static final String PREFIX = "M  V30 ";
    private static final int ATOM_WORDS = 5;
    private static final int BOND_WORDS = 4;
    private static final int MAX_VALUE = 999;

    private final MolblockText text;
    private final Amendments amendments;
    private final Map<Integer, Integer> atomsById = new HashMap<>();
    private int heavyAtoms;
    private int bondCount;

    V3000Table(MolblockText text, Amendments amendments) {
        this.text = text;
        this.amendments = amendments;
    }

    void tidy() throws StructureException {
        text.tidy().add("  0  0  0     0  0            999 V3000");
        add("BEGIN CTAB");
        List<String> counts = List.of();
        String block = "";
        for (List<String> words = next(); !is(words, "END", "CTAB"); words = next()) {
            if (words.get(0).equals("BEGIN") && words.size() > 1) {
                block = begin(words.get(1));
            } else if (words.get(0).equals("END")) {
                end(block);
                block = "";
            } else if (block.isEmpty() && words.get(0).equals("COUNTS")) {
                counts = words;
            } else {
                entry(block, words);
            }
        }
        checkCounts(counts, block);
        add("END CTAB");
        text.tidy().add("M  END");
    }

    private String begin(String block) throws StructureException {
        switch (block) {
            case "ATOM", "BOND" -> add("BEGIN " + block);
            case "RGROUP" -> throw Refusals.query("R group definitions");
            default -> {}
        }
        return block.equals("CTAB") ? "" : block;
    }

    private void end(String block) {
        if (block.equals("ATOM") || block.equals("BOND")) {
            add("END " + block);
        }
    }

    private void entry(String block, List<String> words) throws StructureException {
        switch (block) {
            case "ATOM" -> atom(words);
            case "BOND" -> bond(words);
            case "SGROUP" -> sgroup(words);
            default -> {
                if (words.get(0).equals("LINKNODE")) {
                    throw Refusals.query("a link node");
                }
            }
        }
    }

    private void checkCounts(List<String> counts, String openBlock) throws StructureException {
        if (Tokens.integer(counts, 1) != atomsById.size() || Tokens.integer(counts, 2) != bondCount) {
            throw text.damaged("its " + atomsById.size() + " atoms and " + bondCount + " bonds differ from its COUNTS");
        }
        if (!openBlock.isEmpty()) {
            throw text.damaged("a block is never ended");
        }
        if (atomsById.isEmpty()) {
            throw Refusals.empty();
        }
    }

    private void atom(List<String> words) throws StructureException {
        int atom = atomsById.size();
        int id = Tokens.integer(words, 0);
        if (words.size() < ATOM_WORDS || id < 0 || atomsById.put(id, atom) != null) {
            throw text.damaged("an atom was expected, with a number of its own, a symbol and coordinates");
        }
        String symbol = words.get(1).replace("\"", "");
        int element = MolblockFeatures.element(symbol);
        element = element != 0 ? element : MolblockFeatures.label(atom, symbol, amendments);
        heavyAtoms += element == Elements.H ? 0 : 1;
        Refusals.checkSize(heavyAtoms, atom + 1, 0);
        StringBuilder line = new StringBuilder().append(atom + 1).append(' ').append(Elements.symbol(element));
        for (String coordinate : words.subList(2, ATOM_WORDS)) {
            if (Double.isNaN(Tokens.decimal(coordinate))) {
                throw text.damaged("atom " + (atom + 1) + " has an unreadable coordinate");
            }
            line.append(' ').append(coordinate.replace(',', '.'));
        }
        line.append(" 0");
        if (MolblockFeatures.massNumber(symbol) != 0) {
            line.append(" MASS=").append(MolblockFeatures.massNumber(symbol));
        }
        for (String option : words.subList(ATOM_WORDS, words.size())) {
            switch (key(option)) {
                case "CHG", "RAD", "MASS", "VAL", "CFG" -> append(line, option);
                case "RGROUPS", "ATTCHPT" -> throw Refusals.rGroup(atom);
                case "SUBST", "UNSAT", "RBCNT" -> throw Refusals.query("conditions on an atom's substituents");
                default -> {}
            }
        }
        add(line.toString());
    }

    private void bond(List<String> words) throws StructureException {
        Integer begin = atomsById.get(Tokens.integer(words, 2));
        Integer end = atomsById.get(Tokens.integer(words, 3));
        if (words.size() < BOND_WORDS || begin == null || end == null) {
            throw text.damaged("a bond goes to an atom that the structure does not have");
        }
        int type = Tokens.integer(words, 1);
        MolblockFeatures.checkBond(begin, end, type, text);
        Refusals.checkSize(heavyAtoms, atomsById.size(), ++bondCount);
        StringBuilder line = new StringBuilder(bondCount + " " + type + " " + (begin + 1) + " " + (end + 1));
        for (String option : words.subList(BOND_WORDS, words.size())) {
            switch (key(option)) {
                case "CFG" -> append(line, option);
                case "ENDPTS" -> throw Refusals.query("a bond with several possible ends");
                default -> {}
            }
        }
        if (MolblockFeatures.keepBond(begin, end, type, amendments)) {
            add(line.toString());
        }
    }

    private void sgroup(List<String> words) throws StructureException {
        MolblockFeatures.checkSgroupType(words.size() > 1 ? words.get(1) : "");
        int hydrogens = MolblockFeatures.notedHydrogens(String.join(" ", words));
        int list = words.indexOf("ATOMS=(1");
        if (hydrogens >= 0 && list >= 0 && list + 1 < words.size()) {
            Integer atom = atomsById.get(Tokens.integer(words.get(list + 1).replace(")", "")));
            if (atom != null) {
                amendments.hydrogens(atom, hydrogens);
            }
        }
    }

    private static String key(String option) {
        return option.substring(0, Math.max(0, option.indexOf('=')));
    }

    private void append(StringBuilder line, String option) throws StructureException {
        int value = Tokens.integer(option, option.indexOf('=') + 1, option.length());
        if (value < -MAX_VALUE || value > MAX_VALUE) {
            throw text.damaged(Refusals.quote(option) + " has an unreadable value");
        }
        line.append(' ').append(option);
    }

    /** Returns the words of the next line, and of those that a trailing hyphen joins to it. */
    private List<String> next() throws StructureException {
        StringBuilder joined = new StringBuilder();
        boolean continued = true;
        while (continued) {
            String line = text.nextFilled();
            if (line == null || line.startsWith("M  END") || line.startsWith("$$$$")) {
                throw MolblockText.cutShort("its V3000 table has no END CTAB line");
            }
            int tag = line.indexOf("V30 ");
            if (tag < 0 || !line.substring(0, tag).strip().equals("M")) {
                throw text.damaged("a V3000 line must start with M  V30");
            }
            continued = line.endsWith("-");
            joined.append(line, tag + "V30 ".length(), line.length() - (continued ? 1 : 0));
        }
        List<String> words = Tokens.words(joined.toString());
        return words.isEmpty() ? List.of("") : words;
    }

    private static boolean is(List<String> words, String first, String second) {
        return words.size() > 1 && words.get(0).equals(first) && words.get(1).equals(second);
    }

    private void add(String command) {
        text.tidy().add(PREFIX + command);
    }
}
