package org.entrosol.internal.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.entrosol.internal.calibrate.Observation.Relation;
import org.entrosol.internal.calibrate.Scores.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.8413447", "-1.96, 0.0249979", "-3, 0.001349898", "-5, 2.866516e-7", "-10, 7.619853e-24"
    })
    void theNormalDistributionMatchesItsTable(double z, double probability) {
        assertEquals(Math.log(probability), Normal.logCdf(z), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.79788", "1, 0.28760", "-2, 2.37322", "-100, 100.01"})
    void theMeanOfATailIsTheInverseMillsRatio(double z, double mean) {
        assertEquals(mean, Normal.meanAbove(z), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"EXACT, -3, 1", "AT_LEAST, -3, 0", "AT_LEAST, -6, -2", "AT_MOST, -3, 1", "AT_MOST, -6, 0"})
    void onlyABrokenBoundIsAnError(Relation relation, double estimate, double error) {
        assertEquals(error, new Observation(relation, -4).error(estimate));
    }

    @Test
    void scoresMatchThoseWorkedOutByHand() {
        Scores scores = Scores.of(List.of(exact(1, 2), exact(2, 2), exact(3, 1), exact(4, 7)));
        assertEquals(Math.sqrt(14 / 4.0), scores.rmse(), 1e-12);
        assertEquals(1.5, scores.mae());
        assertEquals(0.5, scores.bias());
        // The ranks are 1, 2, 3, 4 against 2.5, 2.5, 1, 4.
        assertEquals(1.5 / Math.sqrt(5 * 4.5), scores.spearman(), 1e-12);
        assertEquals(0.5, scores.coverage());
        assertEquals(2, scores.intervalWidth());
    }

    @Test
    void anIntervalCoversABoundThatItReaches() {
        Observation bound = new Observation(Relation.AT_LEAST, 5);
        assertEquals(0.5, Scores.of(List.of(pair(bound, 4.5), pair(bound, 3))).coverage());
    }

    @Test
    void undefinedScoresAreNotANumber() {
        assertTrue(Double.isNaN(Scores.of(List.of()).rmse()));
        assertTrue(Double.isNaN(
                Scores.of(List.of(exact(1, 1), exact(1, 2), exact(1, 3))).spearman()));
    }

    private static Pair exact(double observed, double estimate) {
        return pair(Observation.exact(observed), estimate);
    }

    private static Pair pair(Observation observed, double estimate) {
        return new Pair(observed, estimate, estimate - 1, estimate + 1);
    }
}
