package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.NO_HEADER;
import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.open;
import static org.entrosol.internal.read.Fixtures.read;
import static org.entrosol.internal.read.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final String BOTH = "CCO:ethanol / CCN:ethylamine";

    static Stream<Arguments> sameTwoCompounds() {
        return Stream.of(
                arguments("a.csv", "smiles,name\nCCO,ethanol\nCCN,ethylamine"),
                arguments("a.csv", "name;mp;smiles\nethanol;-114,1;CCO\nethylamine;-81,2;CCN\n"),
                arguments("a.csv", "name\tsmiles\nethanol\tCCO\nethylamine\tCCN\n"),
                arguments("a.csv", "name|smiles\nethanol|CCO\nethylamine|CCN\n"),
                arguments("a.csv", "sep=^\nname^smiles\nethanol^CCO\nethylamine^CCN\n"),
                arguments("a.csv", "\"sep=;\"\nname;smiles\nethanol;CCO\nethylamine;CCN\n"),
                arguments("a.csv", "name, smiles\n\"ethanol\", \"CCO\"\n ethylamine , CCN\u00A0\n"),
                arguments(
                        "a.csv",
                        "SMILES export\nDate:,2024\n\nsmiles,name\nCCO,ethanol\n,\n\"\",\"\"\nCCN,ethylamine\n,\n"),
                arguments("a.csv", "Stock list,,\n,Verbindung,Formel\n,ethanol,CCO\n,ethylamine,CCN\n"),
                arguments("a.csv", "Stock list\nCCO,ethanol\nCCN,ethylamine\n"),
                arguments("a.csv", "# from the store\nsmiles,name\nCCO,ethanol\n# gone\nCCN,ethylamine\n"),
                arguments("a.csv", "smiles,name\nCCO,ethanol\n\uFEFFsmiles,name\nCCN,ethylamine\n"),
                arguments("a.csv", "N,grade,Molecule,x\nethanol,C,CCO,1\nethylamine,B,CCN,2\n"),
                arguments("a.csv", "id,Compound Name,Canonical SMILES\nC1,ethanol,CCO\nC2,ethylamine,CCN\n"),
                arguments("a.csv", "molecule,structure\nethanol,CCO\nethylamine,CCN\n"),
                arguments("a.csv", "46.07,ethanol,CCO\n45.08,ethylamine,CCN\n"),
                arguments("a.csv", "smiles,name,\nCCO,ethanol,\nCCN,ethylamine,,,\n"),
                arguments("a.csv", "a,b,name\nCCO,CCO,ethanol\nCCN,CCN,ethylamine\n"),
                arguments("a.txt", "\"name\" \"smiles\"\n\"1\" \"ethanol\" \"CCO\"\n\"2\" \"ethylamine\" \"CCN\"\n"),
                arguments("a.csv", "name,smiles,mp,mw\n,,\u00B0C,g/mol\nethanol,CCO,-114,46\nethylamine,CCN,-81,45\n"),
                arguments("-", "| name | smiles |\n|---|---|\n| ethanol | CCO |\n| ethylamine | CCN |\n"),
                arguments("a.csv", "```csv\nsmiles,name\nCCO,ethanol\nCCN,ethylamine\n```\n"),
                arguments("a.xls", "name\tsmiles\nethanol\tCCO\nethylamine\tCCN\n"),
                arguments("a.sdf", "CCO ethanol\nCCN ethylamine\n"),
                arguments("a.smi", "CCO,ethanol\nCCN,ethylamine\n"),
                arguments("a.smi", "# two compounds\n\n\tCCO\t\tethanol\nCCN  ethylamine \n#CCC propane\n\u001A"),
                arguments("a.smi", "My deck\nSMILES Name MW\nCCO ethanol 46\nCCN ethylamine 45\n"),
                arguments("a.smi", "#smiles\tid\nCCO\tethanol\nCCN\tethylamine\n"),
                arguments("a.smi", "ethanol CCO\nethylamine CCN\n"),
                arguments("a.smi", "CCO ethanol\t46\nCCN\tethylamine\tCCC\n"),
                arguments("-", "CCO ethanol\nCCN ethylamine\n"),
                arguments("-", "CCO,ethanol\nCCN,ethylamine\n"),
                arguments("-", "name\tsmiles\nethanol\tCCO\nethylamine\tCCN\n"));
    }

    @ParameterizedTest
    @MethodSource
    void sameTwoCompounds(String name, String text) {
        assertEquals(BOTH, summary(read(name, text)));
    }

    static Stream<Arguments> everyRecordIsKept() {
        return Stream.of(
                arguments("a.smi", "C1CC open\nCCO b\n", "C1CC:open / CCO:b"),
                arguments("a.smi", "not_a_smiles a\nCCO b\n", "not_a_smiles:a / CCO:b"),
                arguments("a.smi", "xyz bad smiles\nCCO b\n", "xyz:bad smiles / CCO:b"),
                arguments("a.smi", "C1CC\n", "C1CC"),
                arguments("a.smi", "C\nO\nN\n", "C / O / N"),
                arguments("a.smi", "C methane\nOCC1CC1 vitamin C\n", "C:methane / OCC1CC1:vitamin C"),
                arguments("a.smi", "CCO |lot 4|\nCCN\t|&1:1,r|\tb\n", "CCO:|lot 4| / CCN |&1:1,r|:b"),
                arguments("a.smi", "smiles\tid\n\ta\nCCO\tb\n", "!:a / CCO:b"),
                arguments("a.smi", "smiles name mw\nCC(=O)O acetic acid 60\n", "CC(=O)O:acetic acid"),
                arguments("-", "xyz\nCCO\n", "xyz / CCO"),
                arguments("-", "xyz first\nCCO second\n", "xyz:first / CCO:second"),
                arguments("a.csv", "C1CC,a\nCCO,b\n", "C1CC:a / CCO:b"),
                arguments("a.csv", "lost\nCCO,b\n", "lost / CCO:b"),
                arguments("a.csv", "CCO,a\nCCN,b\nCCC,CCCC\n", "CCO:a / CCN:b / CCC:CCCC"),
                arguments("a.csv", "a,\nb,CCO\n", "!:a / CCO:b"),
                arguments("a.csv", "Z1,unknown\nZ2,CCO\n", "unknown:Z1 / CCO:Z2"),
                arguments("a.csv", "smiles\nCCO\n\"\"\nCCN\n", "CCO / ! / CCN"),
                arguments("a.csv", "smiles,id\n#N/A,a\nCCO,b\n", "#N/A:a / CCO:b"),
                arguments("a.csv", "smiles,id\nCCO,a\n#CC,b\n", "CCO:a / #CC:b"),
                arguments("a.csv", "id,smiles\n#1,CCO\n#2,\n", "CCO:#1 / !:#2"),
                arguments("a.csv", "id,smiles,ok\na,xyz,N\nb,,N\n", "xyz:a / !:b"),
                arguments("a.csv", "smiles,note\n,lost\nCCO,lost\n", "! / CCO"),
                arguments("a.csv", "NSC,smiles,BBB\n740,CCO,1\n", "CCO"),
                arguments("a.smi", "C molecule 1\nO molecule 2\n", "C:molecule 1 / O:molecule 2"),
                arguments("-", "typo\n", "typo"),
                arguments("a.csv", "N,smiles\n1,C\n2,O\n", "C / O"),
                arguments("a.csv", "x,y\n1,C\n2,CC\n", "C / CC"),
                arguments("a.csv", "smiles,name,cat no\nCCO,,007\n", "CCO:007"),
                arguments("a.csv", "smiles,mp\nCCO,-114\nCCN,-81\n", "CCO / CCN"),
                arguments("a.csv", "smiles,name\nC[C@H](N)O |&1:1,r|,a\n", "C[C@H](N)O |&1:1,r|:a"),
                arguments("a.csv", "id,x\n" + "a,\n".repeat(60) + "b,CCO\n", "!:a / ".repeat(60) + "CCO:b"),
                arguments("port0.csv", "\"row ID\",\"Col0\"\n\"Row0\",\n", "!:Row0"),
                arguments("port0.csv", "\"row ID\",\"Molecule\"\n\"Row0\",\"rubbish\"\n", "rubbish:Row0"),
                arguments("-", "id,mol\nM1,\"" + molblock("t") + "\"\n", "mol:M1"),
                arguments("a.csv", "\"" + molblock("t") + "\"\n\"" + molblock("u") + "\"\n", "mol:t / mol:u"),
                arguments("a.csv", molblock("t") + "$$$$\n", "mol:t"),
                arguments("-", molblock("CCO") + "$$$$\n", "mol:CCO"));
    }

    @ParameterizedTest
    @MethodSource
    void everyRecordIsKept(String name, String text, String expected) {
        assertEquals(expected, summary(read(name, text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CCO a~CCN b            | SMI
            CCO\ta~CCN\tb          | SMI
            smiles name~CCO a      | SMI
            smiles~CCO             | CSV
            smiles\tname~CCO\ta    | TSV
            CCO;a~CCN;b            | CSV
            """)
    void tellsTheFormatOfAStreamByItsContent(String text, InputFormat expected) {
        assertEquals(
                expected, open("-", text.replace('~', '\n'), ReadOptions.DETECT).format());
    }

    @ParameterizedTest
    @ValueSource(strings = {"reactant,product", "smiles_1,smiles_2", "smiles,SMILES", "CCC,CCCC"})
    void refusesToChooseBetweenEqualColumns(String firstRow) {
        UsageException e = assertThrows(UsageException.class, () -> read("a.csv", firstRow + "\nCCO,CCN\n"));
        assertTrue(e.getMessage().contains("--structure-column"), e.getMessage());
    }

    @Test
    void prefersTheColumnCalledSmilesAndSaysSo() {
        InputFile input = open("a.csv", "scaffold,smiles\nC1CC1,OC1CC1\n", ReadOptions.DETECT);
        assertEquals(
                List.of("a.csv: more than one column could be the structure (smiles, scaffold); read smiles, and"
                        + " --structure-column chooses another"),
                input.notes());
        assertEquals("OC1CC1", summary(read(input)));
    }

    @ParameterizedTest
    @CsvSource({"b,c", "B,C", "2,3"})
    void takesColumnsByNameOrNumber(String structure, String id) {
        ReadOptions options = new ReadOptions(null, structure, id, null, null);
        assertEquals("CCN:7", summary(read(open("a.csv", "a,b,c\nCCO,CCN,7\n", options))));
    }

    @Test
    void listsTheColumnsWhenOneIsUnknown() {
        ReadOptions options = new ReadOptions(null, "smile", null, null, null);
        UsageException e = assertThrows(UsageException.class, () -> open("a.csv", "id,smiles\n1,CCO\n", options));
        assertEquals("a.csv: no column smile for --structure-column; the columns are id, smiles", e.getMessage());
    }

    @Test
    void listsTheColumnsWhenNoneHoldsStructures() {
        RunException e = assertThrows(RunException.class, () -> read("a.csv", "plate,signal\n1,2.5\n2,3.5\n"));
        assertTrue(e.getMessage().contains("among plate, signal"), e.getMessage());
    }

    @Test
    void obeysTheGivenDelimiterAndHeader() {
        InputFile input = open("a.csv", "CCC:x\nCCO:a,b\n", new ReadOptions(null, null, null, ':', true));
        assertEquals(List.of("CCC", "x"), input.columnNames());
        assertEquals("CCO:a,b", summary(read(input)));
    }

    @Test
    void withoutAHeaderEveryLineHoldsItsPosition() {
        assertEquals("! / CCO / ! / # x / !", summary(read(open("a.csv", "\n\"CCO\"\n\n# x\n\n", NO_HEADER))));
        assertEquals("! / !", summary(read(open("a.csv", "\n\n", NO_HEADER))));
        assertEquals("!", summary(read(open("a.csv", ",\n", NO_HEADER))));
        assertEquals(
                List.of("column_1", "column_2"),
                open("a.csv", "CCO,\n", NO_HEADER).columnNames());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '"row ID","Molecule"' | row ID+Molecule
            '"row ID","Col0","x"' | row ID+Col0+x
            a;smiles;b            | a+smiles+b
            ''                    | ''
            """)
    void readsATableWithoutRecords(String header, String columns) {
        InputFile input = open("a.csv", header + "\n", ReadOptions.DETECT);
        assertEquals(columns, String.join("+", input.columnNames()));
        assertEquals(List.of(), read(input));
    }

    @Test
    void saysWhenItGuessedThatARowIsAHeader() {
        assertTrue(open("a.csv", "foo,bar\nCCO,x\n", ReadOptions.DETECT)
                .notes()
                .get(0)
                .contains("--no-header"));
    }

    @ParameterizedTest
    @CsvSource({
        "name,id",
        "ID,Catalog No",
        "Compound_ID,zinc_id",
        "zinc_id,row ID",
        "ChemblID,CAS",
        "row ID,acid",
        "cas,SOLID"
    })
    void ranksNamesForTheId(String better, String worse) {
        assertTrue(ColumnNames.idRank(better) > ColumnNames.idRank(worse));
    }

    @ParameterizedTest
    @CsvSource({"CCO ethyl alcohol,CCO:ethyl alcohol", "smiles,smiles", "#C,#C", "' ',!", "CCO |&1:1| a,CCO |&1:1|:a"})
    void readsAnArgumentAsOneRecord(String text, String expected) {
        List<InputRecord> records = read(InputFile.ofStructure(text, "argument 1"));
        assertEquals(expected, summary(records));
        assertEquals("argument 1", records.get(0).location());
    }
}
