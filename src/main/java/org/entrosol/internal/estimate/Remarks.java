package org.entrosol.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Flag;

/** Gathers the flags and the message of one result. */
public final class Remarks {
    private final List<String> codes = new ArrayList<>(4);
    private String message = "";

    Remarks() {}

    /** Returns a message with no flags. */
    public static Remarks of(String message) {
        Remarks remarks = new Remarks();
        remarks.note(message);
        return remarks;
    }

    void flag(Flag flag) {
        String code = flag.code();
        if (!codes.contains(code)) {
            codes.add(code);
        }
    }

    void flag(List<? extends Flag> flags) {
        for (int i = 0; i < flags.size(); i++) {
            flag(flags.get(i));
        }
    }

    void note(String note) {
        if (!note.isEmpty()) {
            message = message.isEmpty() ? note : message + "; " + note;
        }
    }

    public List<String> codes() {
        return List.copyOf(codes);
    }

    public String message() {
        return message;
    }
}
