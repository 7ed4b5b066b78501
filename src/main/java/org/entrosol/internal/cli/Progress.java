package org.entrosol.internal.cli;

import java.io.PrintStream;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** One line on a terminal that is redrawn as a run goes on, and erased at its end. A short run shows none. */
final class Progress implements AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 200_000_000;
    private static final double NANOS_PER_SECOND = 1e9;
    private static final int BAR_WIDTH = 20;
    private static final int SECONDS_PER_MINUTE = 60;

    private final PrintStream terminal;
    private final boolean visible;
    private final DoubleSupplier fractionRead;
    private final LongSupplier nanoClock;
    private final long start;
    private long nextDraw = QUIET_NANOS;
    private int drawnLength;

    /** {@code fractionRead} gives the share of the input that has been read, or NaN if its size is unknown. */
    Progress(PrintStream terminal, boolean visible, DoubleSupplier fractionRead, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.visible = visible;
        this.fractionRead = fractionRead;
        this.nanoClock = nanoClock;
        this.start = nanoClock.getAsLong();
    }

    double seconds() {
        return (nanoClock.getAsLong() - start) / NANOS_PER_SECOND;
    }

    void update(long records) {
        long elapsed = nanoClock.getAsLong() - start;
        if (!visible || elapsed < nextDraw) {
            return;
        }
        nextDraw = elapsed + REDRAW_NANOS;
        double seconds = elapsed / NANOS_PER_SECOND;
        double fraction = fractionRead.getAsDouble();
        String counts = records + " records, " + Math.round(records / seconds) + "/s";
        draw(fraction > 0 ? bar(fraction) + counts + ", " + duration(seconds / fraction - seconds) + " left" : counts);
    }

    @Override
    public void close() {
        if (drawnLength > 0) {
            draw("");
            terminal.print('\r');
            terminal.flush();
        }
    }

    private void draw(String line) {
        terminal.print('\r' + line + " ".repeat(Math.max(0, drawnLength - line.length())));
        terminal.flush();
        drawnLength = line.length();
    }

    private static String bar(double fraction) {
        int done = (int) (fraction * BAR_WIDTH);
        return "[" + "#".repeat(done) + "-".repeat(BAR_WIDTH - done) + "] " + (int) (100 * fraction) + "%  ";
    }

    private static String duration(double seconds) {
        return seconds < 2 * SECONDS_PER_MINUTE
                ? Math.round(seconds) + " s"
                : Math.round(seconds / SECONDS_PER_MINUTE) + " min";
    }
}
