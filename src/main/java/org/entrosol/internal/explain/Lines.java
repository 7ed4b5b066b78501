package org.entrosol.internal.explain;

import java.util.List;

/** Text for a terminal: headings, wrapped paragraphs and aligned tables. */
final class Lines {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();

    /** Adds a line as it is, but that a user's control characters cannot reach the terminal. */
    Lines line(String line) {
        line.stripTrailing().chars().forEach(c -> text.append(Character.isISOControl(c) ? ' ' : (char) c));
        text.append('\n');
        return this;
    }

    /** Starts a part under a ruled title. */
    Lines title(String title) {
        if (!text.isEmpty()) {
            line("");
        }
        return line(title).line("=".repeat(Math.min(WIDTH, title.length())));
    }

    Lines heading(String heading) {
        return line("").line(heading);
    }

    Lines paragraph(String words) {
        return wrap(INDENT, words);
    }

    /**
     * Adds aligned rows. The last cell of each is free text, which wraps.
     *
     * @param alignment {@code l} or {@code r} for each of the other cells
     */
    Lines table(String alignment, List<List<String>> rows) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder start = new StringBuilder(INDENT);
            for (int i = 0; i < widths.length; i++) {
                String gap = " ".repeat(widths[i] - row.get(i).length());
                start.append(alignment.charAt(i) == 'l' ? row.get(i) + gap : gap + row.get(i))
                        .append(INDENT);
            }
            wrap(start.toString(), row.get(widths.length));
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Adds the words after a start, continuing under the first of them. */
    Lines wrap(String start, String words) {
        StringBuilder current = new StringBuilder(start);
        for (String word : words.split(" ", -1)) {
            if (current.length() > start.length() && current.length() + word.length() > WIDTH) {
                line(current.toString());
                current = new StringBuilder(" ".repeat(start.length()));
            }
            current.append(word).append(' ');
        }
        return line(current.toString());
    }
}
