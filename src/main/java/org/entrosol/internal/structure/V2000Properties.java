package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;
import org.jspecify.annotations.Nullable;

/** Checks the lines between a V2000 table's bonds and its end. CDK gets only the charges, radicals and isotopes. */
final class V2000Properties {
    private static final int FIELD = 4;
    private static final int DOUBLET = 2;
    private static final int MAX_VALUE = 999;

    private final MolblockText text;
    private final Amendments amendments;
    private final List<String> kept = new ArrayList<>();
    private final List<Integer> atomBlockRadicals = new ArrayList<>();

    /** The labels that are no element, by atom. An alias may still replace one, so they are judged last. */
    private final Map<Integer, String> labels = new TreeMap<>();

    private final Map<Integer, Integer> firstAtomOfSgroup = new HashMap<>();
    private int firstAtomLine;
    private int atomCount;
    private boolean supersedesAtomBlock;

    V2000Properties(MolblockText text, Amendments amendments) {
        this.text = text;
        this.amendments = amendments;
    }

    static boolean endsTable(String line) {
        char first = line.charAt(0);
        return first == 'M' || first == '>' || first == '$';
    }

    void atomBlockRadical(int atom) {
        atomBlockRadicals.add(atom);
    }

    void isotope(int atom, int massNumber) {
        keep("ISO", atom, massNumber);
    }

    /** Returns a symbol's element; any other label stands as a carbon for now. */
    int element(int atom, String symbol) {
        int element = MolblockFeatures.element(symbol);
        if (element == 0) {
            labels.put(atom, symbol);
        }
        return element == 0 ? Elements.C : element;
    }

    /** Files from before the version tag had no end line either. */
    void tidy(int atomLine, int atoms, boolean needsEnd) throws StructureException {
        firstAtomLine = atomLine;
        atomCount = atoms;
        String line = text.nextFilled();
        while (line != null && !line.equals("M  END") && read(line.strip())) {
            line = text.nextFilled();
        }
        if (line == null && needsEnd) {
            throw MolblockText.cutShort("its last line, M  END, is missing");
        }
        for (Map.Entry<Integer, String> label : labels.entrySet()) {
            MolblockFeatures.label(label.getKey(), label.getValue(), amendments);
        }
        List<String> tidy = text.tidy();
        if (supersedesAtomBlock) {
            for (int index = atomLine; index < atomLine + atoms; index++) {
                tidy.set(index, V2000Atom.withoutCharge(tidy.get(index)));
            }
        } else {
            for (int atom : atomBlockRadicals) {
                keep("RAD", atom, DOUBLET);
            }
        }
        tidy.addAll(kept);
        tidy.add("M  END");
    }

    /** Returns whether more properties may follow. */
    private boolean read(String line) throws StructureException {
        if (line.startsWith(">") || line.startsWith("$$$$")) {
            return false;
        }
        List<String> words = Tokens.words(line);
        switch (words.size() < 2 ? "" : words.get(0)) {
            case "M" -> {
                return property(line, words);
            }
            case "A" -> alias(atom(words, 1), text.nextOrNull());
            case "G" -> text.nextOrNull();
            case "V", "S" -> {}
            default -> throw text.damaged("it has more atoms or bonds than its counts line says, or stray text");
        }
        return true;
    }

    private boolean property(String line, List<String> words) throws StructureException {
        String key = words.get(1);
        switch (key) {
            case "END" -> {
                return false;
            }
            case "CHG", "RAD", "ISO" -> values(key, words);
            case "RGP", "APO" -> throw Refusals.rGroup(atom(words, 3));
            case "ALS" -> throw Refusals.query("an atom list");
            case "LIN" -> throw Refusals.query("a link node");
            case "SUB", "UNS", "RBC" -> throw Refusals.query("conditions on an atom's substituents");
            case "V30" -> throw text.damaged("a V3000 line follows a V2000 counts line");
            case "STY" -> {
                for (String type : words) {
                    MolblockFeatures.checkSgroupType(type);
                }
            }
            case "SAL" -> firstAtomOfSgroup.putIfAbsent(Tokens.integer(words, 2), Tokens.integer(words, 4) - 1);
            case "SED" -> noteHydrogens(Tokens.integer(words, 2), MolblockFeatures.notedHydrogens(line));
            default -> {
                if (key.length() != "END".length()) {
                    throw text.damaged("a property line is unreadable");
                }
            }
        }
        return true;
    }

    private void values(String key, List<String> words) throws StructureException {
        int count = Tokens.integer(words, 2);
        if (words.size() < 3 || count < 0 || words.size() != 3 + 2L * count) {
            throw text.damaged("the M  " + key + " line does not have as many entries as it says");
        }
        for (int index = 3; index < words.size(); index += 2) {
            int value = Tokens.integer(words, index + 1);
            if (value < (key.equals("CHG") ? -99 : 0) || value > (key.equals("RAD") ? 3 : MAX_VALUE)) {
                throw text.damaged("the M  " + key + " line has an unreadable value");
            }
            keep(key, atom(words, index), value);
        }
        supersedesAtomBlock |= !key.equals("ISO");
    }

    private void keep(String key, int atom, int value) {
        StringBuilder line = new StringBuilder("M  ").append(key).append("  1");
        kept.add(Tokens.pad(Tokens.pad(line, atom + 1, FIELD), value, FIELD).toString());
    }

    private void noteHydrogens(int sgroup, int count) {
        int atom = firstAtomOfSgroup.getOrDefault(sgroup, -1);
        if (count >= 0 && atom >= 0 && atom < atomCount) {
            amendments.hydrogens(atom, count);
        }
    }

    /** An alias is what the chemist sees in place of the atom, unless it only names it, as C12, NH or 7a do. */
    private void alias(int atom, @Nullable String line) {
        String label = line == null ? "" : line.strip();
        String symbol = V2000Atom.symbol(text.tidy().get(firstAtomLine + atom));
        String letters = label.replaceAll("[^A-Za-z*]|H(?![a-z])", "");
        boolean name = letters.isEmpty() || letters.equals(symbol) || Tokens.isDigit(label.charAt(0));
        boolean hydrocarbon = label.matches("C\\d+H\\d+|H\\d+C\\d+");
        if (!name || hydrocarbon) {
            labels.put(atom, label);
        }
    }

    private int atom(List<String> words, int index) throws StructureException {
        int number = Tokens.integer(words, index);
        if (number < 1 || number > atomCount) {
            throw text.damaged("a property refers to an atom that the structure does not have");
        }
        return number - 1;
    }
}
