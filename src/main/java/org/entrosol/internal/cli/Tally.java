package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.Columns;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.filter.Filter;
import org.entrosol.internal.pipeline.Row;

/** Counts what became of the records. Each is exactly one of passed, rejected and failed. Not thread-safe. */
final class Tally {
    private static final int MOST_MESSAGES = 5;

    private final List<String> firstFailures = new ArrayList<>();
    private long passed;
    private long rejected;
    private long ionizable;
    private long withoutValue;
    private long failed;

    /** Counts a row, and returns whether it passed. */
    boolean count(Row row, Filter filter) {
        if (filter.passes(row)) {
            passed++;
            return true;
        }
        if (row.isOk()) {
            rejected++;
            ionizable += row.get(Columns.IONIZATION).orElse("neutral").equals("neutral") ? 0 : 1;
            withoutValue += filter.lacksValue(row) ? 1 : 0;
        } else {
            failed++;
            remember(row.message());
        }
        return false;
    }

    /** Adds the counts of the records that follow these. */
    void add(Tally later) {
        passed += later.passed;
        rejected += later.rejected;
        ionizable += later.ionizable;
        withoutValue += later.withoutValue;
        failed += later.failed;
        for (String message : later.firstFailures) {
            remember(message);
        }
    }

    long records() {
        return passed + rejected + failed;
    }

    long failed() {
        return failed;
    }

    /** Returns the messages of the first few failures, and a line that counts the rest. */
    List<String> failures() {
        List<String> lines = new ArrayList<>(firstFailures);
        if (failed > lines.size()) {
            lines.add("and " + (failed - lines.size()) + " more failed");
        }
        return lines;
    }

    String summary(boolean filtered, double seconds) {
        String total =
                records() + (records() == 1 ? " record" : " records") + " in " + Decimals.fixed(seconds, 1) + " s";
        String reasons = rejected == 0 ? "" : " (" + ionizable + " ionizable, " + withoutValue + " with no value)";
        String outcome = filtered ? " passed, " + rejected + " rejected" + reasons : " ok";
        return total + ": " + passed + outcome + ", " + failed + " failed";
    }

    private void remember(String message) {
        if (firstFailures.size() < MOST_MESSAGES) {
            firstFailures.add(message);
        }
    }
}
