package org.entrosol.internal.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.entrosol.internal.core.RunException;

/** Words the reasons why an input cannot be read. */
final class ReadFailure {
    private ReadFailure() {}

    static RunException of(String file, String reason) {
        return new RunException(Text.printable("cannot read " + file + ": " + reason));
    }

    static RunException of(String file, IOException cause) {
        return of(file, reason(cause), cause);
    }

    static RunException of(String file, String reason, Throwable cause) {
        return new RunException(Text.printable("cannot read " + file + ": " + reason), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof EOFException || cause instanceof ZipException) {
            return "the gzip data is truncated or damaged; copy or download the file again";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system reported an input error" : reason;
    }
}
