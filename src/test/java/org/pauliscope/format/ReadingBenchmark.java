package org.pauliscope.format;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pauliscope.format.LargeInputs.Layout;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.InputException;

/**
 * Without arguments, prints how reading time grows and how long refusals take. With files as arguments, reads each
 * and prints the milliseconds and the outcome.
 */
public final class ReadingBenchmark {
    private static final int RUNS = 5;

    private ReadingBenchmark() {}

    public static void main(String[] files) throws IOException, InterruptedException {
        for (String file : files) {
            long start = System.nanoTime();
            String outcome = outcome(Path.of(file));
            System.out.println((System.nanoTime() - start) / 1_000_000 + " ms: " + outcome);
        }
        if (files.length > 0) {
            return;
        }
        Path folder = Files.createTempDirectory("pauliscope-benchmark");
        for (Layout layout : Layout.values()) {
            Timing many = fastest(LargeInputs.wide(folder.resolve("wide"), layout, 100_000));
            Timing few = fastest(LargeInputs.wide(folder.resolve("wide"), layout, 10_000));
            System.out.printf(
                    Locale.ROOT,
                    "%-12s 10,000 terms: %3.0f ms; 100,000 terms: %4.0f ms, ratio %4.1f, %4.0f ms elapsed%n",
                    layout,
                    few.working(),
                    many.working(),
                    many.working() / few.working(),
                    many.elapsed());
        }
        Files.delete(folder.resolve("wide"));
        for (Path file : LargeInputs.pastTheLimits(folder).keySet()) {
            System.out.println(
                    file.getFileName() + ": " + inSmallHeap(List.of(file)).get(0));
            Files.delete(file);
        }
        for (List<String> call : LargeInputs.callsPastTheLimits(folder).keySet()) {
            System.out.println(String.join(" ", call).replace(folder + File.separator, "") + ": "
                    + SmallHeap.run(512, List.of(call)).get(0));
        }
        try (Stream<Path> left = Files.list(folder)) {
            for (Path file : left.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    /** A line for each file, from a new virtual machine with a 512 MB heap. */
    static List<String> inSmallHeap(List<Path> files) throws IOException, InterruptedException {
        return SmallHeap.linesOf(
                512, ReadingBenchmark.class, files.stream().map(Path::toString).toList());
    }

    /** Milliseconds. The working time is the reading thread's own, without garbage collection. */
    private record Timing(double working, double elapsed) {}

    private static Timing fastest(Path file) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long working = Long.MAX_VALUE;
        long elapsed = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            long worked = threads.getCurrentThreadCpuTime();
            HamiltonianReader.read(file, ReadOptions.DEFAULT);
            working = Math.min(working, threads.getCurrentThreadCpuTime() - worked);
            elapsed = Math.min(elapsed, System.nanoTime() - start);
        }
        return new Timing(working / 1e6, elapsed / 1e6);
    }

    private static String outcome(Path file) {
        try {
            Hamiltonian read = HamiltonianReader.read(file, ReadOptions.DEFAULT).hamiltonian();
            return read.terms().size() + " terms on " + read.qubits() + " qubits";
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
