package org.entrosol.internal.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.pipeline.Inputs;
import org.entrosol.internal.read.InputFormat;
import org.entrosol.internal.read.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the inputs are read. */
final class InputOptions {
    private static final String STANDARD_INPUT = "-";
    private static final int MOST_THREADS = 1024;

    /** No SMILES ends like this, so an argument that does names a file even if there is none. */
    private static final List<String> FILE_ENDINGS =
            List.of(".mol", ".sdf", ".sd", ".smi", ".smiles", ".cxsmiles", ".csv", ".tsv", ".txt", ".xlsx", ".gz");

    @Option(
            names = "--input-format",
            paramLabel = "FORMAT",
            description = "smi, mol, sdf, csv, tsv or xlsx. Default: by extension, else by content.")
    private @Nullable InputFormat format;

    @Option(names = "--structure-column", paramLabel = "COLUMN", description = "By name, or by number from 1.")
    private @Nullable String structureColumn;

    @Option(names = "--id-column", paramLabel = "COLUMN", description = "By name or number; or an SD field.")
    private @Nullable String idColumn;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "Of the input: a character, tab or space.")
    private @Nullable String delimiter;

    @Option(
            names = "--header",
            negatable = true,
            description = "Whether the input has a header. With --no-header, an empty line is an error row.")
    private @Nullable Boolean header;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Opens files; {@code -}, or no argument at all, is standard input. */
    Inputs openFiles(List<String> arguments, Streams streams) {
        return open(arguments, streams, false);
    }

    /** The same, but an argument that names no file is a structure. */
    Inputs openStructuresOrFiles(List<String> arguments, Streams streams) {
        return open(arguments, streams, true);
    }

    int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new UsageException("--threads must lie between 1 and " + MOST_THREADS + ", not " + threads);
        }
        return threads;
    }

    private Inputs open(List<String> arguments, Streams streams, boolean takesStructures) {
        if (arguments.isEmpty() && streams.terminals().in()) {
            throw new UsageException(
                    (takesStructures ? "give a SMILES string or a file" : "give a file") + ", or - for standard input");
        }
        if (arguments.indexOf(STANDARD_INPUT) != arguments.lastIndexOf(STANDARD_INPUT)) {
            throw new UsageException("standard input can be read only once");
        }
        List<String> names = arguments.isEmpty() ? List.of(STANDARD_INPUT) : arguments;
        Inputs inputs = new Inputs(new ReadOptions(format, structureColumn, idColumn, delimiter(), header));
        try {
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i);
                if (name.equals(STANDARD_INPUT)) {
                    inputs.addStream(streams.in(), "standard input");
                } else if (takesStructures && !namesFile(name)) {
                    inputs.addStructure(name, "structure " + (i + 1));
                } else {
                    inputs.addFile(Path.of(name));
                }
            }
        } catch (RuntimeException e) {
            inputs.close();
            throw e;
        }
        inputs.notes().forEach(streams::tell);
        return inputs;
    }

    private static boolean namesFile(String argument) {
        String lower = argument.toLowerCase(Locale.ROOT);
        for (String ending : FILE_ENDINGS) {
            if (lower.endsWith(ending)) {
                return true;
            }
        }
        try {
            // A folder or file that happens to be called C or NO does not stand in the way of that SMILES.
            return !argument.matches("[BCNOPSFIcnos]*") && Files.exists(Path.of(argument));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private @Nullable Character delimiter() {
        if (delimiter == null) {
            return null;
        }
        String character = switch (delimiter.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            case "comma" -> ",";
            case "semicolon" -> ";";
            default -> delimiter;
        };
        if (character.length() != 1 || character.charAt(0) > '~' || "\"\r\n".contains(character)) {
            throw new UsageException("--delimiter takes one ASCII character, tab or space, not '" + delimiter + "'");
        }
        return character.charAt(0);
    }
}
