package org.entrosol.internal.write;

import static org.entrosol.testing.Screen.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.entrosol.internal.core.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableOutputTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\tx", "\rx", "-5 °C", "-e5", "-1e", "--", "-."})
    void formulasAreGuarded(String text) {
        assertTrue(Formulas.wouldRun(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-", "-4", "+4", "-4.5", "-4,5", "-.5", "-1,234.5", "-1.2E-3", "-5%", "(-)-menthol", "'=1"})
    void numbersAndPlainTextAreNot(String text) {
        assertFalse(Formulas.wouldRun(text));
    }

    @Test
    void theGuardCoversHeadersKeptCellsAndIdsUnlessTextIsRaw() {
        String table = "name,smiles,=x\n=cmd(),CCO,-4.5\n";
        assertEquals("name,smiles,'=x,id\n'=cmd(),CCO,-4.5,'=cmd()\n", screen(table, "--columns=id"));
        assertEquals("name,smiles,=x,id\n=cmd(),CCO,-4.5,=cmd()\n", screen(table, "--columns=id", "--raw-text"));
    }

    @Test
    void aLoneEmptyCellIsStillARow() {
        assertEquals("rings\n0\n\"\"\n", screen("CCO\nC1CC\n", "--columns=rings"));
    }

    @Test
    void jsonHasTypesNullsAndDistinctKeys() {
        String table = "smiles,é,é,é_2\nCCO,007,\u2028,\n";
        assertEquals(
                "{\"smiles\":\"CCO\",\"\\u00E9\":\"007\",\"\\u00E9_3\":\"\\u2028\",\"\\u00E9_2\":\"\","
                        + "\"rings\":0,\"molar_mass_g_mol\":46.07,\"message\":null}\n",
                screen(table, "--format=jsonl", "--columns=rings,molar_mass_g_mol,message"));
        assertEquals("{\"in_domain\":false}\n", screen("[Na+]\n", "--format=jsonl", "--columns=in_domain"));
    }

    @ParameterizedTest
    @CsvSource({
        "a.TSV, TSV",
        "a.sdf.gz, SDF",
        "a.ndjson, JSONL",
        "a.xlsx, XLSX",
        "a.txt, TEXT",
        "a.sdf/out, CSV",
        "a, CSV"
    })
    void theExtensionNamesTheFormat(String name, OutputFormat format) {
        assertEquals(format, OutputFormat.of(Path.of(name), OutputFormat.CSV));
    }

    @Test
    void anExtensionOfAnotherFormatIsRefused() {
        assertThrows(UsageException.class, () -> OutputFormat.of(Path.of("a.parquet"), OutputFormat.CSV));
    }
}
