package org.entrosol.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Locale;
import java.util.stream.Stream;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.standardize.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MolblockTest {
    private static final String ETHANOL = v2000("C C O", "1 2 1, 2 3 1");
    private static final String FIVE_RING = "1 2 4, 2 3 4, 3 4 4, 4 5 4, 5 1 4";
    private static final String SIX_RING = "1 2 4, 2 3 4, 3 4 4, 4 5 4, 5 6 4, 6 1 4";

    static Stream<Arguments> readable() {
        return Stream.of(
                arguments("CRLF", ETHANOL.replace("\n", "\r\n"), "CCO"),
                arguments("CR", ETHANOL.replace("\n", "\r"), "CCO"),
                arguments("no version tag", ETHANOL.replace("  0  0  0  0999 V2000", ""), "CCO"),
                arguments("no header", ETHANOL.substring(ETHANOL.indexOf("3  2")), "CCO"),
                arguments("extra header lines", "\n\n" + ETHANOL, "CCO"),
                arguments("blank lines", ETHANOL.replace("0\n", "0\n\n"), "CCO"),
                arguments("collapsed spaces", ETHANOL.replaceAll(" +", " "), "CCO"),
                arguments("tabs", ETHANOL.replaceAll(" +", "\t"), "CCO"),
                arguments("indented", ETHANOL.indent(2), "CCO"),
                arguments("decimal commas", ETHANOL.replace('.', ','), "CCO"),
                arguments("data for an end line", ETHANOL.replace("M  END", "> <ID>\n1"), "CCO"),
                arguments("capitals", v2000("C CL", "1 2 1"), "CCl"),
                arguments("D and T", v2000("D O T", "1 2 1, 2 3 1"), "O([2H])([3H])"),
                arguments("isotope", v2000("C O", "1 2 1", "M  ISO  1   1  13"), "[13CH3]O"),
                arguments("loose charge line", v2000("C O", "1 2 1", "M CHG 1 2 -1"), "C[O-]"),
                arguments("atom block charge", ETHANOL.replace("O   0  0", "O   0  5"), "CC[O-]"),
                arguments("atom block radical", ETHANOL.replace("O   0  0", "O   0  4"), "CC[O]"),
                arguments("radical", v2000("C C", "1 2 1", "M  RAD  1   1   2"), "[CH2]C"),
                arguments(
                        "superseded charge",
                        v2000("N C O", "1 2 1, 2 3 1", "M  CHG  1   1   1").replace("O   0  0", "O   0  5"),
                        "[NH3+]CO"),
                arguments("uncharged nitro", v2000("C N O O", "1 2 1, 2 3 2, 2 4 2"), "C[N+]([O-])=O"),
                arguments("uncharged isocyanide", v2000("C N C", "1 2 1, 2 3 3"), "C[N+]#[C-]"),
                arguments("abbreviated atom", v2000("C CF3", "1 2 1"), "CC(F)(F)F"),
                arguments("alias", v2000("C C", "1 2 1", "A    2", "NO2"), "C[N+](=O)[O-]"),
                arguments("alias on a wildcard", v2000("C *", "1 2 1", "A    2", "OMe"), "COC"),
                arguments("alias that is a name", v2000("C O", "1 2 1", "A    1", "C12"), "CO"),
                arguments("dative", v2000("N Cu", "1 2 9"), "[NH3]->[Cu]"),
                arguments("dative drawn backwards", v2000("N Cu", "2 1 9"), "[NH3]->[Cu]"),
                arguments("dative N-oxide", v2000("O N C C C", "2 1 9, 2 3 1, 2 4 1, 2 5 1"), "[O-][N+](C)(C)C"),
                arguments("hydrogen bond", v2000("O O", "1 2 10"), "O.O"),
                arguments("V3000", v3000("C C O", "1 1 2, 1 2 3"), "CCO"),
                arguments("V3000 numbers", v3000("C O", "").replace("2 O", "999999999 O"), "C.O"),
                arguments("V3000 continued", v3000("C O", "1 1 2").replace("2 O ", "2 O -\nM  V30 "), "CO"),
                arguments("V3000 options", v3000("C O", "1 1 2").replace("O 0 0 0 0", "O 0 0 0 0 CHG=-1"), "C[O-]"),
                arguments("V3000 abbreviation", v3000("O Et", "1 1 2"), "OCC"),
                arguments(
                        "V3000 dative",
                        v3000("N Pt", "9 1 2").replace("Pt 0 0 0 0", "Pt 0 0 0 0 VAL=1"),
                        "[NH3]->[Pt]"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void readable(String kind, String molblock, String smiles) throws StructureException {
        assertEquals(smiles, Structures.parse(molblock).smiles(), kind);
    }

    static Stream<Arguments> aromatic() {
        String note = "M  STY  1   1 DAT\nM  SAL   1  1   1\nM  SDT   1 MRV_IMPLICIT_H\nM  SED   1 IMPL_H1";
        return Stream.of(
                arguments(v2000("N C C C C C", SIX_RING), "C5H5N"),
                arguments(v2000("N C C C C C", SIX_RING, "M  CHG  1   1   1"), "C5H6N"),
                arguments(v2000("N C C C C C O H", SIX_RING + ", 2 7 2, 1 8 1"), "C5H5NO"),
                arguments(v2000("N C C C C C O", SIX_RING + ", 1 7 2"), "C5H5NO"),
                arguments(v2000("S C C C C", FIVE_RING), "C4H4S"),
                arguments(v2000("C C C C C", FIVE_RING, "M  CHG  1   1  -1"), "C5H5"),
                arguments(v2000("N C C C C", FIVE_RING, note), "C4H5N"));
    }

    @ParameterizedTest
    @MethodSource
    void aromatic(String molblock, String formula) throws StructureException {
        assertEquals(formula, Formula.of(Structures.molblock(molblock).molecule()));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("\n\n", "no atoms"),
                arguments(v2000("", ""), "no atoms"),
                arguments(v3000("", ""), "no atoms"),
                arguments("CCO\nCCN", "not a molblock"),
                arguments("$RXN\n\n\n\n  1  1\n$MOL\n" + ETHANOL, "reaction"),
                arguments(ETHANOL.replace("M  END\n", ""), "M  END, is missing"),
                arguments(ETHANOL.substring(0, ETHANOL.indexOf("  2  3")), "1 of its 2 bonds"),
                arguments(ETHANOL.replace("  3  2  0", "  3  1  0"), "more atoms or bonds than"),
                arguments(ETHANOL.replace("  3  2  0", "  2  2  0"), "line 7: a bond was expected"),
                arguments(ETHANOL.replace("2.0000", "2.?000"), "line 7: atom 3 has an unreadable coordinate"),
                arguments(ETHANOL.replace("O   0  0", "O   0  x"), "unreadable charge"),
                arguments(v2000("C C", "1 3 1"), "goes to atom 3"),
                arguments(v2000("C C", "1 1 1"), "to itself"),
                arguments(v2000("C C", "1 2 1, 2 1 1"), "two bonds join"),
                arguments(v2000("C C", "1 2 0"), "no known type"),
                arguments(v2000("C C", "1 2 5"), "query bond"),
                arguments(v2000("C O", "1 2 1", "M  CHG  2   2  -1"), "as many entries"),
                arguments(v2000("C O", "1 2 1", "M  CHG  1   3  -1"), "does not have"),
                arguments(v2000("C R#", "1 2 1"), "atom 2 is an R group"),
                arguments(v2000("C C", "1 2 1", "A    2", "R1"), "atom 2 is an R group"),
                arguments(v2000("C C", "1 2 1", "A    2", "Resin"), "'Resin', which is no element"),
                arguments(v2000("C Ph", "1 2 2"), "needs exactly one single bond"),
                arguments(v2000("C Q", "1 2 1"), "query atom"),
                arguments(v2000("C C", "1 2 1", "M  ALS   1  2 F N   O"), "atom list"),
                arguments(v2000("C C", "1 2 1", "M  STY  1   1 SRU"), "polymer"),
                arguments(v2000("C C C C C", FIVE_RING), "alternating"),
                arguments(v2000("N C C C C", FIVE_RING), "alternating"),
                arguments(v2000("C O C", "1 2 2, 2 3 1"), "atom 2 (O) has 3 bonds"),
                arguments(v3000("C [N,O]", "1 1 2"), "query atom"),
                arguments(v3000("C C", "8 1 2"), "query bond"),
                arguments(v3000("C C", "1 1 3"), "does not have"),
                arguments(v3000("C C", "1 1 2").replace("COUNTS 2 1", "COUNTS 3 1"), "differ from its COUNTS"),
                arguments(v3000("C C", "1 1 2").replace("M  V30 END CTAB\n", ""), "cut short"),
                arguments(
                        v3000("C C", "1 1 2").replace("END BOND", "END BOND\nM  V30 BEGIN SGROUP\nM  V30 1 SRU 0"),
                        "polymer"),
                arguments(v3000("C ".repeat(1001), ""), "1,000 heavy atoms"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refused(String molblock, String cause) {
        String message = assertThrows(StructureException.class, () -> Structures.molblock(molblock))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void findsTheTitleWhereverTheHeaderStarts() throws StructureException {
        assertEquals("name", Structures.molblock(ETHANOL).title());
        assertEquals("name", Structures.molblock("\n" + ETHANOL).title());
        assertEquals(
                "name", Structures.molblock(ETHANOL.replace("2D\n", "2D\n\n")).title());
        assertEquals(
                "", Structures.molblock(ETHANOL.replace("name", "").strip()).title());
        assertEquals(
                "12 34", Structures.molblock(ETHANOL.replace("name", "12 34")).title());
    }

    @Test
    void writesAndReadsNumbersThatFillTheirColumns() throws StructureException {
        for (int carbons : new int[] {150, 1000}) {
            String ring = "C1" + "C".repeat(carbons - 1) + "1";
            String molblock = Structures.smiles(ring).molblock("wax\nlot 4");
            assertTrue(molblock.startsWith("wax lot 4\n") && molblock.endsWith("M  END\n"));
            assertEquals(ring, Structures.molblock(molblock).smiles());
        }
    }

    /** Bonds are two atom numbers and a type. The atoms lie on a line, so they have no stereo. */
    private static String v2000(String symbols, String bonds, String... properties) {
        String[] atoms = split(symbols, " ");
        String[] bondList = split(bonds, ", ");
        StringBuilder text = new StringBuilder("name\n  program           2D\n\n");
        text.append(format("%3d%3d  0  0  0  0  0  0  0  0999 V2000\n", atoms.length, bondList.length));
        for (int atom = 0; atom < atoms.length; atom++) {
            text.append(format("%10.4f    0.0000    0.0000 %-3s 0  0  0  0  0  0\n", (double) atom, atoms[atom]));
        }
        for (String bond : bondList) {
            text.append(format("%3s%3s%3s  0\n", (Object[]) bond.split(" ")));
        }
        for (String property : properties) {
            text.append(property).append('\n');
        }
        return text + "M  END\n";
    }

    /** Bonds are a type and two atom numbers. */
    private static String v3000(String symbols, String bonds) {
        String[] atoms = split(symbols, " ");
        String[] bondList = split(bonds, ", ");
        StringBuilder text =
                new StringBuilder(format("BEGIN CTAB\nCOUNTS %d %d 0 0 0\n", atoms.length, bondList.length));
        text.append("BEGIN ATOM\n");
        for (int atom = 0; atom < atoms.length; atom++) {
            text.append(format("%d %s 0 0 0 0\n", atom + 1, atoms[atom]));
        }
        text.append("END ATOM\nBEGIN BOND\n");
        for (int bond = 0; bond < bondList.length; bond++) {
            text.append(format("%d %s\n", bond + 1, bondList[bond]));
        }
        String table = (text + "END BOND\nEND CTAB").replaceAll("(?m)^", "M  V30 ");
        return "name\n\n\n  0  0  0     0  0            999 V3000\n" + table + "\nM  END\n";
    }

    private static String[] split(String list, String separator) {
        return list.isEmpty() ? new String[0] : list.split(separator);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
