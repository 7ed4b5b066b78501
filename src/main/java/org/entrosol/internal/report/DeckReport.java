package org.entrosol.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.report.Page.Tile;
import org.jspecify.annotations.Nullable;

/**
 * The page on a screened library. Its statistics cover every record and its table a bounded number, so that neither
 * its memory nor its size grows with the library. Only {@link #tally} is for several threads at once.
 */
public final class DeckReport {
    /** The columns that the rows must hold. */
    public static final List<Column<?>> COLUMNS = Stream.concat(
                    CompoundTable.VALUES.stream(), Stream.<Column<?>>of(Columns.LOGS_LOW, Columns.LOGS_HIGH))
            .toList();

    private static final int LONGEST_TITLE = 120;

    /** One batch, on its way from a worker to {@link #add}. */
    public static final class Part {
        private final List<Row> rows;
        private final BitSet rejected = new BitSet();

        private Part(List<Row> rows) {
            this.rows = rows;
        }
    }

    private final String inputNames;
    private final List<String> settings;
    private final DeckStatistics statistics = new DeckStatistics();
    private final Selection selection = new Selection();
    private final FailureGroups failures = new FailureGroups();
    private long rejected;
    private @Nullable String warning;

    /** {@code settings} are the options that bear on the values, as the page should state them. */
    public DeckReport(String inputNames, List<String> settings) {
        this.inputNames = inputNames;
        this.settings = List.copyOf(settings);
    }

    /** Prepares a batch, with its failed rows and those that the filter does not keep. */
    public Part tally(List<Row> batch, Predicate<Row> kept) {
        Part part = new Part(batch);
        for (int i = 0; i < batch.size(); i++) {
            part.rejected.set(i, batch.get(i).isOk() && !kept.test(batch.get(i)));
        }
        return part;
    }

    /** Takes in the next batch of the input. */
    public void add(Part part) {
        rejected += part.rejected.cardinality();
        for (int i = 0; i < part.rows.size(); i++) {
            Row row = part.rows.get(i);
            if (row.isOk()) {
                statistics.add(row);
                selection.offer(row, part.rejected.get(i));
            } else {
                failures.add(row);
            }
        }
    }

    /** Returns the document. */
    public String html() {
        Depictor depictor = new Depictor();
        warning = depictor.warning().orElse(null);
        List<Compound> compounds = selection.compounds();
        Html body = new Html().add(Page.tiles(tiles()));
        warning().ifPresent(text -> body.add(Page.warning(Words.sentence(text))));
        if (statistics.withLogS() > 0) {
            body.open("div", "class", "columns")
                    .add(DeckCharts.distribution(statistics))
                    .add(DeckCharts.terms(statistics, compounds, selection.isComplete()))
                    .close();
        }
        if (statistics.estimated() > 0) {
            body.add(DeckCharts.breakdowns(statistics));
        }
        if (failures.count() > 0) {
            body.add(failures.toHtml());
        }
        if (!compounds.isEmpty()) {
            body.add(CompoundTable.of(compounds, selection.description(), rejected > 0, depictor));
        }
        String subtitle = "Estimated solubility in water, as log10 mol/L."
                + (settings.isEmpty() ? "" : " Options: " + String.join(" ", settings));
        return Page.render("Solubility of " + Words.shorten(inputNames, LONGEST_TITLE), subtitle, body);
    }

    /** Returns what the user should be told of the page that {@link #html} made. */
    public Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    private List<Tile> tiles() {
        long estimated = statistics.estimated();
        long withLogS = statistics.withLogS();
        List<Tile> tiles = new ArrayList<>();
        tiles.add(new Tile(
                "Records",
                Words.count(estimated + failures.count()),
                Words.count(estimated) + " read, " + Words.count(failures.count()) + " failed"));
        if (rejected > 0) {
            tiles.add(new Tile(
                    "Passed the filter", Words.count(estimated - rejected), Words.count(rejected) + " rejected"));
        }
        tiles.add(new Tile("With a solubility", Words.count(withLogS), Words.count(estimated - withLogS) + " without"));
        if (withLogS > 0) {
            tiles.add(
                    new Tile("Median log S", quantile(0.5), "middle half " + quantile(0.25) + " to " + quantile(0.75)));
            tiles.add(share(
                    "Low solubility",
                    statistics.counts(Columns.SOLUBILITY_CLASS).of("low"),
                    "below 10 µg/mL"));
            tiles.add(share("In the model's domain", statistics.inDomain(), "like the fitted molecules"));
        }
        return tiles;
    }

    private Tile share(String label, long count, String meaning) {
        return new Tile(label, Words.percent(count, statistics.withLogS()), Words.count(count) + " " + meaning);
    }

    private String quantile(double share) {
        return Words.minus(Decimals.fixed(statistics.quantile(share), 2));
    }
}
