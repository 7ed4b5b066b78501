package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.read;
import static org.entrosol.internal.read.Fixtures.summary;
import static org.entrosol.internal.read.Fixtures.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.opencsv.RFC4180ParserBuilder;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotingTest {
    @Property(tries = 200, seed = "4180")
    void readsWhatOpencsvWrites(
            @ForAll @Size(3)
                    List<
                                    @Chars({'a', ',', ';', '"', '\n', '\r', '\t', ' ', '\\', '\u00E9'})
                                    @StringLength(max = 8) String>
                            cells,
            @ForAll boolean quoteAll) {
        List<String> row = new ArrayList<>(cells);
        row.add(1, "CCO");
        boolean quotes = quoteAll || String.join("", cells).contains("\r");
        String line = new RFC4180ParserBuilder().build().parseToLine(row.toArray(String[]::new), quotes);
        List<InputRecord> records = read("a.csv", "name,smiles,b,c\n" + line + "\nlast,CCN,,\n");
        assertEquals(2, records.size());
        assertEquals(row, values(records.get(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5\" disk", "\"Super\" grade", "\"the \"best\" one\"", "=\"007\""})
    void keepsAStrayQuoteAsText(String name) {
        assertEquals("CCO:" + name + " / CCN:b", summary(read("a.csv", "name,smiles\n" + name + ",CCO\nb,CCN\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'CCN,b'                | CCN:b
            'CCN,"b"~CCC,c'        | CCN:b / CCC:c
            'CCN,b~CCC,c~CCS,5"'   | CCN:b / CCC:c / CCS:5"
            'CCN,""~CCC,c'         | CCN / CCC:c
            '"CCN",b'              | CCN:b
            """)
    void anUnclosedQuoteCostsOnlyItsRow(String below, String expected) {
        List<InputRecord> records = read("a.csv", "smiles,name\nCCCl,a\nCCO,\"open\n" + below.replace('~', '\n'));
        assertEquals("CCCl:a / !:\"open / " + expected, summary(records));
        assertEquals("a quote is opened and never closed", records.get(1).error());
        assertEquals("a.csv, line 4", records.get(2).location());
    }

    @Test
    void anUnclosedQuoteInATitleDoesNotHideTheTable() {
        assertEquals("CCO:a / CCN:b", summary(read("a.csv", "\"Stock\nsmiles,name\nCCO,a\nCCN,b\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "title"})
    void aMolblockThatLacksAQuoteDoesNotTakeTheNextWithIt(String title) {
        String block = Fixtures.molblock(title);
        String below = "b,\"" + block + "\"\nc,\"" + block + "\"\n";
        assertEquals("!:a / mol:b / mol:c", summary(read("a.csv", "id,mol\na,\"" + block + below)));
        assertTrue(summary(read("a.csv", "id,mol\na," + block + "\"\n" + below)).endsWith(" / mol:b / mol:c"));
    }

    @Test
    void padsAShortRow() {
        assertEquals(
                List.of("CCN", "", ""),
                values(read("a.csv", "smiles,a,b\nCCO,1,2\nCCN\n").get(1)));
    }

    @Test
    void keepsExtraCellsInTheLastColumnAndSaysSo() {
        InputRecord record =
                read("a.csv", "smiles,name\nCCO,a\nClCCCl,1,2-dichloroethane\n").get(1);
        assertEquals(List.of("ClCCCl", "1,2-dichloroethane"), values(record));
        assertNull(record.error());
        assertTrue(record.warning().startsWith("the row has 3 cells but the table has 2 columns"));
    }

    @Test
    void doesNotEstimateAFragmentOfAName() {
        InputRecord record = read("a.csv", "name,smiles\na,CCO\nN,N,N-trimethylamine,CN(C)C\n")
                .get(1);
        assertTrue(record.error().startsWith("the row has 4 cells"));
        assertEquals(List.of("N", "N,N-trimethylamine,CN(C)C"), values(record));
    }
}
