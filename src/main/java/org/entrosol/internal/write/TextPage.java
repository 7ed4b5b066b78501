package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.List;

/** Lays out headings, aligned values and prose. No control character of the user's text reaches the terminal. */
final class TextPage {
    private static final int WIDTH = 96;
    private static final int LONGEST_ALIGNED_LABEL = 36;
    private static final int WHOLE_DIGITS = 5;
    private static final int FRACTION_WIDTH = 3;
    private static final int UNIT_WIDTH = 12;
    private static final String INDENT = "  ";

    /** A line whose label is empty is set as it stands. */
    private record Line(String label, String text, boolean wraps) {}

    private final List<Line> lines = new ArrayList<>();

    void title(String title) {
        String clean = printable(title);
        lines.add(new Line("", clean, false));
        lines.add(new Line("", "=".repeat(Math.min(WIDTH, clean.length())), false));
    }

    void heading(String heading) {
        lines.add(new Line("", "", false));
        lines.add(new Line("", heading, false));
    }

    void sentence(String sentence) {
        lines.add(new Line("", INDENT + printable(sentence), true));
    }

    /** Adds a value that must not be broken, such as a SMILES string. It keeps its own lines. */
    void text(String label, String value) {
        String shown = printable(label);
        for (String line : value.lines().toList()) {
            lines.add(new Line(shown.isEmpty() ? " " : shown, printable(line), false));
            shown = "";
        }
    }

    void prose(String label, String prose) {
        lines.add(new Line(label, printable(prose), true));
    }

    /** Adds a number. The decimal points line up, and so do the units and the notes. */
    void number(String label, String number, String unit, String note) {
        int point = number.indexOf('.');
        int whole = point < 0 ? number.length() : point;
        String aligned = pad(" ".repeat(Math.max(0, WHOLE_DIGITS - whole)) + number, WHOLE_DIGITS + FRACTION_WIDTH);
        String text = pad(aligned + " " + unit, WHOLE_DIGITS + FRACTION_WIDTH + 1 + UNIT_WIDTH) + " " + note;
        lines.add(new Line(label.isEmpty() ? " " : label, text, false));
    }

    String render() {
        int labelWidth = 0;
        for (Line line : lines) {
            labelWidth = Math.max(labelWidth, Math.min(LONGEST_ALIGNED_LABEL, line.label().length()));
        }
        StringBuilder page = new StringBuilder();
        for (Line line : lines) {
            String start = line.label().isEmpty() ? "" : INDENT + pad(line.label(), labelWidth) + INDENT;
            String text = (start + line.text()).stripTrailing();
            page.append(line.wraps() ? wrap(text, Math.max(INDENT.length(), start.length())) : text)
                    .append('\n');
        }
        return page.toString();
    }

    private static String wrap(String text, int indent) {
        StringBuilder wrapped = new StringBuilder();
        String rest = text;
        int space = rest.lastIndexOf(' ', WIDTH);
        while (rest.length() > WIDTH && space > indent) {
            wrapped.append(rest, 0, space).append('\n');
            rest = " ".repeat(indent) + rest.substring(space + 1);
            space = rest.lastIndexOf(' ', WIDTH);
        }
        return wrapped.append(rest).toString();
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i])) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
