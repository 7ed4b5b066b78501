package org.entrosol.internal.assay;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.entrosol.Units;
import org.entrosol.internal.assay.Skip.Reason;
import org.entrosol.internal.calibrate.Observation;
import org.entrosol.internal.calibrate.Observation.Relation;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.estimate.Reading;
import org.entrosol.internal.estimate.ReadingParser;
import org.jspecify.annotations.Nullable;

/** Reads the values of one field as assays report them: {@code 12,5}, {@code <1}, {@code 10-50}, {@code 3 mg/mL}. */
final class ValueReader {
    private static final int LONGEST_TEXT = 100;

    /** Pure water is 55 mol/L, and no assay detects a few molecules in a millilitre. */
    private static final double HIGHEST_LOG_S = 2;

    private static final double LOWEST_LOG_S = -20;
    private static final double LARGEST_VALUE = 1e9;

    /** A logarithm in a converted unit keeps these decimals, far more than any assay resolves. */
    private static final int DECIMALS = 4;

    private static final Set<String> NO_VALUE =
            Set.of("", "-", "--", "?", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "nd", "n.d.", "nt", "n.t.");
    private static final String NUMBER = "[-+]?(?:\\d{1,3}(?:,\\d{3})+\\.\\d+|\\d+[.,]?\\d*|[.,]\\d+)(?:e[-+]?\\d+)?";
    private static final Pattern VALUE = Pattern.compile("(?:(?<below><=?|≤)|(?<above>>=?|≥)|[=~≈]|ca\\.?)? *"
            + "(?<from>" + NUMBER + ") *(?:(?:-|to) *(?<to>" + NUMBER + ")|(?:±|\\+/-) *" + NUMBER + ")?(?<unit>.*)");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

    /** Text that gives no value. */
    static final class Unusable extends Exception {
        private static final long serialVersionUID = 1L;

        private final Reason reason;

        Unusable(Reason reason, String problem) {
            super(problem, null, false, false);
            this.reason = reason;
        }

        Reason reason() {
            return reason;
        }
    }

    private final Target target;
    private boolean decimalCommas;
    private boolean decimalPoints;

    /** Takes all the field's values, from which it learns whether a comma as in {@code 1,250} marks decimals. */
    ValueReader(Target target, List<String> texts) {
        this.target = target;
        for (String text : texts) {
            Matcher match = VALUE.matcher(plain(text));
            if (match.matches() && !MAYBE_THOUSANDS.matcher(match.group("from")).matches()) {
                boolean point = match.group("from").contains(".");
                decimalPoints |= point;
                decimalCommas |= !point && match.group("from").contains(",");
            }
        }
    }

    static boolean isBlank(String text) {
        return NO_VALUE.contains(plain(text));
    }

    /** Returns the value in the unit of the target's column. A range gives its middle in that unit. */
    Observation read(String text, double molarMass) throws Unusable {
        if (target.units() == Units.SI && target.quantity().isPresent()) {
            return readQuantity(target.quantity().orElseThrow(), text);
        }
        Matcher match = VALUE.matcher(plain(text));
        if (!match.matches()) {
            throw new Unusable(Reason.UNREADABLE_VALUE, "it is not a number, a range or a bound");
        }
        String unit = match.group("unit").strip();
        Relation relation = match.group("below") != null
                ? Relation.AT_MOST
                : match.group("above") != null ? Relation.AT_LEAST : Relation.EXACT;
        return match.group("to") == null
                ? new Observation(relation, convert(match.group("from"), unit, molarMass))
                : readRange(relation, match.group("from"), match.group("to"), unit, molarMass);
    }

    private Observation readRange(Relation relation, String from, String to, String unit, double molarMass)
            throws Unusable {
        boolean large = target.solubilityUnit() != SolubilityUnit.LOG_MOLAR;
        if (isConcentration(target.solubilityUnit()) && number(from, large) == 0) {
            return new Observation(Relation.AT_MOST, convert(to, unit, molarMass));
        }
        // In -4.2-3.8 the second sign may be missing, and 15-8 may stand for 15 to 18.
        if (!to.startsWith("-") && (from.startsWith("-") || number(to, large) < number(from, large))) {
            throw new Unusable(Reason.UNREADABLE_VALUE, "the ends of its range are unclear");
        }
        double middle = (convert(from, unit, molarMass) + convert(to, unit, molarMass)) / 2;
        return new Observation(relation, Decimals.round(middle, DECIMALS));
    }

    private static Observation readQuantity(Quantity quantity, String text) throws Unusable {
        Reading reading = ReadingParser.parse(quantity, text);
        Reason reason = reading.problem().contains("possible") ? Reason.IMPOSSIBLE_VALUE : Reason.UNREADABLE_VALUE;
        return Observation.of(reading).orElseThrow(() -> new Unusable(reason, reading.problem()));
    }

    private double convert(String number, String unitText, double molarMass) throws Unusable {
        SolubilityUnit unit = target.solubilityUnit();
        if (unit != null && !unitText.isEmpty()) {
            unit = SolubilityUnit.find(unitText).orElseThrow(ValueReader::unknownUnit);
        }
        if (unit != null) {
            return logMolar(number(number, isConcentration(unit)), unit, molarMass);
        }
        if (!unitText.isEmpty() && !unitText.equalsIgnoreCase(target.observedUnit())) {
            throw unknownUnit();
        }
        double value = number(number, true);
        if (Math.abs(value) > LARGEST_VALUE) {
            throw new Unusable(Reason.IMPOSSIBLE_VALUE, "it is too large");
        }
        return value;
    }

    private static double logMolar(double value, SolubilityUnit unit, double molarMass) throws Unusable {
        if (value == 0 && isConcentration(unit)) {
            throw new Unusable(Reason.UNREADABLE_VALUE, "0 has no logarithm; give the detection limit, as in <0.1");
        }
        double logS = unit.toLogMolar(value, molarMass);
        if (logS >= LOWEST_LOG_S && logS <= HIGHEST_LOG_S) {
            return Decimals.round(logS, DECIMALS);
        }
        throw new Unusable(Reason.IMPOSSIBLE_VALUE, "it cannot be a solubility in " + unit.label());
    }

    private double number(String text, boolean mayBeLarge) throws Unusable {
        boolean comma = text.contains(",");
        boolean groups = comma && text.contains(".");
        if (mayBeLarge && MAYBE_THOUSANDS.matcher(text).matches()) {
            if (comma ? decimalCommas == decimalPoints : decimalCommas) {
                throw new Unusable(
                        Reason.UNREADABLE_VALUE,
                        "its " + (comma ? "comma" : "point") + " could mark decimals or thousands");
            }
            groups = comma && decimalPoints;
        }
        return Double.parseDouble(text.replace(",", groups ? "" : "."));
    }

    private static boolean isConcentration(@Nullable SolubilityUnit unit) {
        return unit != null && unit != SolubilityUnit.LOG_MOLAR;
    }

    private static Unusable unknownUnit() {
        return new Unusable(Reason.UNREADABLE_VALUE, "what follows the number is not a known unit");
    }

    /** Undoes typography, and the apostrophe that keeps a spreadsheet from running a cell. */
    private static String plain(String text) {
        if (text.length() > LONGEST_TEXT) {
            return "too long";
        }
        String plain = DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("-")
                .strip()
                .toLowerCase(Locale.ROOT);
        return plain.startsWith("'") ? plain.substring(1) : plain;
    }
}
