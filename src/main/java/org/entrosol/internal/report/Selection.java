package org.entrosol.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.entrosol.Columns;
import org.entrosol.internal.pipeline.Row;

/**
 * Chooses the compounds of the table as they stream by: all of a small library, and of a large one the least soluble
 * and a uniform sample of the rest. The seed is fixed, so the same input gives the same page.
 */
final class Selection {
    static final int MOST_ROWS = 500;
    static final int LEAST_SOLUBLE = 50;

    private final Lowest leastSoluble = new Lowest(LEAST_SOLUBLE);
    private final Lowest sample = new Lowest(MOST_ROWS);
    private final SplittableRandom random = new SplittableRandom(1);
    private long offered;

    void offer(Row row, boolean rejected) {
        offered++;
        sample.offer(random.nextDouble(), row, rejected);
        row.get(Columns.LOGS).ifPresent(logS -> leastSoluble.offer(logS, row, rejected));
    }

    boolean isComplete() {
        return offered <= MOST_ROWS;
    }

    /** Returns the chosen compounds in the order of the input. */
    List<Compound> compounds() {
        Map<Long, Compound> chosen = new TreeMap<>();
        for (Lowest source : List.of(leastSoluble, sample)) {
            for (Compound compound : source.lowestFirst()) {
                if (chosen.size() < MOST_ROWS) {
                    chosen.put(compound.number(), compound);
                }
            }
        }
        return List.copyOf(chosen.values());
    }

    String description() {
        return isComplete()
                ? "The table holds every compound that was read: " + offered + "."
                : "The table holds " + MOST_ROWS + " of the " + Words.count(offered) + " compounds: the "
                        + leastSoluble.kept.size() + " least soluble, and a random sample of the rest.";
    }

    private record Keyed(double key, Compound compound) {}

    /** The rows with the lowest keys; of equal ones, the earliest. */
    private static final class Lowest {
        private static final Comparator<Keyed> ORDER = Comparator.comparingDouble(Keyed::key)
                .thenComparingLong(keyed -> keyed.compound().number());

        private final int capacity;
        private final PriorityQueue<Keyed> kept = new PriorityQueue<>(ORDER.reversed());

        Lowest(int capacity) {
            this.capacity = capacity;
        }

        void offer(double key, Row row, boolean rejected) {
            if (kept.size() == capacity) {
                if (key >= kept.element().key()) {
                    return;
                }
                kept.remove();
            }
            kept.add(new Keyed(key, Compound.of(row, rejected)));
        }

        List<Compound> lowestFirst() {
            return kept.stream().sorted(ORDER).map(Keyed::compound).toList();
        }
    }
}
