package org.entrosol.internal.core;

import java.util.Locale;

/** A remark on a result. Each stage lists its own in an enum, whose constant names are the stable codes. */
public interface Flag {
    /** Returns the name of the enum constant. */
    String name();

    /** Returns what the flag tells the user, as one ASCII sentence. */
    String meaning();

    /** Returns the code written in the {@code flags} column. */
    default String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
