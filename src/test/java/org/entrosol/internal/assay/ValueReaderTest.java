package org.entrosol.internal.assay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.entrosol.internal.assay.ValueReader.Unusable;
import org.entrosol.internal.calibrate.Observation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueReaderTest {
    private static final double MOLAR_MASS = 200;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            logs            | log mol/L | -4.5         | = | -4.5
            logs            | logS      | −4,567       | = | -4.567
            logs            | log       | '-4.5        | = | -4.5
            logs            | log       | -5 to -4     | = | -4.5
            logs            | log       | -4--5        | = | -4.5
            logs            | log       | -4.5 ± 0.2   | = | -4.5
            logs            | log       | <-7          | < | -7
            logs            | log       | 10 uM        | = | -5
            logs            | uM        | 100          | = | -4
            logs            | µM        | > 100        | > | -4
            logs            | μmol/L    | ≤0,1         | < | -7
            logs            | uM        | 1–100        | = | -5
            logs            | uM        | 0-10         | < | -5
            logs            | uM        | 1,000.0      | = | -3
            logs            | uM        | >=2 mg/mL    | > | -2
            logs            | M         | 1.0E-05      | = | -5
            logs            | mM        | ~1           | = | -3
            logs            | nM        | 10           | = | -8
            logs            | µg/mL     | 20           | = | -4
            logs            | mg/mL     | 0.2          | = | -3
            mp_c            | uM        | 134-136      | = | 135
            mp              | uM        | 373.15 K     | = | 100
            mp_c            | uM        | >300         | > | 300
            logp            | uM        | 2,5          | = | 2.5
            dg_hyd_kj_mol   | uM        | -20,5 kJ/mol | = | -20.5
            s_gas_cal_mol_k | uM        | 70           | = | 70
            """)
    void reads(String column, String unit, String text, String relation, double value) throws Unusable {
        Observation observed = read(column, unit, text, text);
        assertEquals(relation, observed.relation().symbol());
        assertEquals(value, observed.value(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logs | log   | 150       | cannot be a solubility in log mol/L
            logs | uM    | -4.2      | cannot be a solubility in uM
            logs | mg/mL | 1e6       | cannot be a solubility in mg/mL
            logs | uM    | 1e999     | cannot be a solubility
            logs | uM    | 0         | detection limit
            logs | uM    | 1,250     | decimals or thousands
            logs | uM    | 15-8      | range
            logs | log   | -4.2-3.8  | range
            logs | uM    | 5 ppm     | not a known unit
            logs | uM    | 5; 7      | not a known unit
            logs | uM    | insoluble | not a number
            mp_c | uM    | 210 dec.  | decomposes
            """)
    void refuses(String column, String unit, String text, String problem) {
        String message = assertThrows(Unusable.class, () -> read(column, unit, text, text))
                .getMessage();
        assertTrue(message.contains(problem), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12,5 | -6", "12.5 | -3"})
    void theOtherValuesSettleWhatACommaMeans(String other, double logS) throws Unusable {
        assertEquals(logS, read("logs", "uM", "1,000", other).value(), 1e-9);
    }

    private static Observation read(String column, String unit, String text, String other) throws Unusable {
        Target target = Target.of(column, "field", SolubilityUnit.named(unit));
        return new ValueReader(target, List.of(text, other)).read(text, MOLAR_MASS);
    }
}
