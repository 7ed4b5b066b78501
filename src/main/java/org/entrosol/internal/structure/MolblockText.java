package org.entrosol.internal.structure;

import java.io.BufferedReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.jspecify.annotations.Nullable;

/** A molblock's lines as they were given, and the tidy ones that CDK is to read in their place. */
final class MolblockText {
    private final String text;
    private final char lineEnd;
    private final List<String> tidy = new ArrayList<>(64);
    private int offset;
    private int lineNumber;

    MolblockText(String text) {
        this.text = text;
        lineEnd = text.indexOf('\n') < 0 ? '\r' : '\n';
    }

    /** Returns the next line without its trailing white space, or null after the last. */
    @Nullable
    String nextOrNull() {
        if (offset >= text.length()) {
            return null;
        }
        int start = offset;
        int end = text.indexOf(lineEnd, start);
        end = end < 0 ? text.length() : end;
        offset = end + 1;
        lineNumber++;
        while (end > start && text.charAt(end - 1) <= ' ') {
            end--;
        }
        return text.substring(start, end);
    }

    /** Returns the next line that is not blank, or null. */
    @Nullable
    String nextFilled() {
        String line = nextOrNull();
        while (line != null && line.isEmpty()) {
            line = nextOrNull();
        }
        return line;
    }

    /** Returns the tidy lines, to add to. */
    List<String> tidy() {
        return tidy;
    }

    /** Returns an error in the line last read. */
    StructureException damaged(String cause) {
        return new StructureException("damaged molblock, in its line " + lineNumber + ": " + cause);
    }

    static StructureException cutShort(String cause) {
        return new StructureException("the molblock is cut short: " + cause);
    }

    /** Hands CDK the tidy lines as they are, which spares it a buffer and a second search for line ends. */
    BufferedReader reader() {
        return new BufferedReader(Reader.nullReader(), 1) {
            private int next;

            @Override
            public @Nullable String readLine() {
                return ready() ? tidy.get(next++) : null;
            }

            @Override
            public boolean ready() {
                return next < tidy.size();
            }
        };
    }
}
