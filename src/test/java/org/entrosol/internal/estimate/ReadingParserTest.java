package org.entrosol.internal.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.entrosol.internal.estimate.Reading.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MP | 135 | EXACT | 135
            MP | 135 °C | EXACT | 135
            MP | 135ºC | EXACT | 135
            MP | 135 ℃ | EXACT | 135
            MP | 135 deg C (lit.) | EXACT | 135
            MP | 408.15 K | EXACT | 135
            MP | 275 °F | EXACT | 135
            MP | 134-136 | EXACT | 135
            MP | 134 – 136 °C | EXACT | 135
            MP | 134 °C to 136 °C | EXACT | 135
            MP | 135 ± 2 | EXACT | 135
            MP | ca. 135 | EXACT | 135
            MP | 135,5 | EXACT | 135.5
            MP | −114,1 | EXACT | -114.1
            MP | -10--8 | EXACT | -9
            MP | -8 to -10 | EXACT | -9
            MP | -2-4 | EXACT | 1
            MP | >300 | AT_LEAST | 300
            MP | ≥ 573.15 K | AT_LEAST | 300
            MP | <25 | AT_MOST | 25
            DENSITY | 1,049 | EXACT | 1.049
            DENSITY | 789 kg/m³ | EXACT | 0.789
            S_GAS | 10 e.u. | EXACT | 41.84
            S_GAS | 186.3 J/(mol·K) | EXACT | 186.3
            VAPOR_PRESSURE | 1 atm | EXACT | 101325
            VAPOR_PRESSURE | 1.5e-3 kPa | EXACT | 1.5
            RADIUS | 95 pm | EXACT | 0.95
            R12 | 1.48 Å | EXACT | 1.48
            """)
    void readsWhatCataloguesWrite(Quantity quantity, String text, Kind kind, double value) {
        Reading reading = ReadingParser.parse(quantity, text);
        assertEquals(kind, reading.kind(), reading.problem());
        assertEquals(value, reading.value(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MP | dec. | decomposes
            MP | 250 °C (dec.) | decomposes
            MP | 250d | decomposes
            MP | oil | not a number
            MP | NaN | not a number
            MP | 135 g | unit
            MP | 12-03-2024 | unit
            MP | 134-6 | out of order
            MP | 100 °C - 400 K | different units
            MP | -300 | not a possible value
            MP | 1,064 | thousands
            VM | 0 | not a possible value
            DENSITY | 789 | not a possible value in g/cm3
            VAPOR_PRESSURE | 101,325 | thousands
            PKA_ACID | >12 | only a bound
            """)
    void saysWhyItCannotUseTheText(Quantity quantity, String text, String cause) {
        Reading reading = ReadingParser.parse(quantity, text);
        assertEquals(Kind.UNUSABLE, reading.kind());
        assertTrue(reading.problem().contains(cause), reading.problem());
    }

    @Property(seed = "1957", tries = 500)
    void anyTextGivesAPossibleValueOrAReason(
            @ForAll Quantity quantity,
            @ForAll @StringLength(max = 8) @Chars({'1', '9', '0', '.', ',', '-', 'e', '>', ' ', 'K'}) String text) {
        Reading reading = ReadingParser.parse(quantity, text);
        assertEquals(reading.problem().isEmpty(), quantity.isPossible(reading.value()));
    }
}
