package org.entrosol.knime;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Estimate;
import org.entrosol.Units;
import org.jspecify.annotations.Nullable;

/**
 * The values of one row, read by column name, in SI units. Immutable.
 *
 * <p>A value that does not apply is null, which KNIME shows as a missing cell. So is one asked for under an unknown
 * name or as the wrong type; the first such call logs a warning.
 */
public final class SnippetResult {
    private static final Set<String> WARNINGS = ConcurrentHashMap.newKeySet();

    private final @Nullable Estimate estimate;
    private final String message;

    private SnippetResult(@Nullable Estimate estimate, String message) {
        this.estimate = estimate;
        this.message = message;
    }

    static SnippetResult of(Estimate estimate) {
        return new SnippetResult(estimate, estimate.message());
    }

    static SnippetResult failure(String cause) {
        return new SnippetResult(null, cause);
    }

    /** {@return whether the structure was read; single values may still be missing} */
    public boolean isOk() {
        return estimate != null && estimate.isOk();
    }

    /** {@return <code>ok</code> or <code>error</code>} */
    public String getStatus() {
        return isOk() ? "ok" : "error";
    }

    /** {@return the cause of a failure, or why a value is missing, or an empty string} */
    public String getMessage() {
        return message;
    }

    /**
     * {@return a number}
     *
     * @param column the name of a numeric column, such as {@code logs}
     */
    public @Nullable Double getDouble(@Nullable String column) {
        Number number = value(column, Number.class);
        return number == null ? null : number.doubleValue();
    }

    /**
     * {@return a count}
     *
     * @param column the name of a count, such as {@code rings}
     */
    public @Nullable Integer getInteger(@Nullable String column) {
        return value(column, Integer.class);
    }

    /**
     * {@return a truth value}
     *
     * @param column {@code in_domain}
     */
    public @Nullable Boolean getBoolean(@Nullable String column) {
        return value(column, Boolean.class);
    }

    /**
     * {@return a value as the command line prints it}
     *
     * @param column the name of any column, such as {@code limited_by} or {@code flags}
     */
    public @Nullable String getString(@Nullable String column) {
        Column<?> key = find(column, Object.class);
        String text = key == null ? "" : text(key);
        return text.isEmpty() ? null : text;
    }

    @Override
    public String toString() {
        return estimate == null ? "error: " + message : estimate.toString();
    }

    private String text(Column<?> column) {
        if (column == Columns.STATUS) {
            return getStatus();
        }
        if (column == Columns.MESSAGE) {
            return message;
        }
        return estimate == null ? "" : estimate.text(column, Units.SI);
    }

    private <T> @Nullable T value(@Nullable String name, Class<T> type) {
        Column<?> column = find(name, type);
        return column == null || estimate == null
                ? null
                : estimate.get(column).map(type::cast).orElse(null);
    }

    private static @Nullable Column<?> find(@Nullable String name, Class<?> type) {
        for (Column<?> column : Columns.all()) {
            if (column.name().equalsIgnoreCase(name) && type.isAssignableFrom(column.type())) {
                return column;
            }
        }
        String kind = type == Object.class ? "" : type.getSimpleName().toLowerCase(Locale.ROOT) + " ";
        String warning = "entrosol has no " + kind + "column '" + name + "'; its cells will be missing";
        if (WARNINGS.add(warning)) {
            System.getLogger(SnippetResult.class.getName()).log(System.Logger.Level.WARNING, warning);
        }
        return null;
    }
}
