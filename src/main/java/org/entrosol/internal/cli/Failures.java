package org.entrosol.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.core.UsageException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one line and an exit code. */
final class Failures {
    static final int FAILED = 1;
    static final int USAGE = 2;

    private Failures() {}

    static int report(Throwable failure, Streams streams) {
        if (isClosedPipe(failure)) {
            return 0;
        }
        streams.tell(describe(failure));
        return failure instanceof UsageException || failure instanceof ParameterException ? USAGE : FAILED;
    }

    /** The reader of our output has all it wants, as with {@code | head}. Java tells this by the message alone. */
    static boolean isClosedPipe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (cause instanceof IOException && (message.equals("broken pipe") || message.startsWith("the pipe"))) {
                return true;
            }
        }
        return false;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof ParameterException wrong) {
            return describeUsage(wrong);
        }
        if (failure instanceof InvalidPathException path) {
            return "cannot use " + path.getInput() + " as a file name: " + path.getReason();
        }
        if (failure instanceof UsageException
                || failure instanceof RunException
                || failure instanceof StructureException
                || failure instanceof UncheckedIOException
                || failure instanceof IOException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as with JAVA_OPTS=-Xmx2g, or use fewer --threads";
        }
        return "this is a fault in entrosol, not in the input: " + failure;
    }

    private static String describeUsage(ParameterException wrong) {
        List<String> close =
                wrong instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        String hint = close.isEmpty() ? "" : " (did you mean " + String.join(" or ", close) + "?)";
        return wrong.getMessage() + hint + "; see " + wrong.getCommandLine().getCommandName() + " --help";
    }
}
