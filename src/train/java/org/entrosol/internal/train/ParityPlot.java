package org.entrosol.internal.train;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Draws estimates against measurements as SVG. */
final class ParityPlot {
    private static final int SIZE = 280;
    private static final int LEFT = 46;
    private static final int TOP = 24;
    private static final int SIDE = 218;
    private static final int MOST_TICKS = 7;
    private static final int CROWDED = 200;

    private final StringBuilder svg = new StringBuilder();
    private final double tick;
    private final double least;
    private final double most;

    private ParityPlot(DoubleSummaryStatistics range) {
        tick = roundStep((range.getMax() - range.getMin()) / (MOST_TICKS - 1));
        least = tick * Math.floor(range.getMin() / tick);
        most = tick * Math.ceil(range.getMax() / tick);
    }

    static String draw(Table table, List<Scored> all) {
        List<Scored> rows = Scored.measuredIn(table, all);
        ParityPlot plot = new ParityPlot(rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.measured(table), row.estimate(table)))
                .summaryStatistics());
        plot.line(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%1$d' font-family='sans-serif'"
                        + " font-size='11' text-anchor='middle'><rect width='%1$d' height='%1$d' fill='white'/>",
                SIZE);
        plot.axes(table.title);
        plot.points(table, rows);
        plot.line("</svg>");
        return plot.svg.toString();
    }

    /** Returns the first of 1, 2, 5, 10, 20 and so on that is at least the given step. */
    private static double roundStep(double step) {
        double round = 1;
        for (int index = 0; round < step; index++) {
            round *= index % 3 == 1 ? 2.5 : 2;
        }
        return round;
    }

    private void axes(String title) {
        for (double value = least; value <= most; value += tick) {
            line("<path d='M%.1f %dv%dM%d %.1fh%d' stroke='#e5e5e5'/>", x(value), TOP, SIDE, LEFT, y(value), SIDE);
            line("<text x='%.1f' y='%d'>%d</text>", x(value), TOP + SIDE + 14, Math.round(value));
            line("<text x='%d' y='%.1f' text-anchor='end'>%d</text>", LEFT - 5, y(value) + 4, Math.round(value));
        }
        line("<path d='M%d %dl%d -%d' stroke='#555'/>", LEFT, TOP + SIDE, SIDE, SIDE);
        line("<text x='%d' y='%d' font-weight='bold'>%s</text>", LEFT + SIDE / 2, TOP - 9, title);
        line("<text x='%d' y='%d'>measured</text>", LEFT + SIDE / 2, SIZE - 7);
        line("<text transform='translate(13 %d) rotate(-90)'>estimated</text>", TOP + SIDE / 2);
    }

    private void points(Table table, List<Scored> rows) {
        boolean crowded = rows.size() > CROWDED;
        line("<g fill='#1f66b0' fill-opacity='%s'>", crowded ? "0.35" : "0.7");
        for (Scored row : rows) {
            line(
                    "<circle cx='%.1f' cy='%.1f' r='%s'/>",
                    x(row.measured(table)), y(row.estimate(table)), crowded ? "1.6" : "2.8");
        }
        line("</g>");
    }

    private double x(double value) {
        return LEFT + SIDE * (value - least) / (most - least);
    }

    private double y(double value) {
        return TOP + SIDE * (most - value) / (most - least);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private void line(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
