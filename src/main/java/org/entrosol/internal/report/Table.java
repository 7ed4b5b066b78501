package org.entrosol.internal.report;

import java.util.List;
import java.util.Locale;

/**
 * A table that the reader can sort by any column and filter. A point of a {@link Plot} that names a row's id shows that
 * row's structure.
 */
public final class Table {
    /** What a column holds, which decides its alignment, its order and its filter. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** One of a few words, which the reader can pick from a menu. */
        CHOICE,
        STRUCTURE
    }

    /** The head of a column. */
    public record Heading(String label, Kind kind) {
        String cssClass() {
            return kind.name().toLowerCase(Locale.ROOT);
        }
    }

    private final List<Heading> headings;
    private final Html rows = new Html();

    public Table(List<Heading> headings) {
        this.headings = List.copyOf(headings);
    }

    /**
     * Adds a row.
     *
     * @param id unique in the page
     * @param structure goes in the column of that kind, if there is one
     * @param cells the text of all other columns
     */
    public Table row(String id, Html structure, List<String> cells) {
        rows.open("tr", "id", id);
        int next = 0;
        for (Heading heading : headings) {
            rows.open("td", "class", heading.cssClass());
            if (heading.kind() == Kind.STRUCTURE) {
                rows.add(structure);
            } else {
                rows.text(cells.get(next++));
            }
            rows.close();
        }
        rows.close().trusted("\n");
        return this;
    }

    public Html toHtml() {
        Html html = new Html().open("div", "class", "explorer").open("div", "class", "scroll");
        html.open("table").open("thead").open("tr");
        for (Heading heading : headings) {
            html.element("th", heading.label(), "class", heading.cssClass(), "scope", "col");
        }
        return html.close()
                .close()
                .open("tbody")
                .add(rows)
                .close()
                .close()
                .close()
                .close();
    }
}
