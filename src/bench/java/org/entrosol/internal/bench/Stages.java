package org.entrosol.internal.bench;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.internal.cli.Main;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.FittedModel;
import org.entrosol.internal.read.InputFile;
import org.entrosol.internal.read.RawRecord;
import org.entrosol.internal.read.ReadOptions;
import org.entrosol.internal.standardize.Standardizer;
import org.entrosol.internal.structure.Structures;

/** Where a warm JVM's time goes. Each figure is the best of several passes, and includes the stages above it. */
final class Stages {
    private static final int SAMPLE = 50_000;
    private static final int PASSES = 5;

    /** Takes each result, so that the compiler cannot drop the work. */
    @SuppressWarnings("unused")
    private static volatile Object sink = "";

    private interface Stage {
        Object apply(String structure) throws StructureException;
    }

    private Stages() {}

    static void print(Path library) {
        Main.prepareProcess();
        Entrosol defaults =
                Entrosol.builder().columns(Columns.select("default")).build();
        List<String> sample = sample(library, defaults);
        System.out.println("microseconds a record, on one warm thread");
        time("parse", sample, Structures::parse);
        time("+ standardize", sample, Stages::parent);
        time("+ count", sample, structure -> Counter.count(parent(structure)));
        time("+ fitted models", sample, structure -> {
            Molecule parent = parent(structure);
            return FittedModel.shipped().predict(parent, Counter.count(parent));
        });
        time("+ default columns", sample, defaults::estimate);
        double one = best(() -> screen(library, 1));
        double two = best(() -> screen(library, 2));
        System.out.printf(
                Locale.ROOT, "warm screen: %.2f s on one thread, %.2f s on two: %.2f times%n", one, two, one / two);
    }

    /** Returns the first structures of the library that every stage applies to. */
    private static List<String> sample(Path library, Entrosol estimator) {
        List<String> structures = new ArrayList<>();
        try (InputFile file = InputFile.open(library, ReadOptions.DETECT)) {
            for (RawRecord raw = file.next(); raw != null && structures.size() < SAMPLE; raw = file.next()) {
                String structure = raw.decode().structure();
                if (estimator.estimate(structure).get(Columns.LOGS).isPresent()) {
                    structures.add(structure);
                }
            }
        }
        return structures;
    }

    private static Molecule parent(String structure) throws StructureException {
        return Standardizer.parent(Structures.parse(structure).molecule(), false)
                .molecule();
    }

    private static void time(String name, List<String> sample, Stage stage) {
        double seconds = best(() -> {
            try {
                for (String structure : sample) {
                    sink = stage.apply(structure);
                }
            } catch (StructureException e) {
                throw new IllegalStateException("a structure of the sample was read before", e);
            }
        });
        System.out.printf(Locale.ROOT, "  %-18s %6.1f%n", name, 1e6 * seconds / sample.size());
    }

    private static void screen(Path library, int threads) {
        String[] args = {"screen", library.toString(), "--quiet", "--threads", Integer.toString(threads)};
        if (Main.run(args, InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err) != 0) {
            throw new IllegalStateException("the screen failed");
        }
    }

    private static double best(Runnable pass) {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < PASSES; i++) {
            long start = System.nanoTime();
            pass.run();
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e9;
    }
}
