package org.entrosol.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A command's standard streams.
 *
 * @param out results alone; unlike {@code System.out}, it reports a closed pipe or a full disk
 * @param err progress, summaries and failures
 * @param terminals which of them a person is at
 */
record Streams(InputStream in, OutputStream out, PrintStream err, Terminals terminals) {
    /** Writes results to standard output as UTF-8. */
    void print(CharSequence text) {
        try {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to standard output: " + e.getMessage(), e);
        }
    }

    /** Writes one line to standard error, under the program's name. */
    void tell(String message) {
        err.println("entrosol: " + message.replace('\r', ' ').replace('\n', ' '));
    }
}
