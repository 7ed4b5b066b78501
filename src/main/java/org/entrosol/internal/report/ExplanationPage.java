package org.entrosol.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.entrosol.Columns;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.explain.Count;
import org.entrosol.internal.explain.Explanation;
import org.entrosol.internal.explain.Shares;
import org.entrosol.internal.explain.Term;
import org.entrosol.internal.explain.Terms;
import org.entrosol.internal.report.Page.Tile;

/** Lays explanations out as a page. */
public final class ExplanationPage {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_SMILES = 400;

    private final Depictor depictor = new Depictor();

    /** Returns the document: what changed from the first structure, if there are several, then each in turn. */
    public String html(List<Explanation> explanations, List<String> failures) {
        Html body = new Html();
        warning().ifPresent(text -> body.add(Page.warning(Words.sentence(text))));
        failures.forEach(failure -> body.add(Page.warning(failure)));
        List<MarkedMolecule> pictures = explanations.stream()
                .map(each -> new MarkedMolecule(depictor, each))
                .toList();
        boolean several = explanations.size() > 1;
        if (several) {
            body.add(ComparisonTable.of(explanations, pictures));
        }
        for (int i = 0; i < explanations.size(); i++) {
            body.add(article(explanations.get(i), pictures.get(i), several));
        }
        Explanation first = explanations.get(0);
        return several
                ? Page.render(
                        name(first) + " and " + (explanations.size() - 1) + " more",
                        "Each estimate, term by term.",
                        body)
                : Page.render(name(first), identity(first), body);
    }

    /** Returns what the user should be told of the page. */
    public Optional<String> warning() {
        return depictor.warning();
    }

    static String name(Explanation explanation) {
        return Words.shorten(explanation.name(), LONGEST_NAME);
    }

    static String anchor(Explanation explanation) {
        return "record-" + explanation.row().number();
    }

    static List<Term> atomShares(Explanation explanation) {
        Shares shares = explanation.shares();
        return shares == null ? List.of() : shares.atoms();
    }

    private static String identity(Explanation explanation) {
        return Words.shorten(explanation.text(Columns.INPUT_SMILES), LONGEST_SMILES) + " · "
                + explanation.text(Columns.FORMULA) + " · " + explanation.text(Columns.MOLAR_MASS) + " g/mol";
    }

    private static Html article(Explanation explanation, MarkedMolecule pictures, boolean titled) {
        Html html = new Html().open("article", "id", anchor(explanation));
        if (titled) {
            html.element("h1", name(explanation)).element("p", identity(explanation), "class", "note");
        }
        Html picture = pictures.numbered(atomShares(explanation))
                .orElseGet(() -> Depictor.asText(explanation.text(Columns.PARENT_SMILES)));
        Html figure =
                new Html().open("figure", "class", "molecule").add(picture).close();
        Terms terms = explanation.terms();
        Shares shares = explanation.shares();
        if (terms != null && shares != null) {
            html.add(Page.tiles(tiles(explanation, terms))).open("div", "class", "columns");
            html.add(Page.card("Solubility by atom", "", figure.add(scale()).add(ledger(shares, terms.logS()))));
            html.add(Page.card(
                    "Solubility by term",
                    "",
                    Waterfall.of(terms)
                            .element("p", explanation.verdict(), "class", "verdict")
                            .add(remarks(explanation))));
            html.close();
        } else {
            html.add(Page.card("Structure", "", figure.add(remarks(explanation))));
        }
        if (!explanation.counts().isEmpty()) {
            html.add(counts(explanation.counts(), pictures));
        }
        return html.add(WorksheetCards.of(explanation.worksheets())).close();
    }

    private static List<Tile> tiles(Explanation explanation, Terms terms) {
        String interval = "90%: " + explanation.text(Columns.LOGS_LOW) + " to " + explanation.text(Columns.LOGS_HIGH);
        List<Tile> tiles = new ArrayList<>();
        tiles.add(new Tile("log S (mol/L)", Words.minus(explanation.text(Columns.LOGS)), Words.typeset(interval)));
        if (!explanation.text(Columns.LOGS_PH).isEmpty()) {
            tiles.add(new Tile(Columns.LOGS_PH.label(), Words.minus(explanation.text(Columns.LOGS_PH)), ""));
        }
        tiles.add(new Tile(
                "Solubility, mg/mL",
                explanation.text(Columns.SOLUBILITY_MG_ML),
                explanation.text(Columns.SOLUBILITY_CLASS)));
        tiles.add(new Tile(
                terms.crystal().label(),
                Words.minus(terms.crystal().signed()),
                "melts at " + Words.minus(explanation.text(Columns.MP)) + " °C"));
        tiles.add(new Tile(
                terms.solvation().label(),
                Words.minus(terms.solvation().signed()),
                "log P " + Words.minus(explanation.text(Columns.LOGP))));
        boolean inDomain = explanation.row().get(Columns.IN_DOMAIN).orElse(false);
        tiles.add(new Tile(
                Columns.LIMITED_BY.label(),
                explanation.text(Columns.LIMITED_BY),
                (inDomain ? "within" : "outside") + " the model's domain"));
        return tiles;
    }

    private static Html remarks(Explanation explanation) {
        Html html = new Html();
        explanation.remarks().forEach(remark -> html.element("p", remark, "class", "note"));
        return html;
    }

    private static Html scale() {
        String full = Decimals.fixed(MarkedMolecule.FULL_SHARE, 1);
        return new Html()
                .open("p", "class", "scale")
                .text("less soluble −" + full)
                .element("span", "")
                .text("+" + full + " more soluble")
                .close();
    }

    private static Html ledger(Shares shares, Term logS) {
        Html html = new Html().open("p", "class", "ledger");
        shares.ledger()
                .forEach(term -> html.element(
                                "span", term.label() + " " + Words.minus(term.signed()), "title", term.remark())
                        .text(" "));
        html.element("b", "= " + logS.label() + " " + Words.minus(logS.signed()))
                .close();
        html.open("details")
                .element("summary", "Each atom's share", "class", "note")
                .element("p", Shares.NOTE, "class", "note");
        html.open("dl", "class", "atoms");
        for (Term atom : shares.atoms()) {
            html.open("div")
                    .element("dt", atom.label())
                    .element("dd", Words.minus(atom.signed()))
                    .close();
        }
        return html.close().close();
    }

    private static Html counts(List<Count> counts, MarkedMolecule pictures) {
        Html html = new Html().open("div", "class", "counts");
        List<String> absent = new ArrayList<>();
        for (Count count : counts) {
            if (count.value() == 0) {
                absent.add(count.column().label() + ": 0.");
                continue;
            }
            html.open("figure").element("h3", count.column().label() + ": " + count.value());
            pictures.marking(count).ifPresent(html::add);
            html.element("figcaption", count.where(), "class", "note").close();
        }
        html.close().element("p", String.join(" ", absent), "class", "note");
        return Page.card("Counts", "What the papers count by eye. Atoms are numbered in the order of the input.", html);
    }
}
