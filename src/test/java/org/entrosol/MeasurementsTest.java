package org.entrosol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** A measurement replaces its estimate all the way down. */
class MeasurementsTest {
    private static final String BENZOIC_ACID = "OC(=O)c1ccccc1";
    private static final List<String> MOLECULES =
            List.of(BENZOIC_ACID, "CO", "CCCCCCCCCCCCO", "CN1C(=O)CN=C(c2ccccc2)c2cc(Cl)ccc21", "OCC(O)C(O)CO");
    private static final Entrosol ALL = Entrosol.create();

    private static Measurements measured(String name, String text) {
        return Measurements.none().with(name, text);
    }

    private static double value(Estimate estimate, Column<Double> column) {
        return estimate.get(column).orElseThrow();
    }

    @Test
    void aMeltingPointMovesTheCrystalTermAlone() {
        Estimate plain = ALL.estimate(BENZOIC_ACID);
        Estimate hot = ALL.estimate(BENZOIC_ACID, measured("mp", "325"));
        assertEquals(325, value(hot, Columns.MP));
        assertEquals(List.of("measured_mp"), hot.flags());
        assertEquals(plain.get(Columns.SOLVATION_TERM), hot.get(Columns.SOLVATION_TERM));
        assertTrue(value(hot, Columns.CRYSTAL_TERM) < value(plain, Columns.CRYSTAL_TERM) - 1);
        assertEquals(-2.97, value(hot, Columns.LOG_X_IDEAL_YALKOWSKY), 0.005);
    }

    @Test
    void aLiquidHasNoCrystalTerm() {
        Estimate molten =
                Entrosol.builder().temperatureCelsius(60).build().estimate(BENZOIC_ACID, measured("mp", "50"));
        assertEquals("0.00", molten.text(Columns.CRYSTAL_TERM, Units.SI));
    }

    @Test
    void theGeneralEquationTakesBothMeasurements() {
        Estimate estimate = ALL.estimate(BENZOIC_ACID, measured("mp", "125").with("logp", 2));
        assertEquals(-2.5, value(estimate, Columns.LOGS_GSE), 1e-9);
    }

    @Test
    void aBoundActsOnlyOnAnEstimateBeyondIt() {
        Estimate bounded = ALL.estimate(BENZOIC_ACID, measured("mp", ">300"));
        assertEquals(300, value(bounded, Columns.MP));
        assertEquals(List.of("bounded_mp"), bounded.flags());
        assertEquals(
                ALL.estimate(BENZOIC_ACID).get(Columns.MP),
                ALL.estimate(BENZOIC_ACID, measured("mp", "<300")).get(Columns.MP));
    }

    @Test
    void unreadableTextIsFlaggedAndNotUsed() {
        Estimate estimate = ALL.estimate(BENZOIC_ACID, measured("mp", "250 dec."));
        assertEquals(ALL.estimate(BENZOIC_ACID).get(Columns.MP), estimate.get(Columns.MP));
        assertEquals(List.of("unreadable_mp"), estimate.flags());
    }

    @Test
    void theMeltingPointOfASaltIsNotItsParents() {
        Estimate salt =
                ALL.estimate("[Na+].[O-]C(=O)c1ccccc1", measured("mp", "410").with("logp", 1.87));
        assertEquals(ALL.estimate(BENZOIC_ACID).get(Columns.MP), salt.get(Columns.MP));
        assertEquals(1.87, value(salt, Columns.LOGP));
        assertTrue(salt.flags().containsAll(List.of("unused_mp", "measured_logp")), salt.toString());
    }

    @Test
    void densitiesGiveTheLiquidsVolume() {
        assertEquals(100, value(ALL.estimate(BENZOIC_ACID, measured("density", "1.22123")), Columns.VM), 0.01);
        assertEquals(111.11, value(ALL.estimate(BENZOIC_ACID, measured("solid-density", "1.22123")), Columns.VM), 0.01);
    }

    @Test
    void aGasEntropySwitchesToPowellAndLatimer() {
        Estimate methane = ALL.estimate("C", measured("s-gas", "44.5 cal").with("vm", 37.9));
        assertEquals("20.2", methane.text(Columns.S_AQ_COBBLE, Units.CAL));
    }

    @Test
    void anElementNamesTheOptionsThatItNeeds() {
        Estimate bare = ALL.estimate("[Ar]");
        assertEquals(Optional.empty(), bare.get(Columns.DE_VAP_MARCUS));
        assertTrue(bare.message().contains("--vm") && bare.message().contains("--bp"), bare.message());

        Estimate boiling = ALL.estimate("[Ar]", measured("bp", "87.3 K").with("vm", 28.6));
        Estimate underPressure = Entrosol.builder()
                .temperatureCelsius(87.3 - 273.15)
                .build()
                .estimate("[Ar]", measured("vapor-pressure", "1 atm").with("vm", 28.6));
        assertEquals("17.0", boiling.text(Columns.DS_VAP_MARCUS, Units.CAL));
        assertEquals("17.0", underPressure.text(Columns.DS_VAP_MARCUS, Units.CAL));
        assertEquals("", boiling.message());
    }

    @Test
    void aPhNeedsAPkaForAnIonizableMoleculeAlone() {
        Entrosol atPh = Entrosol.builder().ph(4.2).build();
        Estimate without = atPh.estimate(BENZOIC_ACID);
        assertEquals(Optional.empty(), without.get(Columns.LOGS_PH));
        assertEquals("logs_ph needs --pka-acid", without.message());

        Estimate halfIonized = atPh.estimate(BENZOIC_ACID, measured("pka-acid", "4.2"));
        assertEquals(value(without, Columns.LOGS) + Math.log10(2), value(halfIonized, Columns.LOGS_PH), 0.005);

        Estimate benzene = atPh.estimate("c1ccccc1");
        assertEquals(benzene.get(Columns.LOGS), benzene.get(Columns.LOGS_PH));
    }

    @Test
    void refusesAnUnknownName() {
        assertThrows(IllegalArgumentException.class, () -> measured("colour", "white"));
    }

    @Property(seed = "1979", tries = 200)
    void theTermsAddUpAndHigherValuesNeverRaiseTheSolubility(
            @ForAll @IntRange(max = 4) int molecule,
            @ForAll @DoubleRange(min = -100, max = 300) double mp,
            @ForAll @DoubleRange(min = -5, max = 8) double logP,
            @ForAll @DoubleRange(max = 10) double step) {
        String smiles = MOLECULES.get(molecule);
        Measurements both = Measurements.none().with("mp", mp).with("logp", logP);
        Estimate estimate = ALL.estimate(smiles, both);
        double logS = value(estimate, Columns.LOGS);
        assertEquals(logS, value(estimate, Columns.CRYSTAL_TERM) + value(estimate, Columns.SOLVATION_TERM), 1e-9);
        assertTrue(value(estimate, Columns.LOGS_LOW) <= logS && logS <= value(estimate, Columns.LOGS_HIGH));
        assertTrue(logS <= Math.log10(1000 / value(estimate, Columns.VM)));
        assertTrue(value(ALL.estimate(smiles, both.with("mp", mp + step)), Columns.LOGS) <= logS);
        assertTrue(value(ALL.estimate(smiles, both.with("logp", logP + step)), Columns.LOGS) <= logS);
    }
}
