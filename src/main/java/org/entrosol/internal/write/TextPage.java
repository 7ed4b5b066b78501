package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.List;

/** Lays out headings, aligned values and prose. No control character of the user's text reaches the terminal. */
final class TextPage {
    private static final int WIDTH = 96;
    private static final int LONGEST_ALIGNED_LABEL = 36;
    private static final int UNIT_WIDTH = 12;
    private static final String INDENT = "  ";

    private enum Kind {
        /** At the margin, without a label. */
        HEADING,
        /** Indented, without a label, and wrapped. */
        SENTENCE,
        TEXT,
        PROSE,
        NUMBER
    }

    private record Line(Kind kind, String label, String text) {}

    private final List<Line> lines = new ArrayList<>();
    private int labelWidth;
    private int wholeWidth;
    private int fractionWidth = ".00".length();

    void title(String title) {
        add(Kind.HEADING, "", title);
        add(Kind.HEADING, "", "=".repeat(Math.min(WIDTH, title.length())));
    }

    void heading(String heading) {
        add(Kind.HEADING, "", "");
        add(Kind.HEADING, "", heading);
    }

    void sentence(String sentence) {
        add(Kind.SENTENCE, "", sentence);
    }

    /** Adds a value that must not be broken, such as a SMILES string. It keeps its own lines. */
    void text(String label, String value) {
        String shown = label;
        for (String line : value.split("\n", -1)) {
            add(Kind.TEXT, shown, line);
            shown = "";
        }
    }

    void prose(String label, String prose) {
        add(Kind.PROSE, label, prose);
    }

    /** Adds a number. The decimal points line up, and so do the units and the notes. */
    void number(String label, String number, String unit, String note) {
        wholeWidth = Math.max(wholeWidth, wholeLength(number));
        fractionWidth = Math.max(fractionWidth, number.length() - wholeLength(number));
        add(Kind.NUMBER, label, number + " " + pad(unit, UNIT_WIDTH) + " " + note);
    }

    String render() {
        StringBuilder page = new StringBuilder();
        for (Line line : lines) {
            String start = INDENT + pad(line.label(), labelWidth) + INDENT;
            String text = switch (line.kind()) {
                case HEADING -> line.text();
                case SENTENCE -> wrap(INDENT + line.text(), INDENT.length());
                case TEXT -> start + line.text();
                case PROSE -> wrap(start + line.text(), start.length());
                case NUMBER -> start + alignNumber(line.text());
            };
            page.append(text.stripTrailing()).append('\n');
        }
        return page.toString();
    }

    private void add(Kind kind, String label, String text) {
        labelWidth = Math.max(labelWidth, Math.min(LONGEST_ALIGNED_LABEL, label.length()));
        lines.add(new Line(kind, printable(label), printable(text)));
    }

    private String alignNumber(String text) {
        int end = text.indexOf(' ');
        String number = " ".repeat(wholeWidth - wholeLength(text)) + text.substring(0, end);
        return pad(number, wholeWidth + fractionWidth) + text.substring(end);
    }

    /** Returns the length of the sign and digits that start the text. */
    private static int wholeLength(String text) {
        int length = 0;
        while (length < text.length() && (text.charAt(length) == '-' || Character.isDigit(text.charAt(length)))) {
            length++;
        }
        return length;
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
