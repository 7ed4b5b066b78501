package org.entrosol.internal.assay;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.entrosol.internal.core.UsageException;

/** The units that solubilities are reported in. A mass is that of the parent, without counter-ions or solvent. */
public enum SolubilityUnit {
    LOG_MOLAR("log mol/L", 0, false, "log(10)?(s|m|molar|mol/l)?"),
    MOLAR("M", 0, false, "m|molar|mol/l"),
    MILLIMOLAR("mM", -3, false, "mm|millimolar|mmol/l"),
    MICROMOLAR("uM", -6, false, "um|micromolar|umol/l"),
    NANOMOLAR("nM", -9, false, "nm|nanomolar|nmol/l"),
    MG_PER_ML("mg/mL", 0, true, "mg/ml|g/l"),
    UG_PER_ML("ug/mL", -3, true, "ug/ml|mcg/ml|mg/l"),
    NG_PER_ML("ng/mL", -6, true, "ng/ml|ug/l");

    private static final Pattern PUNCTUATION = Pattern.compile("[\\s()\\[\\]_-]");

    private final String label;
    private final int exponent;
    private final boolean isMass;

    @SuppressWarnings("ImmutableEnumChecker") // Patterns are immutable.
    private final Pattern spellings;

    /** {@code exponent} is log10 of the unit in mol/L or, for a mass, in g/L. */
    SolubilityUnit(String label, int exponent, boolean isMass, String spellings) {
        this.label = label;
        this.exponent = exponent;
        this.isMass = isMass;
        this.spellings = Pattern.compile(spellings);
    }

    /** Returns the unit that {@code --observed-unit} names. */
    public static SolubilityUnit named(String text) {
        String known = Arrays.stream(values()).map(SolubilityUnit::label).collect(Collectors.joining(", "));
        return find(text)
                .orElseThrow(
                        () -> new UsageException("--observed-unit takes one of " + known + ", not '" + text + "'"));
    }

    static Optional<SolubilityUnit> find(String text) {
        // NFKC turns the micro sign into the Greek letter.
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String bare = PUNCTUATION.matcher(lower.replace('μ', 'u')).replaceAll("");
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(bare).matches())
                .findFirst();
    }

    String label() {
        return label;
    }

    /** Returns log10 of the concentration in mol/L, which is not finite for a concentration of 0 or less. */
    double toLogMolar(double value, double molarMass) {
        return this == LOG_MOLAR ? value : StrictMath.log10(isMass ? value / molarMass : value) + exponent;
    }
}
