package org.entrosol.internal.core;

/** The run cannot go on, as with a missing file or a full disk. The message is one line for the user; exit code 1. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunException(String message) {
        super(message);
    }

    public RunException(String message, Throwable cause) {
        super(message, cause);
    }
}
