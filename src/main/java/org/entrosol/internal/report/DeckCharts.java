package org.entrosol.internal.report;

import static org.entrosol.internal.report.DeckStatistics.BAR_WIDTH;
import static org.entrosol.internal.report.DeckStatistics.CELL_HEIGHT;
import static org.entrosol.internal.report.DeckStatistics.CELL_WIDTH;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.entrosol.Columns;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.estimate.FlagCatalogue;
import org.entrosol.internal.report.DeckStatistics.Cell;

/** The charts of the report. */
final class DeckCharts {
    private static final List<String> CLASSES = List.of("low", "moderate", "high");
    private static final List<String> CLASS_RANGES = List.of("below 10 µg/mL", "10 to 60", "above 60");
    private static final Map<String, String> LIMITS = Map.of(
            "crystal", "a stable crystal, as with a high melting point",
            "solvation", "poor mixing with water, as with a high log P",
            "both", "the crystal and solvation together",
            "neither", "soluble to 1 mmol/L or more");

    /** An axis this long has whole numbers at its ticks. */
    private static final int SHORTEST_COUNT_AXIS = 5;

    private static final int DENSITY_LEVELS = 4;
    private static final int GUIDE_SPACING = 2;

    private DeckCharts() {}

    static Html distribution(DeckStatistics statistics) {
        NavigableMap<Integer, WordCounts> bars = statistics.bars();
        long tallest = bars.values().stream()
                .mapToLong(bar -> CLASSES.stream().mapToLong(bar::of).sum())
                .max()
                .orElseThrow();
        Plot plot = new Plot(
                Axis.covering("log S (mol/L)", bars.firstKey() * BAR_WIDTH, (bars.lastKey() + 1) * BAR_WIDTH),
                Axis.covering("Compounds", 0, (double) Math.max(SHORTEST_COUNT_AXIS, tallest)));
        bars.forEach((bar, classes) -> stack(plot, bar * BAR_WIDTH, classes));
        Html content = plot.toHtml("Histogram of log S").add(legend().close());
        return Page.card("Distribution of log S", "Every compound that has a solubility, by class.", content);
    }

    private static void stack(Plot plot, double start, WordCounts classes) {
        String range =
                Words.minus(Decimals.fixed(start, 2)) + " to " + Words.minus(Decimals.fixed(start + BAR_WIDTH, 2));
        double below = 0;
        for (String name : CLASSES) {
            long count = classes.of(name);
            if (count > 0) {
                String label = range + ": " + Words.count(count) + " " + name;
                plot.box(start, below, start + BAR_WIDTH, below + count, "bar " + name, label);
                below += count;
            }
        }
    }

    static Html terms(DeckStatistics statistics, List<Compound> compounds, boolean complete) {
        Map<Cell, Long> cells = statistics.cells();
        IntSummaryStatistics columns =
                cells.keySet().stream().mapToInt(Cell::column).summaryStatistics();
        double lowest = cells.keySet().stream().mapToInt(Cell::row).min().orElseThrow() * CELL_HEIGHT;
        Axis solvation = Axis.covering(
                "← more hydrophobic   Solvation term",
                columns.getMin() * CELL_WIDTH,
                (columns.getMax() + 1) * CELL_WIDTH);
        Axis crystal = Axis.covering("← more stable   Crystal term", Math.min(-1, lowest), 0);
        Plot plot = new Plot(solvation, crystal);
        if (!complete) {
            shade(plot, cells);
        }
        int spacing = GUIDE_SPACING * (int) Math.ceil(solvation.step() / GUIDE_SPACING);
        for (int logS = 0; logS > solvation.min() + crystal.min(); logS -= spacing) {
            guide(plot, logS, solvation, crystal);
        }
        compounds.stream()
                .filter(compound -> !compound.text(Columns.LOGS).isEmpty())
                .forEach(compound -> mark(plot, compound));
        Html legend = legend().element("span", "outside the domain", "class", "outside")
                .close();
        String note = "The terms add up to log S, which the dashed lines mark. Point at a compound to see it."
                + (complete ? "" : " Grey shows all compounds; the points are the table's.");
        return Page.card(
                "Crystal or solvation?",
                note,
                plot.toHtml("Crystal term against solvation term").add(legend));
    }

