package org.entrosol.internal.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.entrosol.internal.model.FittedModel;
import org.entrosol.internal.model.Reliability;
import org.entrosol.internal.model.features.Family;

/**
 * Rewrites the shipped weights, the figures in docs/accuracy.md and its plots from a folder of measurements. It runs in
 * the project's root. Each fit is seeded and keeps to one thread, so the number of cores changes no bit.
 */
public final class Train {
    private static final Path WEIGHTS = Path.of("src/main/resources/org/entrosol/internal/model", FittedModel.RESOURCE);
    private static final Path PAGE = Path.of("docs/accuracy.md");
    private static final Path PLOTS = Path.of("docs/parity");

    private final ExecutorService workers;

    private Train(ExecutorService workers) {
        this.workers = workers;
    }

    /** Takes one argument, the data folder. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isDirectory(Path.of(args[0])) || !Files.exists(PAGE)) {
            System.err.println("Usage, in the project's root: mvn -Ptrain compile exec:java -Dexec.args=DATA_FOLDER");
            System.exit(2);
        }
        List<Compound> compounds = DataFolder.read(Path.of(args[0]));
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            new Train(workers).run(compounds);
        } finally {
            workers.shutdownNow();
        }
    }

    private void run(List<Compound> compounds) throws IOException {
        Split tenth = Split.tenth(compounds);
        Split scaffolds = Split.scaffolds(compounds);
        CompletableFuture<Fit> shipped = start("everything", compounds);
        CompletableFuture<Fit> nineTenths = start("nine tenths", tenth.fitted());
        CompletableFuture<Fit> withoutCounts =
                start("nine tenths without the counts", tenth.fitted(), family -> family != Family.PAPER_COUNT);
        CompletableFuture<Fit> otherScaffolds = start("four fifths of the scaffolds", scaffolds.fitted());
        List<Scored> crossValidated = crossValidate(tenth.fitted());
        Reliability reliability = Conformal.calibrate(crossValidated);
        Files.write(WEIGHTS, shipped.join().toBytes(reliability));
        report(new Validation(
                nineTenths.join().score(tenth.unseen(), reliability),
                withoutCounts.join().score(tenth.unseen(), reliability),
                otherScaffolds.join().score(scaffolds.unseen(), reliability),
                crossValidated));
        System.err.println("Wrote " + WEIGHTS + ", " + PAGE + " and " + PLOTS + ". A measured log P has weight "
                + reliability.measuredLogPWeight() + ".");
    }

    private List<Scored> crossValidate(List<Compound> compounds) {
        List<CompletableFuture<List<Scored>>> folds = new ArrayList<>();
        for (int fold = 0; fold < Split.FOLDS; fold++) {
            Split split = Split.fold(compounds, fold);
            folds.add(start("all but fold " + (fold + 1), split.fitted())
                    .thenApply(fit -> fit.score(split.unseen(), Conformal.UNSET)));
        }
        return folds.stream().flatMap(fold -> fold.join().stream()).toList();
    }

    private CompletableFuture<Fit> start(String name, List<Compound> compounds) {
        return start(name, compounds, family -> true);
    }

    private CompletableFuture<Fit> start(String name, List<Compound> compounds, Predicate<Family> families) {
        return CompletableFuture.supplyAsync(
                () -> {
                    System.err.println("Fitting " + name + ": " + compounds.size() + " molecules");
                    return new Fit(compounds, families);
                },
                workers);
    }

    private static void report(Validation validation) throws IOException {
        String page = Files.readString(PAGE);
        for (Map.Entry<String, String> table : new Figures(validation).tables().entrySet()) {
            page = replaceTable(page, table.getKey(), table.getValue());
        }
        Files.writeString(PAGE, page);
        Files.createDirectories(PLOTS);
        for (Table table : Table.values()) {
            Files.writeString(PLOTS.resolve(table.fileStem + ".svg"), ParityPlot.draw(table, validation.tenth()));
        }
    }

    /** Replaces what stands between a named comment and the next closing one. */
    private static String replaceTable(String page, String name, String table) throws IOException {
        String opening = "<!-- figures: " + name + " -->";
        int start = page.indexOf(opening);
        int end = page.indexOf("<!-- end -->", start);
        if (start < 0 || end < 0) {
            throw new IOException(PAGE + " has no place marked " + opening);
        }
        return page.substring(0, start) + opening + "\n\n" + table + "\n\n" + page.substring(end);
    }
}
