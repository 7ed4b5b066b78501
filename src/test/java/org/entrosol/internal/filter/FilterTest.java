package org.entrosol.internal.filter;

import static org.entrosol.testing.Screen.screen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.entrosol.internal.core.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTest {
    private static final String TABLE = """
            name;smiles;Mol Wt;lot;rings
            ethanol;CCO;46,1;007;none
            benzene;c1ccccc1;78;7;one
            amine;CCN.Cl;>80;;none
            salt;[Na+].[Cl-];58.4;12345678901234567891;none
            broken;C1CC;1;7;none
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            rings = 0                                      ; ethanol amine
            rings != 0                                     ; benzene
            not rings = 0                                  ; benzene salt
            RINGS>=1||ionization==BASE                     ; benzene amine
            0 < rings                                      ; benzene
            rings ≥ 1                                      ; benzene
            rings = 1 or rings = 0 and ionization = base   ; benzene amine
            (rings = 1 or rings = 0) and ionization = base ; amine
            not rings = 1 and not rings = 0                ; salt
            molar_mass_g_mol = 46.07                       ; ethanol
            molar_mass_g_mol < 46,07                       ; amine
            double_bonds > rings                           ; benzene
            ds_fus_yalkowsky_cal_mol_k = 13.5 and rings = 1 ; benzene
            ds_fus_yalkowsky_j_mol_k = 56.5 and rings = 1  ; benzene
            flags has salt_stripped                        ; amine
            formula = C2H6O or id = 'salt'                 ; ethanol salt
            input_smiles = "[Na+].[Cl-]"                   ; salt
            species = salt and not in_domain               ; salt
            field:'Mol Wt' > 50                            ; benzene salt
            field:"mol wt" > molar_mass_g_mol              ; ethanol
            field:lot = 7                                  ; ethanol benzene
            field:lot = '007'                              ; ethanol
            field:lot != 7                                 ; salt
            field:lot > 12345678901234567890               ; salt
            field:rings = one                              ; benzene
            """)
    void keepsTheRowsThatPassInEitherUnits(String condition, String names) {
        for (String units : List.of("si", "cal")) {
            assertEquals(names, kept("--where", condition, "--units", units));
        }
    }

    @Test
    void repeatedConditionsMustAllHold() {
        assertEquals("ethanol", kept("--where", "rings = 0", "--where", "ionization = neutral"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``                        ; expected a column
            logz > 1                  ; did you mean logs?
            price > 1                 ; field:NAME
            logs >                    ; expected a value after '>'
            logs -4                   ; expected <, <=
            logs > low                ; expected a number, not 'low'
            logs = ''                 ; an empty value compares false
            logs > -4 logp < 5        ; expected 'and' or 'or' after '-4'
            -6 < logs < -4            ; expected 'and' or 'or'
            (logs > -4                ; a closing bracket
            id = 'open                ; a quote is not closed
            ionization = basic        ; one of neutral, acid, base, ampholyte, permanent
            solubility_class > low    ; only = and !=
            logs = formula            ; cannot be compared
            flags has mixtur          ; did you mean mixture?
            field: lot = 1            ; a name must follow
            logs_ph > -4              ; without --ph
            """)
    void namesTheFault(String condition, String expected) {
        String message = assertThrows(UsageException.class, () -> new Filter(List.of(condition), false))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void lengthIsUnlimitedButDepthIsNot() {
        assertEquals("benzene", kept("--where", "rings = 9 or ".repeat(20_000) + "rings = 1"));
        assertThrows(UsageException.class, () -> new Filter(List.of("(not ".repeat(20_000)), false));
    }

    @Property(seed = "1", tries = 500)
    void anyTextIsAConditionOrAUsageError(@ForAll("pieces") List<String> pieces) {
        try {
            assertTrue(
                    new Filter(List.of(String.join("", pieces)), true).columns().size() <= pieces.size());
        } catch (UsageException e) {
            assertTrue(e.getMessage().startsWith("--where: "), e.getMessage());
        }
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of("logs| |>|=|-4|(|)| and | not |'|flags has |field:|in_domain|1e9999999999|!".split("\\|"))
                .list()
                .ofMaxSize(6);
    }

    private static String kept(String... options) {
        String[] all = Stream.concat(
                        Stream.of("--columns=id", "--keep-fields=none", "--no-output-header"), Stream.of(options))
                .toArray(String[]::new);
        return screen(TABLE, all).strip().replace('\n', ' ');
    }
}
