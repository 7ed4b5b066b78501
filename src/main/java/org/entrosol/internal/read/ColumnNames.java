package org.entrosol.internal.read;

import java.util.List;
import java.util.Set;

/** What the name of a column or field says about its content. Case, spaces and punctuation do not matter. */
final class ColumnNames {
    /** The lowest rank of a name that promises SMILES or molblocks; a column of molecules may hold their names. */
    static final int PROMISES_STRUCTURES = 2;

    /** Anything longer is prose, and says nothing. */
    static final int LONGEST_NAME = 60;

    private static final String KNIME_ROW_ID = "rowid";
    private static final Set<String> NOTATIONS = Set.of("smi", "smile", "molblock", "molfile", "ctab", "sdf", "romol");
    private static final Set<String> MOLECULES = Set.of("structure", "structures", "molecule", "mol", "struktur");
    private static final Set<String> SUBJECTS = Set.of(
            "",
            "compound",
            "cmpd",
            "cpd",
            "molecule",
            "mol",
            "chemical",
            "substance",
            "product",
            "drug",
            "sample",
            "common",
            "generic",
            "pref",
            "preferred",
            "structure",
            "item",
            "ligand",
            "reg",
            "registry",
            "corporate");
    private static final List<String> NEGATIONS = List.of("not", "nosmiles", "bad", "invalid", "broken", "wrong");
    private static final List<String> ID_ENDINGS =
            List.of("id", "idnumber", "identifier", "number", "no", "nr", "code");

    private ColumnNames() {}

    /** Returns the name of a column that has none, given its index from 0. */
    static String unnamed(int column) {
        return "column_" + (column + 1);
    }

    /** Returns how strongly a name claims the structure: 0 for not at all. */
    static int structureRank(String name) {
        String key = key(name);
        if (key.equals("smiles")) {
            return PROMISES_STRUCTURES + 2;
        }
        if (key.equals("inputsmiles") || key.equals("entrosolinputsmiles")) {
            return PROMISES_STRUCTURES + 1;
        }
        if ((key.contains("smiles") && NEGATIONS.stream().noneMatch(key::startsWith)) || NOTATIONS.contains(key)) {
            return PROMISES_STRUCTURES;
        }
        return MOLECULES.contains(key) ? 1 : 0;
    }

    /** Returns how well a name suits the record's ID: names, then IDs, then catalogue numbers; 0 for not at all. */
    static int idRank(String name) {
        String key = key(name);
        if (key.equals("title") || namesSubject(key, "name")) {
            return 6;
        }
        if (key.equals("id") || key.equals("idnumber") || key.equals("identifier")) {
            return 5;
        }
        for (String ending : ID_ENDINGS) {
            if (key.length() > ending.length() && namesSubject(key, ending)) {
                return 4;
            }
        }
        if (key.startsWith("catalog") || key.equals("cat") || key.equals("catno") || key.equals("sku")) {
            return 4;
        }
        if (key.equals(KNIME_ROW_ID) || key.contains("iupacname") || key.equals("casno") || key.equals("cas")) {
            return 1;
        }
        if (endsInIdWord(name.strip(), key)) {
            return 3;
        }
        return key.equals("code") || (!key.isEmpty() && SUBJECTS.contains(key)) ? 2 : 0;
    }

    static boolean isStructureHeading(String name) {
        return structureRank(name) > 0;
    }

    static boolean isKnimeRowId(String name) {
        return key(name).equals(KNIME_ROW_ID);
    }

    /** Returns whether the name is one that headers commonly use. */
    static boolean isKnown(String name) {
        return structureRank(name) > 0 || idRank(name) > 0;
    }

    private static boolean namesSubject(String key, String ending) {
        return key.endsWith(ending) && SUBJECTS.contains(key.substring(0, key.length() - ending.length()));
    }

    /** Accepts zinc_id, ChemblID and PUBCHEM_COMPOUND_CID, but not acid or SOLID. */
    private static boolean endsInIdWord(String name, String key) {
        if (key.equals("cid") || key.equals("sid") || key.endsWith("compoundcid") || key.endsWith("pubchemcid")) {
            return true;
        }
        int at = name.length() - "id".length();
        if (at < 1 || !name.regionMatches(true, at, "id", 0, 2)) {
            return false;
        }
        char before = name.charAt(at - 1);
        return !Character.isLetter(before) || (Character.isLowerCase(before) && name.charAt(at) == 'I');
    }

    private static String key(String name) {
        if (name.length() > LONGEST_NAME) {
            return "";
        }
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }
}
