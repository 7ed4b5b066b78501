package org.entrosol.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 2, 0.00",
        "-0.004, 2, 0.00",
        "-0.05, 2, -0.05",
        "-2.5, 0, -3",
        "9.996, 2, 10.00",
        "180.159, 2, 180.16",
        "1e12, 1, 1.00e12"
    })
    void printsFixedDecimals(double value, int decimals, String expected) {
        assertEquals(expected, Decimals.fixed(value, decimals));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.0",
        "0.012345, 0.0123",
        "0.5, 0.500",
        "9.996, 10.0",
        "99.96, 100.0",
        "123.4, 123.0",
        "17249999, 17200000.0",
        "0.0000001234, 0.000000123",
        "1.2e-12, 1.20e-12",
        "9.999e-12, 1.00e-11"
    })
    void printsThreeFiguresWithADecimalPoint(double value, String expected) {
        assertEquals(expected, Decimals.significant(value, 3));
    }

    @Property(seed = "1953", tries = 300)
    void roundingGivesThePrintedValue(
            @ForAll @DoubleRange(min = -1e5, max = 1e5) @Scale(6) double value,
            @ForAll @IntRange(max = 4) int decimals) {
        assertEquals(Double.parseDouble(Decimals.fixed(value, decimals)), Decimals.round(value, decimals));
    }
}
