package org.entrosol.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Decimals;

/** One axis of a {@link Plot}, with ticks at round numbers. */
public record Axis(String label, double min, double max, double step) {
    private static final int MOST_STEPS = 8;
    private static final double[] ROUND_STEPS = {1, 2, 5, 10};

    /** Returns an axis that spans at least the range given, and at least one unit. */
    public static Axis covering(String label, double low, double high) {
        double span = Math.max(1, high - low);
        double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_STEPS)));
        int choice = 0;
        while (choice < ROUND_STEPS.length - 1 && span > MOST_STEPS * ROUND_STEPS[choice] * decade) {
            choice++;
        }
        double step = ROUND_STEPS[choice] * decade;
        return new Axis(label, Math.floor(low / step) * step, Math.ceil((low + span) / step) * step, step);
    }

    /** Returns where a value lies, from 0 at the start to 1 at the end. Values beyond an end lie on it. */
    double fraction(double value) {
        return Math.max(0, Math.min(1, (value - min) / (max - min)));
    }

    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        for (long i = 0; i <= Math.round((max - min) / step); i++) {
            ticks.add(min + i * step);
        }
        return ticks;
    }

    String text(double tick) {
        return Decimals.fixed(tick, step < 1 ? 1 : 0).replace('-', '−');
    }
}
