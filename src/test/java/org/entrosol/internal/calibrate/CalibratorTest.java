package org.entrosol.internal.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.entrosol.internal.calibrate.Fit.Kind;
import org.entrosol.internal.calibrate.Observation.Relation;
import org.entrosol.internal.calibrate.Scores.Pair;
import org.entrosol.internal.estimate.Evaluation;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.estimate.Readings;
import org.entrosol.testing.Analogues;
import org.entrosol.testing.Analogues.Analogue;
import org.junit.jupiter.api.Test;

/** Each assay here is the estimate plus a known effect and noise, so the tests hold for any weights. */
class CalibratorTest {
    private static final List<Analogue> UNSEEN = Analogues.range(2000, 2400);
    private static final ToDoubleFunction<Analogue> BY_SUBSTRUCTURE =
            each -> each.logS() - 0.5 - (each.isSulfonamide() ? 1.5 : 0) + (each.isAcid() ? 1 : 0);

    private final Random random = new Random(7);

    @Test
    void twentyCompoundsGiveAnOffsetAndASlope() {
        Validation validation = logS(fit(assay(20, each -> -2.5 + 0.5 * each.logS(), 0.1)));
        assertEquals(Kind.LINE, validation.fit().kind());
        assertEquals(0.5, validation.fit().slope(Property.LOGS), 0.1);
        assertEquals(-2.5, validation.fit().intercept(Property.LOGS), 0.3);
    }

    @Test
    void aShiftBySubstructureIsRemovedFromUnseenRowsByAsMuchAsReported() {
        Calibrator calibrator = fit(assay(600, BY_SUBSTRUCTURE, 0.3));
        assertTrue(logS(calibrator).before().rmse() > 0.9);
        assertTrue(unseen(calibrator, BY_SUBSTRUCTURE, 0).rmse() < 0.15);
        Scores noisy = unseen(calibrator, BY_SUBSTRUCTURE, 0.3);
        assertEquals(noisy.rmse(), logS(calibrator).after().rmse(), 0.05);
        assertEquals(0.9, noisy.coverage(), 0.06);
    }

    @Test
    void manySmallEffectsAreLearnedToo() {
        ToDoubleFunction<Analogue> truth = each -> each.logS()
                + 0.3 * new Random(each.smiles().substring(0, 3).hashCode() * 7919L).nextGaussian()
                - 0.03 * each.smiles().chars().filter(c -> c == 'c').count();
        Calibrator calibrator = fit(assay(1000, truth, 0.1));
        assertTrue(unseen(calibrator, truth, 0).rmse()
                < 0.4 * logS(calibrator).before().rmse());
    }

    @Test
    void pureNoiseDoesNoHarm() {
        int corrected = 0;
        for (int size : new int[] {12, 20, 20, 20, 20, 40, 60, 100, 200, 500}) {
            Calibrator calibrator = fit(assay(size, Analogue::logS, 0.6));
            corrected += logS(calibrator).fit().kind() == Kind.NONE ? 0 : 1;
            assertTrue(size < 100 || unseen(calibrator, Analogue::logS, 0).rmse() < 0.1);
        }
        assertTrue(corrected <= 1, corrected + " of 10 were corrected");
    }

    @Test
    void replicatesDoNotLeakIntoTheReportedError() {
        List<Measurement> rows = new ArrayList<>();
        for (Measurement row : assay(150, Analogue::logS, 0.6)) {
            rows.addAll(List.of(row, row, new Measurement(row.smiles() + ".O", row.observed(), Map.of())));
        }
        Validation validation = logS(fit(rows));
        assertEquals(150, validation.compoundCount());
        assertEquals(0.6, validation.after().rmse(), 0.1);
    }

    @Test
    void aControlOnEveryPlateCountsOnce() {
        List<Measurement> rows = assay(30, each -> each.logS() - 1, 0.1);
        Analogue control = UNSEEN.get(0);
        rows.addAll(Collections.nCopies(500, row(control, control.logS() + 0.5)));
        assertEquals(0, unseen(fit(rows), each -> each.logS() - 1, 0).bias(), 0.15);
    }

    @Test
    void boundsDoNotPullTheEstimatesIntoTheRangeOfTheAssay() {
        ToDoubleFunction<Analogue> truth = each -> each.logS() - 1;
        List<Measurement> rows = assay(400, truth, 0.4);
        double[] sorted = rows.stream()
                .mapToDouble(row -> row.observed().value())
                .sorted()
                .toArray();
        rows.replaceAll(row -> new Measurement(row.smiles(), clip(row.observed(), sorted[100], sorted[260]), Map.of()));
        Calibrator calibrator = fit(rows);
        assertTrue(unseen(calibrator, truth, 0).rmse() < 0.15);
        assertEquals(0.4, logS(calibrator).fullErrorAfter(), 0.08);
        assertEquals(0.9, unseen(calibrator, truth, 0.4).coverage(), 0.07);
    }

