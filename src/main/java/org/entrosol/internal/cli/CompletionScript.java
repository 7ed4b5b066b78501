package org.entrosol.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the release's completion script for bash and zsh from the commands themselves, so that it cannot lag. */
public final class CompletionScript {
    private CompletionScript() {}

    /** The build calls this with the file to write. */
    public static void main(String[] args) throws IOException {
        Streams unused =
                new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, Terminals.NONE);
        Files.writeString(Path.of(args[0]), AutoComplete.bash("entrosol", Main.allCommands(unused)));
    }
}