    /** Draws a line of equal log S, and names it where it meets the bottom. */
    private static void guide(Plot plot, int logS, Axis solvation, Axis crystal) {
        plot.line(-1, logS, "guide");
        double foot = logS - crystal.min();
        if (foot > solvation.min() && foot < solvation.max()) {
            plot.label(foot, crystal.min(), "log S " + Words.minus(Integer.toString(logS)));
        }
    }

    /** Darkens each cell by the logarithm of its count. */
    private static void shade(Plot plot, Map<Cell, Long> cells) {
        double densest = Math.log1p(Collections.max(cells.values()));
        cells.forEach((cell, count) -> {
            int level = (int) Math.ceil(DENSITY_LEVELS * Math.log1p(count) / densest);
            double x = cell.column() * CELL_WIDTH;
            double y = cell.row() * CELL_HEIGHT;
            plot.box(x, y, x + CELL_WIDTH, y + CELL_HEIGHT, "density-" + level, "");
        });
    }

    private static void mark(Plot plot, Compound compound) {
        String label = compound.name()
                + "\nlog S " + Words.minus(compound.text(Columns.LOGS))
                + " (90%: " + Words.minus(compound.text(Columns.LOGS_LOW))
                + " to " + Words.minus(compound.text(Columns.LOGS_HIGH)) + ")";
        boolean inDomain = Boolean.parseBoolean(compound.text(Columns.IN_DOMAIN));
        plot.point(
                Double.parseDouble(compound.text(Columns.SOLVATION_TERM)),
                Double.parseDouble(compound.text(Columns.CRYSTAL_TERM)),
                compound.text(Columns.SOLUBILITY_CLASS) + (inDomain ? "" : " outside"),
                label,
                compound.rowId());
    }

    /** Returns the legend of the classes, still open. */
    private static Html legend() {
        Html legend = new Html().open("p", "class", "legend");
        for (int i = 0; i < CLASSES.size(); i++) {
            legend.element("span", CLASSES.get(i) + ", " + CLASS_RANGES.get(i), "class", CLASSES.get(i));
        }
        return legend;
    }

    static Html breakdowns(DeckStatistics statistics) {
        long all = statistics.estimated();
        Html limits = shares(statistics.counts(Columns.LIMITED_BY), statistics.withLogS(), LIMITS);
        Html ionization = shares(statistics.counts(Columns.IONIZATION), all, Map.of());
        return new Html()
                .open("div", "class", "columns")
                .add(Page.card(Columns.LIMITED_BY.label(), "A stable crystal, or poor mixing with water?", limits))
                .add(Page.card(Columns.IONIZATION.label(), "Charged forms dissolve better.", ionization))
                .add(Page.card(
                        Columns.FLAGS.label(),
                        "Point at a flag for its meaning.",
                        shares(statistics.flags(), all, FlagCatalogue.meanings())))
                .close();
    }

    private static Html shares(WordCounts counts, long whole, Map<String, String> meanings) {
        if (counts.commonestFirst().isEmpty()) {
            return new Html().element("p", "None.", "class", "note");
        }
        Html html = new Html().open("table", "class", "shares").open("tbody");
        for (String word : counts.commonestFirst()) {
            String meaning = meanings.get(word);
            html.open("tr").element("td", word, meaning == null ? new String[0] : new String[] {"title", meaning});
            html.element("td", Words.count(counts.of(word)), "class", "number");
            html.element("td", Words.percent(counts.of(word), whole), "class", "number")
                    .close();
        }
        return html.close().close();
    }
}
