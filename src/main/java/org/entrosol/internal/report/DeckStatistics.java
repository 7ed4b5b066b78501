package org.entrosol.internal.report;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.pipeline.Row;

/** Counts over every estimated record of a run, in memory that depends on the range of the values alone. */
final class DeckStatistics {
    static final double BAR_WIDTH = 0.25;
    static final double CELL_WIDTH = 0.2;
    static final double CELL_HEIGHT = 0.1;

    // Lower terms are plotted at these, which bounds the cells and so the size of the page.
    private static final double LOWEST_SOLVATION_TERM = -20;
    private static final double LOWEST_CRYSTAL_TERM = -15;

    /** Log S is printed in hundredths, so counting each gives exact quantiles. */
    private static final int HUNDREDTHS = 100;

    /** A cell of the plot of the two terms, numbered from the origin. */
    record Cell(int column, int row) implements Comparable<Cell> {
        @Override
        public int compareTo(Cell other) {
            return column != other.column ? Integer.compare(column, other.column) : Integer.compare(row, other.row);
        }
    }

    private final Map<Column<String>, WordCounts> words = Map.of(
            Columns.SOLUBILITY_CLASS, new WordCounts(),
            Columns.LIMITED_BY, new WordCounts(),
            Columns.IONIZATION, new WordCounts());
    private final WordCounts flags = new WordCounts();
    private final Map<Integer, WordCounts> classesByBar = new HashMap<>();
    private final Map<Integer, long[]> byHundredth = new HashMap<>();
    private final Map<Cell, long[]> cells = new HashMap<>();
    private long estimated;
    private long withLogS;
    private long inDomain;

    void add(Row row) {
        estimated++;
        row.flags().forEach(flags::add);
        words.forEach((column, counts) -> row.get(column).ifPresent(counts::add));
        Optional<Double> logS = row.get(Columns.LOGS);
        if (logS.isEmpty()) {
            return;
        }
        withLogS++;
        inDomain += row.get(Columns.IN_DOMAIN).orElse(false) ? 1 : 0;
        increment(byHundredth, hundredths(logS.get()));
        classesByBar
                .computeIfAbsent(bin(logS.get(), BAR_WIDTH), unseen -> new WordCounts())
                .add(row.get(Columns.SOLUBILITY_CLASS).orElseThrow());
        double solvation =
                Math.max(LOWEST_SOLVATION_TERM, row.get(Columns.SOLVATION_TERM).orElseThrow());
        double crystal =
                Math.max(LOWEST_CRYSTAL_TERM, row.get(Columns.CRYSTAL_TERM).orElseThrow());
        // A liquid's term of 0 belongs in the top row of cells, not above it.
        increment(cells, new Cell(bin(solvation, CELL_WIDTH), Math.min(-1, bin(crystal, CELL_HEIGHT))));
    }

    long estimated() {
        return estimated;
    }

    long withLogS() {
        return withLogS;
    }

    long inDomain() {
        return inDomain;
    }

    WordCounts counts(Column<String> column) {
        return Objects.requireNonNull(words.get(column));
    }

    WordCounts flags() {
        return flags;
    }

    /** Returns the solubility classes in each bar of log S; bar k starts at k times the width. */
    NavigableMap<Integer, WordCounts> bars() {
        return new TreeMap<>(classesByBar);
    }

    Map<Cell, Long> cells() {
        Map<Cell, Long> sorted = new TreeMap<>();
        cells.forEach((cell, count) -> sorted.put(cell, count[0]));
        return sorted;
    }

    /** Returns a quantile of log S, interpolated between the two values nearest to it in rank. */
    double quantile(double share) {
        double rank = share * (withLogS - 1);
        double below = atRank((long) Math.floor(rank));
        return below + (rank - Math.floor(rank)) * (atRank((long) Math.ceil(rank)) - below);
    }

    private double atRank(long rank) {
        long seen = 0;
        for (Map.Entry<Integer, long[]> entry : new TreeMap<>(byHundredth).entrySet()) {
            seen += entry.getValue()[0];
            if (seen > rank) {
                return entry.getKey() / (double) HUNDREDTHS;
            }
        }
        return Double.NaN;
    }

    private static <K> void increment(Map<K, long[]> counts, K key) {
        counts.computeIfAbsent(key, unseen -> new long[1])[0]++;
    }

    private static int bin(double value, double width) {
        return Math.floorDiv(hundredths(value), hundredths(width));
    }

    private static int hundredths(double value) {
        return (int) Math.round(value * HUNDREDTHS);
    }
}
