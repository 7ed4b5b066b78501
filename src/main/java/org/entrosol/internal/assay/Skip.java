package org.entrosol.internal.assay;

/**
 * A row that was left out.
 *
 * @param detail the text at fault or the cause, or nothing
 */
record Skip(long record, String id, Reason reason, String detail) {
    /** Why a row is left out. The name in lower case is the code in JSON. */
    enum Reason {
        BAD_STRUCTURE("could not be estimated"),
        NO_VALUE("without a measured value"),
        UNREADABLE_VALUE("with a value that cannot be read"),
        IMPOSSIBLE_VALUE("with a value that is impossible in its unit"),
        NO_ESTIMATE("without an estimate in this column"),
        NOT_OF_PARENT("measured on a salt, solvate or mixture, and so not on the parent");

        private final String phrase;

        Reason(String phrase) {
            this.phrase = phrase;
        }

        /** Returns what follows a number of rows. */
        String phrase() {
            return phrase;
        }
    }

    String describe() {
        return name(record, id) + (detail.isEmpty() ? "" : ": " + detail);
    }

    static String name(long record, String id) {
        return "record " + record + (id.equals(Long.toString(record)) ? "" : " (" + Wording.excerpt(id) + ")");
    }
}
