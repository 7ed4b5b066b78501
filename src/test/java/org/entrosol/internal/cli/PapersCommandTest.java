package org.entrosol.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.opencsv.CSVReader;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.entrosol.internal.papers.TableRow;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PapersCommandTest {
    private static final int NAME = 3;
    private static final int OURS = 5;
    private static final int OURS_MINUS_OBSERVED = 9;
    private static final int PRINTED_MINUS_OBSERVED = 10;

    private static List<String[]> csv;

    @BeforeAll
    static void recomputeEverything() throws IOException, CsvException {
        Run run = Run.of("papers", "--format", "csv");
        assertEquals("", run.err());
        try (CSVReader reader = new CSVReader(new StringReader(run.out()))) {
            csv = reader.readAll();
        }
    }

    private static List<String[]> rows(String table, String quantity) {
        return csv.stream()
                .filter(row -> row[0].equals(table) && row[1].equals(quantity))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            cobble3-gases, entropy of the gas, s_gas_rules_eu, 0.15
            cobble3-solutes, entropy in water, s_aq_rules_eu, 0.15
            cobble3-ions, entropy in water, s_aq_printed_eu, 8
            yalkowsky-esters, entropy of fusion, dsfus_printed_eu, 0
            cobble1-oxyanions, entropy in water, s_aq_rules_eu, 0.15
            abdelhalim-ions, entropy of hydration, ds_hyd_rules_j_mol_k, 0.15
            abdelhalim-ions, free energy of hydration, dg_hyd_rules_kj_mol, 0.15
            abdelhalim-salts, entropy of hydration, ds_hyd_rules_j_mol_k, 0.15
            abdelhalim-salts, free energy of hydration at 1 mol/kg, dg_hyd_rules_kj_mol, 0.15
            abdelhalim-salts, enthalpy of hydration at 1 mol/kg, dh_hyd_rules_kj_mol, 0.15
            marcus-vaporization, energy of vaporization, de_vap_rules_kcal_mol, 0.015
            marcus-vaporization, entropy of vaporization, ds_vap_rules_eu, 0.15
            """)
    void everyRowFollowsFromItsSmiles(String table, String quantity, String column, double tolerance) {
        List<TableRow> expected = TableRow.read(table);
        List<String[]> rows = rows(table, quantity);
        assertEquals(expected.size() + 1, rows.size());
        for (int i = 0; i < expected.size(); i++) {
            String[] row = rows.get(i);
            assertFalse(row[OURS].isEmpty(), row[NAME]);
            if (!expected.get(i).text(column).isEmpty()) {
                assertEquals(expected.get(i).number(column), Double.parseDouble(row[OURS]), tolerance, row[NAME]);
            }
        }
    }

    @Test
    void closesEachComparisonWithItsMeanDeviations() {
        String[] mean = rows("cobble3-solutes", "entropy in water").get(54);
        assertEquals(
                List.of("mean absolute deviation", "3.4", "3.1"),
                List.of(mean[NAME], mean[OURS_MINUS_OBSERVED], mean[PRINTED_MINUS_OBSERVED]));
        assertTrue(csv.stream().allMatch(row -> row.length == csv.get(0).length));
    }

    @Test
    void textShowsTheChosenTablesAndTheirMisprints() {
        String text = Run.of("papers", "Abdel-Halim", "abdelhalim-salts").out();
        assertTrue(text.matches("(?s).*\\[Li\\+] +-122\\.3 +-122\\.5 +-121\\.9\n.*"), text);
        assertEquals(
                1, text.lines().filter(line -> line.contains("should be -2060")).count());
        assertFalse(text.contains("Marcus"));
    }

    @Test
    void anUnknownTableIsWrongUsage() {
        Run run = Run.of("papers", "trouton");
        assertEquals(2, run.exitCode());
        assertEquals("", run.out());
        assertTrue(run.err().contains("marcus-vaporization"), run.err());
    }
}
