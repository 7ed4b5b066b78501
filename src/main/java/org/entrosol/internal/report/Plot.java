package org.entrosol.internal.report;

import org.entrosol.internal.core.Decimals;

/**
 * A chart in SVG. Marks are placed in the units of the axes, drawn in the order added, and styled by class: a point
 * may be {@code plain}, {@code outside} (hollow), {@code bound}, or the name of a solubility class.
 */
public final class Plot {
    private static final int WIDTH = 540;
    private static final int HEIGHT = 400;
    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 12;
    private static final int BOTTOM = HEIGHT - 52;
    private static final int GAP = 8;
    private static final int LINE_HEIGHT = 20;
    private static final String POINT_RADIUS = "4";

    private final Axis horizontal;
    private final Axis vertical;
    private final Html marks = new Html();

    public Plot(Axis horizontal, Axis vertical) {
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Returns a plot with equal axes, the diagonal, and a dashed line at {@code band} on each side of it. */
    public static Plot parity(String xLabel, String yLabel, double min, double max, double band) {
        return new Plot(Axis.covering(xLabel, min, max), Axis.covering(yLabel, min, max))
                .line(1, 0, "diagonal")
                .line(1, band, "guide")
                .line(1, -band, "guide");
    }

    /** Adds a point. Hovering shows the label, and the structure in the {@link Table} row of this id, if any. */
    public Plot point(double x, double y, String cssClass, String label, String rowId) {
        marks.open(
                        "circle",
                        "class",
                        "point " + cssClass,
                        "cx",
                        across(x),
                        "cy",
                        up(y),
                        "r",
                        POINT_RADIUS,
                        "data-row",
                        rowId)
                .element("desc", label)
                .close();
        return this;
    }

    /** Adds the line y = slope x + intercept, as far as it lies within the axes. The slope must not be 0. */
    public Plot line(double slope, double intercept, String cssClass) {
        double atBottom = (vertical.min() - intercept) / slope;
        double atTop = (vertical.max() - intercept) / slope;
        double from = Math.max(horizontal.min(), Math.min(atBottom, atTop));
        double to = Math.min(horizontal.max(), Math.max(atBottom, atTop));
        if (from < to) {
            String start = across(from) + " " + up(slope * from + intercept);
            marks.empty(
                    "path", "class", cssClass, "d", "M" + start + "L" + across(to) + " " + up(slope * to + intercept));
        }
        return this;
    }

    /** Adds text just above a place. */
    Plot label(double x, double y, String text) {
        marks.element("text", text, "class", "mark", "x", across(x), "y", up(y), "dy", pixels(-GAP));
        return this;
    }

    /** Adds a rectangle between two corners, with a label that shows on hovering unless it is empty. */
    Plot box(double x1, double y1, double x2, double y2, String cssClass, String label) {
        String outline = "M" + across(x1) + " " + up(y1) + "H" + across(x2) + "V" + up(y2) + "H" + across(x1) + "z";
        marks.open("path", "class", cssClass, "d", outline);
        if (!label.isEmpty()) {
            marks.element("title", label);
        }
        marks.close();
        return this;
    }

    /** Returns the chart, with a description for readers who cannot see it. */
    public Html toHtml(String description) {
        Html svg = new Html();
        svg.open(
                "svg",
                "class",
                "plot",
                "viewBox",
                "0 0 " + WIDTH + " " + HEIGHT,
                "role",
                "img",
                "aria-label",
                description);
        for (double tick : horizontal.ticks()) {
            svg.empty("path", "class", "grid", "d", "M" + across(tick) + " " + TOP + "V" + BOTTOM);
            svg.element("text", horizontal.text(tick), "x", across(tick), "y", pixels(BOTTOM + LINE_HEIGHT));
        }
        for (double tick : vertical.ticks()) {
            svg.empty("path", "class", "grid", "d", "M" + LEFT + " " + up(tick) + "H" + RIGHT);
            svg.element("text", vertical.text(tick), "class", "end", "x", pixels(LEFT - GAP), "y", up(tick));
        }
        svg.element("text", horizontal.label(), "x", pixels((LEFT + RIGHT) / 2.0), "y", pixels(HEIGHT - GAP));
        String upright = "translate(" + 2 * GAP + " " + (TOP + BOTTOM) / 2 + ") rotate(-90)";
        svg.element("text", vertical.label(), "transform", upright);
        return svg.add(marks).close();
    }

    private String across(double x) {
        return pixels(LEFT + horizontal.fraction(x) * (RIGHT - LEFT));
    }

    private String up(double y) {
        return pixels(BOTTOM - vertical.fraction(y) * (BOTTOM - TOP));
    }

    private static String pixels(double position) {
        return Decimals.fixed(position, 1);
    }
}
