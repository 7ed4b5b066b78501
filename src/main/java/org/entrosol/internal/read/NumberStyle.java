package org.entrosol.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a spreadsheet's number format adds to the meaning of a number: a date, a percentage, or the zeros and fixed
 * text of a code. Rounding, grouping, currency and colour are only display, and are left out.
 */
final class NumberStyle {
    /** Spreadsheets show 15 digits; the file's 17 would turn 0.1 into 0.10000000000000001. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int MAX_PLAIN_SCALE = 20;
    private static final BigDecimal DAY_AFTER_YEAR_9999 = BigDecimal.valueOf(2_958_466);
    private static final Pattern LITERAL_OR_TAG = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|General");
    private static final Pattern CODE_PART = Pattern.compile("\"([^\"]*)\"|\\\\(.)|(.)");

    private final String code;

    /** The code without its fixed text. */
    private final String symbols;

    NumberStyle(String code) {
        this.code = code;
        String bare = LITERAL_OR_TAG.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        this.symbols = bare.contains(";") ? bare.substring(0, bare.indexOf(';')) : bare;
    }

    String show(BigDecimal stored, Supplier<LocalDateTime> asDate) {
        BigDecimal number = stored.round(stored.scale() > 0 ? SHOWN_DIGITS : MathContext.UNLIMITED)
                .stripTrailingZeros();
        if (Math.abs(number.scale()) > MAX_PLAIN_SCALE) {
            return number.toString();
        }
        if (hasAny("ydhsm") && number.signum() >= 0 && number.compareTo(DAY_AFTER_YEAR_9999) < 0) {
            return date(asDate.get(), number);
        }
        if (symbols.contains("%")) {
            return withDecimals(number.movePointRight(2)) + "%";
        }
        if (number.signum() >= 0 && number.scale() <= 0 && isCode()) {
            return fill(number.toPlainString());
        }
        return withDecimals(number);
    }

    private boolean hasAny(String letters) {
        return symbols.chars().anyMatch(c -> letters.indexOf(c) >= 0);
    }

    /** Writes ISO 8601, since the order of day and month depends on where the file is opened. */
    private String date(LocalDateTime moment, BigDecimal days) {
        String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment.withNano(0));
        if (!hasAny("yd") && days.compareTo(BigDecimal.ONE) < 0) {
            return time;
        }
        return moment.toLocalDate() + (days.scale() > 0 || hasAny("h") ? " " + time : "");
    }

    private String withDecimals(BigDecimal number) {
        int point = symbols.indexOf('.');
        long zeros = point < 0 || hasAny("e")
                ? 0
                : symbols.substring(point).chars().filter(c -> c == '0').count();
        return number.setScale(Math.max(number.scale(), (int) zeros), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    /** Returns whether the format is one such as 00000, 0000-00-0 or "CPD-"000. */
    private boolean isCode() {
        return symbols.matches("[#-]*00[0#-]*") && code.chars().noneMatch(c -> "[;_*".indexOf(c) >= 0);
    }

    /** Puts the digits in the places of the format, from the right. The first place takes all that are left. */
    private String fill(String digits) {
        int places = symbols.replace("-", "").length();
        int used = 0;
        StringBuilder text = new StringBuilder();
        Matcher part = CODE_PART.matcher(code);
        while (part.find()) {
            String symbol = part.group();
            if (symbol.equals("0") || symbol.equals("#")) {
                int upTo = digits.length() - --places;
                text.append(upTo > 0 ? digits.substring(used, upTo) : symbol.replace("#", ""));
                used = Math.max(upTo, 0);
            } else {
                text.append(part.group(1) != null ? part.group(1) : symbol.substring(symbol.length() - 1));
            }
        }
        return text.toString();
    }
}
