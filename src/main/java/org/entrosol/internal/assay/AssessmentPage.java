package org.entrosol.internal.assay;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.entrosol.internal.assay.Assay.Point;
import org.entrosol.internal.calibrate.Scores;
import org.entrosol.internal.report.Depictor;
import org.entrosol.internal.report.Html;
import org.entrosol.internal.report.Page;
import org.entrosol.internal.report.Page.Tile;
import org.entrosol.internal.report.Plot;
import org.entrosol.internal.report.Table;
import org.entrosol.internal.report.Table.Heading;
import org.entrosol.internal.report.Table.Kind;

/** The page of {@code evaluate --report}: for each assay its scores, a parity plot and the worst compounds. */
public final class AssessmentPage {
    private static final int MOST_STRUCTURES = 100;
    private static final int MOST_POINTS = 3000;
    private static final int MOST_SKIPS = 20;
    private static final List<Heading> HEADINGS = List.of(
            new Heading("Structure", Kind.STRUCTURE),
            new Heading("Name", Kind.TEXT),
            new Heading("Measured", Kind.NUMBER),
            new Heading("Estimate", Kind.NUMBER),
            new Heading("Error", Kind.NUMBER),
            new Heading("In domain", Kind.CHOICE),
            new Heading("Flags", Kind.TEXT),
            new Heading("Record", Kind.NUMBER));

    private final Assessment assessment;
    private final Target target;
    private final Scores overall;
    private final List<Point> worstFirst;

    private AssessmentPage(Assessment assessment) {
        this.assessment = assessment;
        target = assessment.assay().target();
        overall = assessment.groups().get(0).scores();
        worstFirst = assessment.worstFirst();
    }

    /** Returns the whole document; {@code source} names the inputs. */
    public static String render(List<Assessment> assessments, String source) {
        Depictor depictor = new Depictor();
        Html body = new Html();
        depictor.warning().ifPresent(text -> body.add(Page.warning(text)));
        assessments.forEach(assessment -> body.add(new AssessmentPage(assessment).section(depictor)));
        return Page.render("Estimates against measurements", source, body);
    }

    private Html section(Depictor depictor) {
        Html html = new Html().element("h2", target.label() + " against " + target.field());
        html.add(Page.tiles(tiles()));
        assessment.notes().forEach(note -> html.add(Page.warning(note)));
        html.open("div", "class", "columns").add(plot());
        html.add(Page.card("Scores", String.join(" ", assessment.legend()), scores().add(skips())));
        return html.close().add(outliers(depictor));
    }

    private List<Tile> tiles() {
        String unit = target.column().unit(target.units());
        return List.of(
                new Tile(
                        "Rows scored",
                        Integer.toString(overall.n()),
                        "of " + assessment.assay().rowCount()),
                new Tile("RMSE", target.format(overall.rmse()), unit),
                new Tile("MAE", target.format(overall.mae()), unit),
                new Tile("Bias", target.formatSigned(overall.bias()), "estimate less measurement"),
                new Tile("Spearman", Wording.correlation(overall.spearman()), "rank correlation"));
    }

    private Html plot() {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Point point : worstFirst) {
            range.accept(point.pair().observed().value());
            range.accept(point.pair().estimate());
        }
        Plot plot =
                Plot.parity("Measured: " + target.label(), "Estimate", range.getMin(), range.getMax(), overall.rmse());
        // The worst are all shown, and drawn last so that they can be pointed at; the rest are thinned evenly.
        int step = 1 + (worstFirst.size() - 1) / MOST_POINTS;
        for (int rank = worstFirst.size() - 1; rank >= 0; rank--) {
            if (rank < MOST_STRUCTURES || rank % step == 0) {
                addPoint(plot, worstFirst.get(rank));
            }
        }
        String note =
                "Dashed lines lie one RMSE from the diagonal. Grey points are bounds, and hollow ones lie outside "
                        + "the domain."
                        + (step == 1 ? "" : " Shown are the worst and one in " + step + " of the rest.");
        return Page.card("Parity", note, plot.toHtml("Estimates plotted against measurements"));
    }

    private void addPoint(Plot plot, Point point) {
        boolean outside = target.isFitted() && !point.sample().inDomain();
        String style = point.pair().observed().isBound() ? "bound" : outside ? "outside" : "plain";
        String label = Wording.excerpt(point.sample().id()) + ": measured "
                + Wording.observed(target, point.pair().observed()) + ", estimate "
                + target.format(point.pair().estimate());
        plot.point(point.pair().observed().value(), point.pair().estimate(), style, label, rowId(point));
    }

    private Html scores() {
        List<List<String>> rows = assessment.scoreTable();
        Html html = new Html().open("div", "class", "scroll").open("table").open("thead");
        addRow(html, "th", rows.get(0));
        html.close().open("tbody");
        rows.stream().skip(1).forEach(row -> addRow(html, "td", row));
        return html.close().close().close();
    }

    private static void addRow(Html html, String tag, List<String> cells) {
        html.open("tr").element(tag, cells.get(0));
        cells.stream().skip(1).forEach(cell -> html.element(tag, cell, "class", "number"));
        html.close();
    }

    private Html skips() {
        Html html =
                new Html().element("h3", "Rows").element("p", assessment.assay().account());
        assessment.assay().skipsByReason().forEach((reason, rows) -> {
            html.open("details", "class", "failure").element("summary", rows.size() + " " + reason.phrase());
            html.open("ul");
            rows.stream().limit(MOST_SKIPS).forEach(skip -> html.element("li", skip.describe()));
            if (rows.size() > MOST_SKIPS) {
                html.element("li", "and " + (rows.size() - MOST_SKIPS) + " more");
            }
            html.close().close();
        });
        return html;
    }

    private Html outliers(Depictor depictor) {
        Table table = new Table(HEADINGS);
        List<Point> shown = worstFirst.subList(0, Math.min(MOST_STRUCTURES, worstFirst.size()));
        for (Point point : shown) {
            Sample sample = point.sample();
            List<String> cells = List.of(
                    Wording.excerpt(sample.id()),
                    Wording.observed(target, point.pair().observed()),
                    target.format(point.pair().estimate()),
                    target.formatSigned(point.pair().error()),
                    Boolean.toString(sample.inDomain()),
                    String.join(" ", sample.flags()),
                    Long.toString(sample.record()));
            table.row(rowId(point), depictor.smiles(sample.smiles()), cells);
        }
        String note =
                "The " + Wording.count(shown.size(), "row") + " with the largest errors. Click a heading to sort.";
        return Page.card("Worst outliers", note, table.toHtml());
    }

    private String rowId(Point point) {
        return target.name() + "-" + point.sample().record();
    }
}
