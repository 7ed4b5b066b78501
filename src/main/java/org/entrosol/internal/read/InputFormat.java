package org.entrosol.internal.read;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats that are read. */
public enum InputFormat {
    SMI,
    MOL,
    SDF,
    CSV,
    TSV,
    XLSX;

    /** Returns the format that a file's extension names, looking past {@code .gz}, or null if it names none. */
    public static @Nullable InputFormat ofFileName(String name) {
        return switch (extension(name)) {
            case "smi", "smiles", "ism", "can", "cxsmi", "cxsmiles" -> SMI;
            case "mol", "mdl" -> MOL;
            case "sdf", "sd" -> SDF;
            case "csv" -> CSV;
            case "tsv", "tab" -> TSV;
            case "xlsx", "xlsm" -> XLSX;
            default -> null;
        };
    }

    static String extension(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
        int dot = plain.lastIndexOf('.');
        return dot < 0 ? "" : plain.substring(dot + 1);
    }

    /** Returns whether every record has the same columns, which are kept by default. */
    public boolean isTable() {
        return this == CSV || this == TSV || this == XLSX;
    }

    boolean holdsMolblocks() {
        return this == MOL || this == SDF;
    }
}
