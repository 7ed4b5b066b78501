package org.entrosol.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.entrosol.Units;
import org.entrosol.cdk.EntropyDescriptor;
import org.entrosol.cdk.SolubilityDescriptor;
import org.entrosol.cdk.StructuralCountsDescriptor;
import org.entrosol.packaged.KnimeHost.Snippet;
import org.entrosol.testing.Screened;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.iterator.IteratingSDFReader;
import org.openscience.cdk.qsar.DescriptorValue;
import org.openscience.cdk.qsar.IMolecularDescriptor;
import org.openscience.cdk.qsar.result.DoubleArrayResult;
import org.openscience.cdk.qsar.result.IntegerArrayResult;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Each way in gives what the command line prints. The Spark profile's tests hold Spark to the same. */
class SameValuesTest {
    private static final Path DRUGS = Path.of("test-molecules", "drugs.sdf");
    private static final List<Column<?>> COLUMNS =
            Columns.all().stream().filter(column -> column != Columns.RECORD).toList();

    private static List<Map<String, String>> screened;
    private static List<String> records;

    @BeforeAll
    static void screen() throws IOException {
        screened = Screened.rows(DRUGS.toString(), "--columns", "all");
        records = List.of(Files.readString(DRUGS).split("(?<=\\$\\$\\$\\$\n)"));
        assertTrue(screened.size() > 40);
        assertEquals(records.size(), screened.size());
    }

    private static void assertSame(int row, String column, Object text) {
        assertEquals(screened.get(row).get(column), text, screened.get(row).get("id") + ", " + column);
    }

    @Test
    void theApi() {
        Entrosol entrosol = Entrosol.create();
        for (int row = 0; row < records.size(); row++) {
            Estimate estimate = entrosol.estimate(records.get(row));
            for (Column<?> column : COLUMNS) {
                assertSame(row, column.name(), estimate.text(column, Units.SI));
            }
        }
    }

    @Test
    void theDescriptorsOnMoleculesFromCdksOwnReader() throws IOException {
        List<IMolecularDescriptor> descriptors =
                List.of(new StructuralCountsDescriptor(), new EntropyDescriptor(), new SolubilityDescriptor());
        try (IteratingSDFReader reader = new IteratingSDFReader(
                new StringReader(String.join("", records)), SilentChemObjectBuilder.getInstance())) {
            for (int row = 0; row < records.size(); row++) {
                IAtomContainer molecule = reader.next();
                for (IMolecularDescriptor descriptor : descriptors) {
                    DescriptorValue value = descriptor.calculate(molecule);
                    for (int i = 0; i < value.getNames().length; i++) {
                        assertSame(row, value.getNames()[i], Screened.print(value.getNames()[i], boxed(value, i)));
                    }
                }
            }
        }
    }

    @Test
    void theKnimeJar(@TempDir Path folder) throws Exception {
        try (KnimeHost host = new KnimeHost(folder)) {
            Snippet snippet = host.compile("final SnippetEstimator estimator = new SnippetEstimator();", """
                    SnippetResult result = estimator.estimate(c_structure);
                    return java.util.stream.Stream.of((String[]) c_other).map(result::getString).toArray();
                    """);
            String[] names = COLUMNS.stream().map(Column::name).toArray(String[]::new);
            for (int row = 0; row < records.size(); row++) {
                Object[] texts = (Object[]) snippet.run(records.get(row), names);
                for (int i = 0; i < names.length; i++) {
                    assertSame(row, names[i], texts[i] == null ? "" : texts[i]);
                }
            }
        }
    }

    private static Object boxed(DescriptorValue value, int index) {
        if (value.getValue() instanceof IntegerArrayResult counts) {
            return counts.get(index);
        }
        double number = ((DoubleArrayResult) value.getValue()).get(index);
        if (Double.isNaN(number)) {
            return null;
        }
        return value.getNames()[index].equals("in_domain") ? (Object) (number == 1) : (Object) number;
    }
}
