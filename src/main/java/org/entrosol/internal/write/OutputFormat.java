package org.entrosol.internal.write;

import java.nio.file.Path;
import java.util.Locale;
import org.entrosol.internal.core.UsageException;

/** The formats that are written. */
public enum OutputFormat {
    CSV,
    TSV,
    SDF,
    JSONL,
    XLSX,
    TEXT;

    /**
     * Returns the format that a file's extension names, looking past {@code .gz}, or the fallback if it names none.
     * An extension that promises some other format is a usage error, as the file would mislead whatever opens it.
     */
    public static OutputFormat of(Path file, OutputFormat fallback) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String plain = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        String extension = plain.substring(Math.max(0, plain.lastIndexOf('.')));
        return switch (extension) {
            case ".csv" -> CSV;
            case ".tsv", ".tab" -> TSV;
            case ".sdf", ".sd", ".mol" -> SDF;
            case ".jsonl", ".ndjson" -> JSONL;
            case ".xlsx" -> XLSX;
            case ".txt", ".text" -> TEXT;
            case ".json",
                    ".smi",
                    ".smiles",
                    ".mol2",
                    ".pdb",
                    ".xls",
                    ".xlsm",
                    ".ods",
                    ".parquet",
                    ".html",
                    ".htm",
                    ".xml",
                    ".pdf",
                    ".zip",
                    ".bz2",
                    ".xz",
                    ".zst" ->
                throw new UsageException("entrosol does not write " + extension + " files; end " + file
                        + " in .csv, .tsv, .sdf, .jsonl, .xlsx or .txt, or give --format");
            default -> fallback;
        };
    }
}
