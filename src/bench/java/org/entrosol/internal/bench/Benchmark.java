package org.entrosol.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times whole processes, ours and a peer's in turn, so that a noisy machine slows both alike. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        description = "Time entrosol screen against another program on the same library.",
        footer = {"", "Example:", "  benchmark library.smi -- python esol.py {in} {out} --processes 2"})
public final class Benchmark implements Callable<Integer> {
    private static final int START_UP_ROUNDS = 11;

    @Parameters(index = "0", paramLabel = "LIBRARY", description = "Any file that screen reads.")
    private Path library = Path.of("");

    @Parameters(index = "1..*", paramLabel = "PEER", description = "A command, with {in} and {out} for its files.")
    private List<String> peer = new ArrayList<>();

    @Option(names = "--rounds", description = "Runs of each program. Default: ${DEFAULT-VALUE}.")
    private int rounds = 3;

    @Option(names = "--launcher", description = "Default: ${DEFAULT-VALUE}.")
    private String launcher = "bin/entrosol";

    @Option(names = "--stages", description = "Also time the stages and one thread against two, after warm-up.")
    private boolean stages;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("entrosol-benchmark");
        Path ours = folder.resolve("ours.csv");
        Path theirs = folder.resolve("theirs.csv");
        Path ethanol = Files.writeString(folder.resolve("one.smi"), "CCO\n");
        try {
            List<String> estimate = List.of(launcher, "estimate", "CCO");
            // The first run builds the jar and its class archive.
            Timing.of(estimate);
            compare("one molecule", START_UP_ROUNDS, estimate, peerOn(ethanol, theirs), 1);
            List<String> screen = List.of(launcher, "screen", library.toString(), "-o", ours.toString());
            Timing.of(screen);
            compare(library.toString(), rounds, screen, peerOn(library, theirs), countRows(ours));
            if (stages) {
                Stages.print(library);
            }
        } finally {
            for (Path path : List.of(ours, theirs, ethanol, folder)) {
                Files.deleteIfExists(path);
            }
        }
        return 0;
    }

    private List<String> peerOn(Path in, Path out) {
        return peer.stream()
                .map(word -> word.replace("{in}", in.toString()).replace("{out}", out.toString()))
                .toList();
    }

    private static void compare(String work, int rounds, List<String> ours, List<String> theirs, long records)
            throws IOException, InterruptedException {
        List<Timing> ourRuns = new ArrayList<>();
        List<Timing> theirRuns = new ArrayList<>();
        for (int round = 0; round < Math.max(1, rounds); round++) {
            ourRuns.add(Timing.of(ours));
            if (!theirs.isEmpty()) {
                theirRuns.add(Timing.of(theirs));
            }
        }
        System.out.printf(Locale.ROOT, "%s: median of %d runs%n", work, ourRuns.size());
        Timing our = print("entrosol", ourRuns, records);
        if (!theirs.isEmpty()) {
            Timing their = print("peer", theirRuns, records);
            System.out.printf(Locale.ROOT, "  entrosol is %.2f times as fast%n", their.seconds() / our.seconds());
        }
    }

    private static Timing print(String program, List<Timing> runs, long records) {
        Timing timing = Timing.summarize(runs);
        System.out.printf(Locale.ROOT, "  %-9s %8.3f s", program, timing.seconds());
        if (records > 1) {
            System.out.printf(
                    Locale.ROOT, " %,9.0f records/s %6.0f MB", records / timing.seconds(), timing.peakMegabytes());
        }
        System.out.println();
        return timing;
    }

    private static long countRows(Path csv) throws IOException {
        try (Stream<String> lines = Files.lines(csv)) {
            return lines.count() - 1;
        }
    }
}
