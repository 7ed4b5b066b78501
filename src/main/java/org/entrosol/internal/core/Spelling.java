package org.entrosol.internal.core;

import java.util.Locale;

/** Guesses which name a user meant to type. */
public final class Spelling {
    private static final int MOST_SLIPS = 2;
    private static final int LONGEST_NAME = 100;

    private Spelling() {}

    /** Returns a clause such as {@code " (did you mean logs?)"} to follow the unknown name, or nothing. */
    public static String hint(String typed, Iterable<String> known) {
        if (typed.isEmpty() || typed.length() > LONGEST_NAME) {
            return "";
        }
        String wanted = typed.toLowerCase(Locale.ROOT);
        String best = "";
        int fewest = Math.min(MOST_SLIPS, typed.length() / 2) + 1;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            int slips = candidate.startsWith(wanted + "_") ? 0 : editDistance(wanted, candidate);
            if (slips < fewest) {
                fewest = slips;
                best = name;
            }
        }
        return best.isEmpty() ? "" : " (did you mean " + best + "?)";
    }

    private static int editDistance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
