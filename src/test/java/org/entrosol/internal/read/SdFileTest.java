package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.INPUTS;
import static org.entrosol.internal.read.Fixtures.METHANOL_TABLE;
import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.open;
import static org.entrosol.internal.read.Fixtures.read;
import static org.entrosol.internal.read.Fixtures.sdRecord;
import static org.entrosol.internal.read.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SdFileTest {
    static Stream<String> tellsRecordsApart() {
        String unversioned = molblock("b").replace("  0  0  0  0999 V2000", "");
        return Stream.of(
                molblock("a") + molblock("b"),
                molblock("a") + unversioned,
                molblock("a") + "> <LOT>\n7\n\n" + sdRecord("b"),
                molblock("a") + "> <LOT>\n7\n" + sdRecord("b"),
                molblock("a") + "> <LOT>\n\n" + sdRecord("b"),
                molblock("a").substring(0, molblock("a").indexOf("    0.7500")) + sdRecord("b"),
                "a\n  entro\n" + sdRecord("b"),
                sdRecord("a").strip() + sdRecord("b"),
                sdRecord("a").replace("$$$$", "$$$$  ") + "\uFEFF" + sdRecord("b"),
                "\n" + sdRecord("a") + "\n\n" + sdRecord("b") + "\n \n\u001A",
                molblock("a") + "> <EMPTY>\n$$$$\n" + sdRecord("b"),
                molblock("a") + "> <PRICE>\n$$$$\n\n$$$$\n" + sdRecord("b"),
                molblock("a") + "> <CORE>\n" + molblock("core") + "\n$$$$\n" + sdRecord("b"));
    }

    @ParameterizedTest
    @MethodSource
    void tellsRecordsApart(String text) {
        List<InputRecord> records = read("a.sdf", text);
        assertEquals("mol:a / mol:b", summary(records));
        assertTrue(records.get(1).structure().startsWith("b\n  entrosol          2D\n\n  2  1"));
    }

    static Stream<Arguments> restoresTheThreeHeaderLines() {
        String program = "  entrosol          2D\n";
        return Stream.of(
                arguments(program + "\n", "\n" + program + "\n"),
                arguments("", "\n\n\n"),
                arguments("a\n", "a\n\n\n"),
                arguments("\n\n" + program + "\n", "\n" + program + "\n"),
                arguments("a\n" + program + "\n\n", "a\n" + program + "\n"),
                arguments("123 456\n\n\n", "123 456\n\n\n"));
    }

    @ParameterizedTest
    @MethodSource
    void restoresTheThreeHeaderLines(String header, String expected) {
        assertEquals(
                expected + METHANOL_TABLE,
                read("a.mol", header + METHANOL_TABLE).get(0).structure());
    }

    @ParameterizedTest
    @CsvSource({"$$$$,true", "> <LOT>,true", "'',false"})
    void closesAMolblockOnlyIfTheRecordGoesOn(String nextLine, boolean closed) {
        String open = molblock("a").replace("M  END\n", "");
        assertEquals(
                closed ? molblock("a") : open,
                read("a.sdf", open + nextLine).get(0).structure());
    }

    @Test
    void anEmptyRecordHoldsItsPlace() {
        List<InputRecord> records = read("a.sdf", sdRecord("a") + "$$$$\n" + sdRecord("b"));
        assertEquals("mol:a / ! / mol:b", summary(records));
        assertEquals("a.sdf, record 3 (line 14)", records.get(2).location());
    }

    @Test
    void readsRepeatedEmptyAndMultiLineFields() {
        List<String> fields = read(InputFile.open(INPUTS.resolve("data-fields.sdf"), ReadOptions.DETECT)).stream()
                .flatMap(record -> record.fields().stream())
                .map(field -> field.name() + "=" + field.value())
                .toList();
        assertEquals(
                "SYNONYMS=acetylsalicylic acid\n2-acetoxybenzoic acid|EMPTY=|ID=D1|VENDOR=first|VENDOR=second|ID=D2"
                        + "|MP=> 300|PURITY=>98|ID=D3|ID=D4|NOTE=no blank line follows|ID=D5|LOT=7",
                String.join("|", fields));
    }

    @Test
    void readsOddFieldHeadersAndKeepsParagraphs() {
        String items = "> 25 <A> (MD-1)\n1\n> <B>\nx\n\ny \n\n> DT12\n2\n\n> <mp >300>\n>5 and <7\n";
        assertEquals(
                List.of(
                        new Field("A", "1"),
                        new Field("B", "x\n\ny "),
                        new Field("DT12", "2"),
                        new Field("mp >300", ">5 and <7")),
                read("a.sdf", molblock("a") + items).get(0).fields());
    }

    @Test
    void copiesTheRecordWithoutTheFieldsThatAreDropped() {
        String text = molblock("a") + ">  <A>  (1) \n 007 \n\n> <OLD>\n2\n\n> <E>\n\n> <B>\nx\ny\n$$$$\n";
        assertEquals(
                molblock("a") + ">  <A>  (1) \n 007 \n\n> <E>\n\n> <B>\nx\ny\n\n",
                read("a.sdf", text.replace("\n", "\r\n")).get(0).sdText(name -> !name.equals("OLD")));
    }

    @Test
    void takesTheIdFromTheTitleElseFromAField() {
        String items = "> <MW>\n32\n\n> <Catalog ID>\n007\n\n$$$$\n";
        String text = molblock("a") + items + molblock(" ") + items + molblock("") + "$$$$\n";
        assertEquals("mol:a / mol:007 / mol", summary(read("a.sdf", text)));
        List<InputRecord> chosen = read(open("a.sdf", text, new ReadOptions(null, null, "mw", null, null)));
        assertEquals("mol:32 / mol:32 / mol", summary(chosen));
        assertEquals("no value in field mw for --id-column", chosen.get(2).warning());
    }

    @Test
    void takesTheStructureFromAFieldIfAsked() {
        ReadOptions options = new ReadOptions(null, "SMILES", null, null, null);
        assertEquals("CCO:a", summary(read(open("a.sdf", molblock("a") + "> <SMILES>\nCCO\n", options))));
    }
}
