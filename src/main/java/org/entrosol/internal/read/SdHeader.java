package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives a molblock's header its three lines again. Editors strip a blank title, and joining files leaves blank lines
 * or a delimiter before it; either would shift the counts line.
 */
final class SdHeader {
    private static final int MAX_LINES = 100;

    private SdHeader() {}

    /** Returns the record with its counts line fourth, or unchanged if that would drop text. */
    static String restore(String record) {
        String text = record.startsWith(SdLines.DELIMITER) ? record.substring(SdLines.DELIMITER.length()) : record;
        List<String> header = new ArrayList<>();
        int start = 0;
        while (start < text.length() && header.size() < MAX_LINES) {
            int end = text.indexOf('\n', start);
            String line = text.substring(start, end);
            if (SdLines.isCounts(line) && (SdLines.hasVersion(line) || isFollowedByAtom(text, end + 1))) {
                boolean changed = header.size() != SdLines.HEADER_LINES && resize(header);
                return changed ? String.join("\n", header) + "\n" + text.substring(start) : text;
            }
            header.add(line);
            start = end + 1;
        }
        return text;
    }

    private static boolean isFollowedByAtom(String text, int start) {
        int end = text.indexOf('\n', start);
        return end >= 0
                && text.substring(start, end).chars().filter(c -> c == '.').count() == 3;
    }

    private static boolean resize(List<String> header) {
        if (!header.isEmpty() && SdLines.isProgram(header.get(0)) && header.size() < SdLines.HEADER_LINES) {
            header.add(0, "");
        }
        while (header.size() < SdLines.HEADER_LINES) {
            header.add("");
        }
        while (header.size() > SdLines.HEADER_LINES && header.get(0).isBlank() && !SdLines.isProgram(header.get(1))) {
            header.remove(0);
        }
        for (int i = header.size() - 1; i > 0 && header.size() > SdLines.HEADER_LINES; i--) {
            if (header.get(i).isBlank()) {
                header.remove(i);
            }
        }
        return header.size() == SdLines.HEADER_LINES;
    }
}
