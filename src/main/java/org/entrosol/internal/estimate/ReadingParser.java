package org.entrosol.internal.estimate;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.entrosol.internal.estimate.Reading.Kind;

/** Reads a measurement as catalogues and notebooks write it: {@code 135}, {@code 408 K}, {@code 134-136}, {@code >300}. */
public final class ReadingParser {
    private static final int LONGEST_TEXT = 100;
    private static final String NUMBER = "[-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:e[-+]?\\d+)?";
    private static final Pattern READING = Pattern.compile("(?<sign>[<>]=?|[≤≥~≈=]|ca\\.?|approx\\.?|about)?\\s*"
            + "(?<first>" + NUMBER + ")"
            + "(?:\\s*(?<firstUnit>°?\\s?[ckf]?)\\s*(?:-|to|~)\\s*(?<second>" + NUMBER + ")"
            + "|\\s*(?:±|\\+/-)\\s*" + NUMBER + ")?"
            + "(?<unit>.*)");
    private static final Pattern DECOMPOSES = Pattern.compile("dec|\\d\\s*(°?\\s?c)?\\s*\\(?d\\.?\\)?$");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern UNIT_PUNCTUATION = Pattern.compile("\\(lit\\.?\\)|deg(rees?)?|[\\s°().·*^]");

    private ReadingParser() {}

    /** Reads the text. A range gives its midpoint. */
    public static Reading parse(Quantity quantity, String text) {
        String plain = text.length() > LONGEST_TEXT ? "" : normalize(text);
        if (DECOMPOSES.matcher(plain).find()) {
            return Reading.unusable("the sample decomposes");
        }
        Matcher match = READING.matcher(plain);
        if (!match.matches()) {
            return Reading.unusable("it is not a number, a range or a bound");
        }
        String unit = bare(match.group("unit"));
        String firstText = match.group("first");
        double value = convert(quantity, firstText, unit);
        if (Double.isNaN(value)) {
            return Reading.unusable("what follows the number is not a known unit");
        }
        if (MAYBE_THOUSANDS.matcher(firstText).matches()
                && quantity.isPossible(convert(quantity, firstText.replace(",", ""), unit))) {
            return Reading.unusable("its comma could mark decimals or thousands");
        }
        if (match.group("second") != null) {
            double end = convert(quantity, match.group("second"), unit);
            String firstUnit = bare(match.group("firstUnit"));
            // Handbooks shorten 134-136 to 134-6, and list ranges below zero from the warm end.
            boolean ordered = end >= value || value < 0;
            if (!ordered || !(firstUnit.isEmpty() || firstUnit.equals(unit))) {
                return Reading.unusable("the ends of its range are out of order or in different units");
            }
            value = (value + end) / 2;
        }
        return Reading.of(quantity, kind(match.group("sign") == null ? "" : match.group("sign")), value);
    }

    private static String normalize(String text) {
        // The ordinal sign is often typed for the degree sign, and NFKC would turn it into a letter.
        String composed = Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC);
        return composed.replace('−', '-')
                .replace('–', '-')
                .replace('—', '-')
                .replace('‐', '-')
                .replaceFirst("^'", "")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static String bare(String unit) {
        return UNIT_PUNCTUATION.matcher(unit).replaceAll("");
    }

    private static double convert(Quantity quantity, String number, String unit) {
        return quantity.dimension().convert(Double.parseDouble(number.replace(',', '.')), unit);
    }

    private static Kind kind(String sign) {
        return switch (sign) {
            case ">", ">=", "≥" -> Kind.AT_LEAST;
            case "<", "<=", "≤" -> Kind.AT_MOST;
            default -> Kind.EXACT;
        };
    }
}
