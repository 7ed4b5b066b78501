package org.entrosol.internal.report;

import java.util.regex.Pattern;

/**
 * Makes CDK's SVG document fit to stand in a page with many others: no prolog, background or ids, and about half the
 * size. It holds no text of the user's, since CDK draws every label as an outline.
 */
final class InlineSvg {
    private static final Pattern UNWANTED = Pattern.compile("\\n *|<rect [^>]*>| (?:id|class)='[^']*'");
    private static final Pattern BOND_GROUP = Pattern.compile("<g>((?:<line [^>]*>)+)</g>");
    private static final String TENTHS = "='(-?\\d*\\.\\d)\\d*'";
    private static final Pattern PLAIN_LINE =
            Pattern.compile("<line x1" + TENTHS + " y1" + TENTHS + " x2" + TENTHS + " y2" + TENTHS + "/>");

    private InlineSvg() {}

    static Html of(String document, String description) {
        String drawing = document.substring(document.indexOf("<g "), document.lastIndexOf("</svg>"));
        drawing = BOND_GROUP.matcher(UNWANTED.matcher(drawing).replaceAll("")).replaceAll("$1");
        // Each run of plain lines becomes one path; brackets, which the drawing never holds, mark their ends.
        drawing = PLAIN_LINE
                .matcher(drawing)
                .replaceAll("[M$1 $2L$3 $4]")
                .replace("][", "")
                .replace("[", "<path d='")
                .replace("]", "'/>");
        return new Html()
                .open(
                        "svg",
                        "class",
                        "picture",
                        "role",
                        "img",
                        "aria-label",
                        description,
                        "viewBox",
                        attribute(document, "viewBox"),
                        "width",
                        attribute(document, "width"),
                        "height",
                        attribute(document, "height"))
                .trusted(drawing)
                .close();
    }

    private static String attribute(String document, String name) {
        int start = document.indexOf(" " + name + "='") + name.length() + " ='".length();
        return document.substring(start, document.indexOf('\'', start));
    }
}
