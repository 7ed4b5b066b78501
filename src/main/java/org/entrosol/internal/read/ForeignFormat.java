package org.entrosol.internal.read;

import java.nio.charset.StandardCharsets;
import org.entrosol.internal.core.RunException;
import org.jspecify.annotations.Nullable;

/** Formats that users bring but that are not read, each with what to do instead. */
enum ForeignFormat {
    MOL2("a MOL2 file", Advice.CONVERT, "mol2", "ml2"),
    PDB("a PDB file", Advice.CONVERT, "pdb", "pdbqt", "ent"),
    CIF("a CIF file", Advice.CONVERT, "cif", "mmcif"),
    XYZ("an XYZ file", Advice.CONVERT, "xyz"),
    CHEMDRAW("a ChemDraw (CDX or CDXML) file", "save it as SDF or MOL in ChemDraw", "cdx", "cdxml"),
    REACTION("a reaction file (RXN or RDF)", "save its molecules as SDF or SMILES", "rxn", "rdf"),
    XML("an XML or HTML file", "save it as SDF, SMILES or CSV", "cml", "mrv", "xml", "html"),
    JSON("a JSON file", Advice.EXPORT, "json", "jsonl"),
    XLS("an xls or password-protected workbook", Advice.SAVE, "xls"),
    OTHER_WORKBOOK("an ods, xlsb or Numbers workbook", Advice.SAVE, "ods", "xlsb", "numbers"),
    PARQUET("a Parquet file", Advice.EXPORT, "parquet"),
    DOCUMENT("a PDF or word processor document", Advice.EXPORT, "pdf", "doc", "docx", "rtf"),
    ARCHIVE("an archive (zip, tar, bzip2, xz, zstd, 7z or rar)", "unpack it, or compress the file alone with gzip"),
    BINARY("binary data", "give a SMILES, MOL, SDF, CSV, TSV or xlsx file");

    private static final int TAR_MAGIC_OFFSET = 257;
    private static final int SHORTEST_PDB_ATOM = 54;

    private final String description;
    private final String advice;
    private final String extensions;

    private static final class Advice {
        static final String CONVERT = "convert it to SDF or SMILES, for example with Open Babel";
        static final String EXPORT = "export the structures as CSV, SMILES or SDF";
        static final String SAVE = "save it as xlsx or CSV, without a password";

        private Advice() {}
    }

    ForeignFormat(String description, String advice, String... extensions) {
        this.description = description;
        this.advice = advice;
        this.extensions = " " + String.join(" ", extensions) + " ";
    }

    RunException refusal(String file) {
        return new RunException(Text.printable(file) + " is " + description + ", which is not read; " + advice);
    }

    /** Returns the format that the first four bytes announce, or null. */
    static @Nullable ForeignFormat ofSignature(String signature) {
        return switch (signature) {
            case "\u00D0\u00CF\u0011\u00E0" -> XLS;
            case "VjCD" -> CHEMDRAW;
            case "%PDF", "{\\rt" -> DOCUMENT;
            case "\u00FD7zX", "(\u00B5/\u00FD", "7z\u00BC\u00AF", "Rar!", "BZh9", "BZh1" -> ARCHIVE;
            case "\u0089PNG" -> BINARY;
            default -> null;
        };
    }

    /** Returns the format that one of a file's first lines gives away, or null. */
    static @Nullable ForeignFormat ofLine(LineScanner line) {
        if (line.startsWith("@<TRIPOS>")) {
            return MOL2;
        }
        if (line.startsWith("$RXN") || line.startsWith("$RDFILE")) {
            return REACTION;
        }
        if (line.startsWith("_atom_site") || line.startsWith("_chem_comp") || line.startsWith("_cell")) {
            return CIF;
        }
        if ((line.startsWith("ATOM   ") || line.startsWith("HETATM")) && line.length() >= SHORTEST_PDB_ATOM) {
            return PDB;
        }
        if (line.startsWith("<CDXML") || line.startsWith("<!DOCTYPE CDXML")) {
            return CHEMDRAW;
        }
        return line.line() == 1 ? ofFirstLine(line) : null;
    }

    private static @Nullable ForeignFormat ofFirstLine(LineScanner line) {
        String text = new String(line.copy(line.lineStart(), line.lineEnd()), StandardCharsets.ISO_8859_1);
        if (text.startsWith("ustar", TAR_MAGIC_OFFSET)) {
            return ARCHIVE;
        }
        if (text.startsWith("PAR1\u0015")) {
            return PARQUET;
        }
        if (text.startsWith("HEADER    ")) {
            return PDB;
        }
        boolean object = (text.startsWith("{") || text.startsWith("[{")) && text.contains("\":");
        return object || text.equals("{") || text.equals("[") ? JSON : null;
    }

    /** Returns the format that a file's extension names, or null. */
    static @Nullable ForeignFormat ofFileName(String name) {
        String extension = InputFormat.extension(name);
        for (ForeignFormat format : values()) {
            if (!extension.isBlank() && format.extensions.contains(" " + extension + " ")) {
                return format;
            }
        }
        return null;
    }
}
