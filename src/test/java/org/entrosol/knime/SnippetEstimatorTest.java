package org.entrosol.knime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetEstimatorTest {
    private static final String ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O";
    private static final SnippetEstimator ESTIMATOR = new SnippetEstimator();

    private static void assertError(String cause, SnippetResult result) {
        assertFalse(result.isOk());
        assertEquals("error", result.getStatus());
        assertEquals("error", result.getString("status"));
        assertTrue(result.getMessage().contains(cause), result.getMessage());
        assertEquals(result.getMessage(), result.getString("message"));
        assertNull(result.getDouble("logs"));
        assertNull(result.getInteger("rings"));
        assertNull(result.getString("formula"));
    }

    @Test
    void valuesComeBoxedByColumnName() {
        SnippetResult result = ESTIMATOR.estimate(ASPIRIN);
        assertEquals("ok", result.getStatus());
        assertEquals("C9H8O4", result.getString("formula"));
        assertEquals("180.16", result.getString("molar_mass_g_mol"));
        assertEquals(180.16, result.getDouble("molar_mass_g_mol"), 0.005);
        assertEquals(1, result.getInteger("rings"));
        assertEquals(1.0, result.getDouble("rings"));
        assertNotNull(result.getBoolean("in_domain"));
        assertNull(result.getDouble("dh_hyd_ion_kj_mol"));
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"", " ", "C1CC", "not a structure", "\n\n\n"})
    void aMissingOrBadStructureIsAnErrorRow(String structure) {
        SnippetResult result = ESTIMATOR.estimate(structure);
        assertError("", result);
        assertFalse(result.getMessage().isEmpty());
    }

    @Test
    void aMeasurementIsANumberOrTextOrMissing() {
        assertEquals(135, ESTIMATOR.estimate(ASPIRIN, "mp", 135).getDouble("mp_c"), 1e-9);
        assertEquals(
                135, ESTIMATOR.estimate(ASPIRIN, "logp", 1.2, "mp", "134-136").getDouble("mp_c"), 1e-9);
        Double estimated = ESTIMATOR.estimate(ASPIRIN).getDouble("mp_c");
        assertEquals(estimated, ESTIMATOR.estimate(ASPIRIN, "mp", null).getDouble("mp_c"));
        assertEquals(estimated, ESTIMATOR.estimate(ASPIRIN, "mp", Double.NaN).getDouble("mp_c"));
        assertEquals(estimated, ESTIMATOR.estimate(ASPIRIN, (Object[]) null).getDouble("mp_c"));
    }

    @Test
    void aFaultyCallIsAnErrorRow() {
        assertError("melt", ESTIMATOR.estimate(ASPIRIN, "melt", null));
        assertError("unknown measurement", ESTIMATOR.estimate(ASPIRIN, null, 135));
        assertError("pairs", ESTIMATOR.estimate(ASPIRIN, "mp"));
    }

    @Test
    void aFaultySettingIsAnErrorOnEveryRow() {
        assertError("14", ESTIMATOR.withPh(15).estimate(ASPIRIN));
        assertError(
                "no-such.json",
                ESTIMATOR.withCalibration("no-such.json").asDrawn().estimate(ASPIRIN));
        assertError("", ESTIMATOR.withCalibration("nul\0").estimate(ASPIRIN));
    }

    @Test
    void aMissingSettingChangesNothing() {
        SnippetEstimator same =
                ESTIMATOR.withPh(null).withTemperatureCelsius(null).withCalibration(null);
        assertEquals(
                ESTIMATOR.estimate(ASPIRIN).toString(), same.estimate(ASPIRIN).toString());
    }

    @Test
    void settingsAddUp() {
        SnippetResult warm = ESTIMATOR.withTemperatureCelsius(37).withPh(7.4).estimate(ASPIRIN, "pka-acid", 3.5);
        assertTrue(warm.getDouble("logs") > ESTIMATOR.estimate(ASPIRIN).getDouble("logs"));
        assertTrue(warm.getDouble("logs_ph") > warm.getDouble("logs"));
        assertNotEquals(
                ESTIMATOR.estimate("CCN.Cl").getString("flags"),
                ESTIMATOR.asDrawn().estimate("CCN.Cl").getString("flags"));
    }

    @Test
    void anUnknownColumnOrWrongTypeIsMissing() {
        SnippetResult result = ESTIMATOR.estimate(ASPIRIN);
        assertNull(result.getDouble("log_s"));
        assertNull(result.getString(null));
        assertNull(result.getInteger("logs"));
    }

    @Test
    void signaturesNameOnlyTypesThatASnippetKnows() {
        List<Method> methods = Stream.of(SnippetEstimator.class, SnippetResult.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .toList();
        assertFalse(methods.isEmpty());
        for (Method method : methods) {
            Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes()))
                    .forEach(type -> assertTrue(
                            !type.isRecord()
                                    && List.of("java.lang", "org.entrosol.knime")
                                            .contains(type.getPackageName()),
                            method::toString));
        }
    }
}
