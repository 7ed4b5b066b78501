package org.entrosol.internal.report;

import java.util.List;
import org.entrosol.internal.explain.Comparison;
import org.entrosol.internal.explain.Comparison.Line;
import org.entrosol.internal.explain.Explanation;

/** Several structures side by side, with each change from the first. */
final class ComparisonTable {
    private ComparisonTable() {}

    static Html of(List<Explanation> explanations, List<MarkedMolecule> pictures) {
        List<Comparison> comparisons = explanations.stream()
                .map(each -> new Comparison(explanations.get(0), each))
                .toList();
        Html html = new Html().open("div", "class", "scroll").open("table", "class", "comparison");
        html.open("thead").open("tr").element("td", "");
        for (int i = 0; i < explanations.size(); i++) {
            Explanation explanation = explanations.get(i);
            html.open("th", "scope", "col");
            pictures.get(i).shaded(ExplanationPage.atomShares(explanation)).ifPresent(html::add);
            html.element("a", ExplanationPage.name(explanation), "href", "#" + ExplanationPage.anchor(explanation));
            html.element("div", i == 0 ? "the reference" : comparisons.get(i).summary(), "class", "note")
                    .close();
        }
        html.close().close().open("tbody");
        List<List<Line>> columns = comparisons.stream().map(Comparison::lines).toList();
        for (int i = 0; i < columns.get(0).size(); i++) {
            int index = i;
            List<Line> row = columns.stream().map(lines -> lines.get(index)).toList();
            if (row.stream().anyMatch(Line::differs)) {
                html.add(row(row));
            }
        }
        String note = "Atoms are shaded by their share of log S: orange lowers it and blue raises it. "
                + "Rows that do not change are left out.";
        return Page.card(
                "What changed from the first", note, html.close().close().close());
    }

    private static Html row(List<Line> lines) {
        Line first = lines.get(0);
        Html html = new Html().open("tr", "class", first.isTerm() ? "term" : "property");
        html.element("th", Words.typeset(first.label()), "scope", "row", "class", "depth-" + first.depth());
        for (Line line : lines) {
            String change = line.differs() ? line.change() : "";
            html.open("td").element("span", Words.minus(line.other()));
            html.element("span", Words.minus(change), "class", change.startsWith("-") ? "down" : "up")
                    .close();
        }
        return html.close();
    }
}
