package org.entrosol.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What one run of a command cost.
 *
 * @param seconds wall time of the whole process
 * @param peakMegabytes the resident peaks of the process and its children, summed; 0 where there is no /proc
 */
record Timing(double seconds, double peakMegabytes) {
    private static final long POLL_MILLIS = 100;

    /** Runs the command to its end, discarding what it prints. */
    static Timing of(List<String> command) throws IOException, InterruptedException {
        Map<Long, Long> peakKilobytes = new HashMap<>();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .forEach(member -> peakKilobytes.merge(member.pid(), residentPeak(member.pid()), Math::max));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException("exit code " + process.exitValue() + " from " + String.join(" ", command));
        }
        long kilobytes =
                peakKilobytes.values().stream().mapToLong(Long::longValue).sum();
        return new Timing(seconds, kilobytes / 1024.0);
    }

    /** Returns the median time and the highest peak. */
    static Timing summarize(List<Timing> runs) {
        double[] seconds = runs.stream().mapToDouble(Timing::seconds).sorted().toArray();
        double median = (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
        return new Timing(
                median, runs.stream().mapToDouble(Timing::peakMegabytes).max().orElse(0));
    }

    private static long residentPeak(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
