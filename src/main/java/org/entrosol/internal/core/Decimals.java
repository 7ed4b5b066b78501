package org.entrosol.internal.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;

/**
 * Rounds and prints numbers, the same in every locale and many times faster than {@link String#format}.
 *
 * <p>Halves round away from zero, and there is no negative zero.
 */
public final class Decimals {
    private static final long[] POWERS_OF_TEN = {
        1L, 10L, 100L, 1_000L, 10_000L, 100_000L, 1_000_000L, 10_000_000L, 100_000_000L, 1_000_000_000L
    };
    private static final int MOST_DECIMALS = POWERS_OF_TEN.length - 1;
    private static final double LARGEST_PLAIN = 1e9;
    private static final int LONGEST_TEXT = 22;

    private Decimals() {}

    /** Returns the value that {@link #fixed} prints; NaN stays NaN. */
    public static double round(double value, int decimals) {
        return Math.abs(value) < LARGEST_PLAIN ? scaled(value, decimals) / (double) POWERS_OF_TEN[decimals] : value;
    }

    /** Prints a finite value with up to nine decimals, as in {@code -2.50}. */
    public static String fixed(double value, int decimals) {
        return Math.abs(value) < LARGEST_PLAIN ? digits(scaled(value, decimals), decimals) : scientific(value, 3);
    }

    /**
     * Prints a finite value to some significant figures, always with a decimal point so that programs that guess a
     * column's type see a real number: {@code 0.0123}, {@code 1230.0}, {@code 1.23e-9}.
     */
    public static String significant(double value, int figures) {
        double size = Math.abs(value);
        if (size == 0) {
            return "0.0";
        }
        int decimals = figures - 1 - (int) Math.floor(Math.log10(size));
        if (decimals > MOST_DECIMALS || size >= LARGEST_PLAIN) {
            return scientific(value, figures);
        }
        if (decimals <= 0) {
            long step = POWERS_OF_TEN[-decimals];
            return digits(scaled(value / step, 0) * step * 10, 1);
        }
        long scaled = scaled(value, decimals);
        boolean gainedFigure = Math.abs(scaled) >= POWERS_OF_TEN[figures] && decimals > 1;
        return gainedFigure ? digits(scaled / 10, decimals - 1) : digits(scaled, decimals);
    }

    private static long scaled(double value, int decimals) {
        long size = (long) (Math.abs(value) * POWERS_OF_TEN[decimals] + 0.5);
        return value < 0 ? -size : size;
    }

    private static String digits(long scaled, int decimals) {
        byte[] text = new byte[LONGEST_TEXT];
        int start = text.length;
        long rest = Math.abs(scaled);
        for (int place = 0; place <= decimals || rest > 0; place++) {
            if (place == decimals && place > 0) {
                text[--start] = '.';
            }
            text[--start] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (scaled < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }

    private static String scientific(double value, int figures) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(figures));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return fixed(rounded.scaleByPowerOfTen(-exponent).doubleValue(), Math.max(1, figures - 1)) + "e" + exponent;
    }
}
