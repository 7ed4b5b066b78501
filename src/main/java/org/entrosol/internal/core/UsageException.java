package org.entrosol.internal.core;

/** The user asked for something that cannot be meant, such as an unknown column. One line; exit code 2. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
