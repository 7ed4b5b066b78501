package org.entrosol.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.explain.Term;
import org.entrosol.internal.explain.Terms;

/** The terms of log S as a table with bars, each of which starts where the one before it ends. */
final class Waterfall {
    private record Bar(Term term, double start, String rowClass) {
        double left() {
            return Math.min(start, start + term.value());
        }

        double right() {
            return Math.max(start, start + term.value());
        }
    }

    private Waterfall() {}

    static Html of(Terms terms) {
        List<Bar> bars = bars(terms);
        double left = bars.stream().mapToDouble(Bar::left).min().orElseThrow();
        double span = bars.stream().mapToDouble(Bar::right).max().orElseThrow() - left;
        Html html = new Html().open("table", "class", "waterfall").open("tbody");
        for (Bar bar : bars) {
            Term term = bar.term();
            html.open("tr", "class", bar.rowClass()).open("th", "scope", "row").text(term.label());
            html.element("div", Words.typeset(term.remark()), "class", "note").close();
            html.element("td", Words.minus(term.signed()), "class", "number");
            String place = "margin-left:" + percent(bar.left() - left, span) + ";width:"
                    + percent(Math.abs(term.value()), span);
            html.open("td").open("div", "class", "track", "style", "--zero:" + percent(-left, span));
            html.element("div", "", "class", term.value() < 0 ? "down" : "up", "style", place);
            html.close().close().close();
        }
        return html.close().close();
    }

    private static List<Bar> bars(Terms terms) {
        List<Bar> bars = new ArrayList<>();
        bars.add(new Bar(terms.crystal(), 0, "term"));
        double level = terms.crystal().value();
        bars.add(new Bar(terms.solvation(), level, "term"));
        for (Term part : terms.solvationParts()) {
            bars.add(new Bar(part, level, "part"));
            level += part.value();
        }
        bars.add(new Bar(terms.logS(), 0, "total"));
        return bars;
    }

    private static String percent(double part, double whole) {
        return Decimals.fixed(100 * part / whole, 1) + "%";
    }
}