    @Test
    void aValueInTheWrongUnitBarelyMovesTheFit() {
        List<Measurement> rows = assay(40, each -> each.logS() - 1, 0.2);
        rows.add(row(UNSEEN.get(0), UNSEEN.get(0).logS() - 7));
        assertEquals(0, unseen(fit(rows), each -> each.logS() - 1, 0).bias(), 0.15);
    }

    @Test
    void theOrderOfTheRowsChangesNothing() {
        List<Measurement> rows = assay(80, BY_SUBSTRUCTURE, 0.3);
        Scores first = logS(fit(rows)).after();
        Collections.reverse(rows);
        assertEquals(first, logS(fit(rows)).after());
    }

    @Test
    void measuredMeltingPointsAreNotMistakenForAnOffset() {
        List<Measurement> rows = new ArrayList<>();
        Dataset standard = new Dataset(25, false, false, Map.of());
        for (Analogue each : Analogues.range(0, 20)) {
            Map<Quantity, Observation> mp = Map.of(Quantity.MP, Observation.exact(400));
            Evaluation melted = new Measurement(each.smiles(), Observation.exact(0), mp)
                    .evaluate(standard.conditions(null))
                    .orElseThrow();
            rows.add(new Measurement(
                    each.smiles(), Observation.exact(melted.solubility().logS()), mp));
        }
        assertEquals(Kind.NONE, logS(fit(rows)).fit().kind());
    }

    @Test
    void logSAllowsForTheCalibratedMeltingPoint() {
        List<Measurement> melting = Analogues.range(30, 90).stream()
                .map(each -> row(each, each.mpC() + 50 + 5 * random.nextGaussian()))
                .toList();
        ToDoubleFunction<Analogue> truth = each -> each.logS() - 1.5;
        Calibrator calibrator = new Calibrator(
                new Dataset(25, false, false, Map.of(Property.MP_C, melting, Property.LOGS, assay(60, truth, 0.1))));
        assertEquals(0, unseen(calibrator, truth, 0).bias(), 0.1);
        Analogue unseen = UNSEEN.get(0);
        assertEquals(
                unseen.mpC() + 50,
                evaluate(calibrator.calibration(), unseen).fitted().mpC(),
                6);
    }

    @Test
    void tooFewCompoundsChangeNothing() {
        Validation validation = logS(fit(assay(9, each -> each.logS() - 2, 0.1)));
        assertFalse(validation.hasEnoughData());
        assertEquals(validation.before(), validation.after());
    }

    private List<Measurement> assay(int size, ToDoubleFunction<Analogue> truth, double noise) {
        List<Measurement> rows = new ArrayList<>();
        for (Analogue each : Analogues.range(0, size)) {
            rows.add(row(each, truth.applyAsDouble(each) + noise * random.nextGaussian()));
        }
        return rows;
    }

    private Scores unseen(Calibrator calibrator, ToDoubleFunction<Analogue> truth, double noise) {
        Calibration calibration = calibrator.calibration();
        List<Pair> pairs = new ArrayList<>();
        for (Analogue each : UNSEEN) {
            var values = evaluate(calibration, each).solubility();
            Observation observed = Observation.exact(truth.applyAsDouble(each) + noise * random.nextGaussian());
            pairs.add(new Pair(observed, values.logS(), values.logSLow(), values.logSHigh()));
        }
        return Scores.of(pairs);
    }

    private static Evaluation evaluate(Calibration calibration, Analogue each) {
        return Measurement.evaluate(
                        each.smiles(), Readings.NONE, calibration.dataset().conditions(calibration))
                .orElseThrow();
    }

    private static Observation clip(Observation observed, double low, double high) {
        if (observed.value() < low) {
            return new Observation(Relation.AT_MOST, low);
        }
        return observed.value() > high ? new Observation(Relation.AT_LEAST, high) : observed;
    }

    private static Measurement row(Analogue each, double value) {
        return new Measurement(each.smiles(), Observation.exact(value), Map.of());
    }

    private static Calibrator fit(List<Measurement> rows) {
        return new Calibrator(new Dataset(25, false, false, Map.of(Property.LOGS, rows)));
    }

    private static Validation logS(Calibrator calibrator) {
        return calibrator.validations().get(Property.LOGS);
    }
}
