package org.entrosol.internal.core;

/** One structure cannot be estimated. It costs one error row, whose message gives the cause in a chemist's words. */
public final class StructureException extends Exception {
    private static final long serialVersionUID = 1L;

    public StructureException(String message) {
        super(message, null, false, false);
    }

    public StructureException(String message, Throwable cause) {
        super(message, cause, false, false);
    }
}
