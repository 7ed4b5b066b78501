package org.entrosol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

class EntrosolTest {
    private static final String ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O";
    private static final Entrosol ALL = Entrosol.create();

    @Test
    void givesTypedValues() {
        Estimate aspirin = ALL.estimate(ASPIRIN + " aspirin");
        assertTrue(aspirin.isOk());
        assertEquals(Optional.of("aspirin"), aspirin.get(Columns.ID));
        assertEquals(Optional.of("C9H8O4"), aspirin.get(Columns.FORMULA));
        assertEquals(Optional.of(13), aspirin.get(Columns.COBBLE_N));
        assertEquals(Optional.of("acid"), aspirin.get(Columns.IONIZATION));
        assertEquals("180.16", aspirin.text(Columns.MOLAR_MASS, Units.SI));
        assertEquals("56.5", aspirin.text(Columns.DS_FUS_YALKOWSKY, Units.SI));
        assertEquals("13.5", aspirin.text(Columns.DS_FUS_YALKOWSKY, Units.CAL));
        assertEquals(Optional.empty(), aspirin.get(Columns.DG_HYD_ION));
    }

    @Test
    void aBadStructureIsAResultWithItsCause() {
        Estimate bad = ALL.estimate("C1CC");
        assertFalse(bad.isOk());
        assertTrue(bad.message().contains("ring"), bad.message());
        assertEquals(Optional.of("error"), bad.get(Columns.STATUS));
        assertEquals(Optional.of("C1CC"), bad.get(Columns.INPUT_SMILES));
        assertEquals(Optional.empty(), bad.get(Columns.LOGS));
    }

    @Test
    void eachColumnAloneHasTheValueThatItHasAmongAll() {
        Estimate whole = ALL.estimate(ASPIRIN);
        for (Column<?> column : Columns.all()) {
            Estimate alone = Entrosol.builder().columns(column).build().estimate(ASPIRIN);
            assertEquals(whole.get(column), alone.get(column), column.name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"OB(O)c1ccccc1.Cl", "[Ar]", "C1CC"})
    void theFlagsAndTheMessageAreThereWithoutAnyFittedColumn(String smiles) {
        Estimate counted = Entrosol.builder().columns(Columns.RINGS).build().estimate(smiles);
        Estimate whole = ALL.estimate(smiles);
        assertFalse(whole.flags().isEmpty() && whole.message().isEmpty());
        assertEquals(whole.flags(), counted.flags());
        assertEquals(whole.message(), counted.message());
    }

    @Test
    void aListGivesWhatItsStructuresGiveOneAtATime() {
        List<String> structures = IntStream.range(0, 100)
                .mapToObj(index -> index % 7 == 3 ? "C1" + "C".repeat(index) : "O" + "C".repeat(index + 1))
                .toList();
        List<Measurements> known = IntStream.range(0, 100)
                .mapToObj(index -> Measurements.none().with("mp", index))
                .toList();
        List<Estimate> estimates = ALL.estimateAll(structures, known);
        assertEquals(structures.size(), estimates.size());
        for (int index = 0; index < structures.size(); index++) {
            assertEquals(
                    ALL.estimate(structures.get(index), known.get(index)).toString(),
                    estimates.get(index).toString());
        }
        assertThrows(IllegalArgumentException.class, () -> ALL.estimateAll(structures, known.subList(0, 1)));
    }

    @Test
    void refusesAColumnThatWasNotAskedFor() {
        Estimate estimate = Entrosol.builder().columns(Columns.RINGS).build().estimate(ASPIRIN);
        assertThrows(IllegalArgumentException.class, () -> estimate.get(Columns.LOGS));
    }

    @Test
    void aCdkMoleculeGivesTheValuesOfItsSmiles() throws CDKException {
        IAtomContainer molecule = new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(ASPIRIN);
        Entrosol numbers = Entrosol.builder()
                .columns(Columns.select("solubility,counts,published,fitted"))
                .build();
        assertEquals(
                numbers.estimate(ASPIRIN).toString(), numbers.estimate(molecule).toString());
    }

    @Test
    void threadsShareOneEstimator() {
        List<String> series = IntStream.range(0, 600)
                .mapToObj(i -> "C".repeat(1 + i % 23) + (i % 2 == 0 ? "c1ccncc1" : "C(=O)[O-].[Na+]"))
                .toList();
        assertEquals(
                series.stream().map(smiles -> ALL.estimate(smiles).toString()).toList(),
                series.parallelStream()
                        .map(smiles -> ALL.estimate(smiles).toString())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Na+].[Cl-]", "O", "C[N+](C)(C)CCO.[Cl-]", "[NH3]->[Pt](<-[NH3])(Cl)Cl"})
    void onlyANeutralOrganicMoleculeHasFittedValues(String smiles) {
        Estimate estimate = ALL.estimate(smiles);
        assertTrue(estimate.isOk(), estimate.message());
        assertEquals(Optional.empty(), estimate.get(Columns.LOGS));
        assertEquals(Optional.empty(), estimate.get(Columns.MP));
        assertEquals(Optional.of(false), estimate.get(Columns.IN_DOMAIN));
        assertTrue(estimate.flags().contains("no_fitted_values"));
    }

    @Test
    void cobblesAqueousEquationStopsAboveFortyAtoms() {
        assertTrue(ALL.estimate("C".repeat(40)).get(Columns.S_AQ_COBBLE).isPresent());
        Estimate beyond = ALL.estimate("C".repeat(41));
        assertEquals(Optional.empty(), beyond.get(Columns.S_AQ_COBBLE));
        assertTrue(beyond.get(Columns.S_GAS_COBBLE).isPresent());
        assertTrue(beyond.flags().contains("beyond_cobble_range"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mp_c, LOGS | [mp_c, logs]
            logs,logs,s_gas_cal_mol_k | [logs, s_gas_j_mol_k]
            rings,counts | [rings, cobble_n, branches, double_bonds, triple_bonds, oh_runs, zwitterion_rings, chain_length]
            """)
    void selectsColumnsInTheOrderGiven(String names, String expected) {
        assertEquals(expected, Columns.select(names).toString());
    }

    @Test
    void suggestsTheColumnThatWasMeant() {
        String message = assertThrows(IllegalArgumentException.class, () -> Columns.select("logs,mp"))
                .getMessage();
        assertTrue(message.contains("did you mean mp_c"), message);
    }

    @Test
    void refusesImpossibleConditions() {
        assertThrows(IllegalArgumentException.class, Entrosol.builder().temperatureCelsius(-274)::build);
        assertThrows(IllegalArgumentException.class, Entrosol.builder().temperatureCelsius(Double.NaN)::build);
        assertThrows(IllegalArgumentException.class, Entrosol.builder().ph(15)::build);
        assertThrows(IllegalArgumentException.class, Entrosol.builder().molality(-1)::build);
    }
}
