package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.entrosol.internal.filter.Filter;
import org.entrosol.internal.pipeline.Pipeline;
import org.entrosol.internal.pipeline.Row;

/** Sorts each batch into the rows that passed and the others, counts them, and hands them to whoever wants them. */
final class Router {
    /** Which rows a taker gets. */
    enum Share {
        ALL,
        PASSED,
        OTHERS
    }

    private record Route(Share share, Function<List<Row>, Runnable> taker) {}

    private final Filter filter;
    private final List<Route> routes = new ArrayList<>();
    private final Tally tally = new Tally();

    Router(Filter filter) {
        this.filter = filter;
    }

    /** The taker runs on the workers. The steps that it returns are taken in the order of the input, one at a time. */
    void send(Share share, Function<List<Row>, Runnable> taker) {
        routes.add(new Route(share, taker));
    }

    /** Runs to the end of the input, and shows the counts so far after each batch. */
    Tally run(Pipeline pipeline, Consumer<Tally> watcher) {
        pipeline.run(this::prepare, steps -> {
            for (Runnable step : steps) {
                step.run();
            }
            watcher.accept(tally);
        });
        return tally;
    }

    private List<Runnable> prepare(List<Row> rows) {
        Tally counts = new Tally();
        List<Row> passed = new ArrayList<>(rows.size());
        List<Row> others = new ArrayList<>();
        for (Row row : rows) {
            (counts.count(row, filter) ? passed : others).add(row);
        }
        List<Runnable> steps = new ArrayList<>();
        for (Route route : routes) {
            Share share = route.share();
            steps.add(route.taker().apply(share == Share.ALL ? rows : share == Share.PASSED ? passed : others));
        }
        steps.add(() -> tally.add(counts));
        return steps;
    }
}
