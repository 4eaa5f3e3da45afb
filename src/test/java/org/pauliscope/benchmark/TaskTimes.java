package org.pauliscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.testing.Shared;

/** Times whole runs of the command line. */
final class TaskTimes {
    private static final String PAPER_METHODS = "ldf,lbcs,dd,dd-opt10,dd-ldf,dd-ldf-opt10";
    private static final int[] HEAPS = {64, 128, 256, 512, 1024, 2048, 4096, 8192};

    private TaskTimes() {}

    static void printReports() throws IOException, InterruptedException {
        System.out.println("| `report` with the paper's six methods | Heap | State | Seconds |\n|---|--:|---|--:|");
        printReport("benchmark/h2o-14-jw.txt", "1g", "ground");
        printReport("benchmark/nh3-16-jw.txt", "1g", "ground");
        printReport("benchmark/c2-20-jw.json", "2g", "ground");
        printReport("inputs/json_arrays_hubbard_100q.json", "1g", "reference");
        System.out.println("\n| Call | Heap | Seconds |\n|---|--:|--:|");
        Path water = Shared.file("benchmark/h2o-14-jw.txt");
        printCall(water, "1g", "--methods dd --tune");
        printCall(water, "1g", "--methods none --bound");
        printCall(water, "1g", "--methods split --estimator averaged");
        printCall(Shared.file("benchmark/nh3-16-jw.txt"), "2g", "--methods split --estimator averaged");
        printCall(heisenbergChain(), "2g", "--methods lbcs,ldf,search --state guess");
    }

    private static Path heisenbergChain() throws IOException {
        return Files.write(
                Path.of(System.getProperty("pauliscope.jar")).resolveSibling("heisenberg-1000.txt"),
                IntStream.range(0, 3 * 999)
                        .mapToObj(t -> "1 " + "XYZ".charAt(t % 3) + t / 3 + " " + "XYZ".charAt(t % 3) + (t / 3 + 1))
                        .toList());
    }

    /** Whole runs, in turn with the jar of an earlier release, which {@code -Dreleased} names. */
    static void printAgainstRelease() throws IOException, InterruptedException {

        System.out.println("| `report` | Released, seconds | Now | Ratio |\n|---|--:|--:|--:|");
        printPair("H₂O", 21, Shared.file("benchmark/h2o-14-jw.txt").toString());
        printPair("C₂", 3, Shared.file("benchmark/c2-20-jw.json").toString());
        printPair("Heisenberg chain", 5, heisenbergChain().toString(), "--methods", "dd,search", "--state", "mixed");
        for (String file : List.of("h2o-14-jw.txt", "nh3-16-jw.txt")) {
            String[] call = {
                Shared.file("benchmark/" + file).toString(), "--methods", "split", "--estimator", "averaged", "--json"
            };
            printPair("`split` on " + file, file.startsWith("h2o") ? 7 : 3, call);
            Set<String> outputs = new HashSet<>();
            for (int cores : new int[] {1, 8}) {
                outputs.add(Processes.succeeding(Processes.app(
                                "-Xmx4g -XX:ActiveProcessorCount=" + cores,
                                Stream.concat(Stream.of("report"), Stream.of(call))
                                        .toArray(String[]::new)))
                        .output());
            }
            System.out.println("| The same output as if on 1 and on 8 cores | " + (outputs.size() == 1) + " | | |");
        }
    }

    private static void printPair(String name, int runs, String... arguments) throws IOException, InterruptedException {
        List<String> now = Processes.app(
                "-Xmx4g",
                Stream.concat(Stream.of("report"), Stream.of(arguments)).toArray(String[]::new));
        List<String> released = now.stream()
                .map(word -> word.equals(System.getProperty("pauliscope.jar")) ? System.getProperty("released") : word)
                .toList();
        double[][] seconds = new double[2][runs];
        for (int run = 0; run < runs; run++) {
            seconds[0][run] = Processes.succeeding(released).seconds();
            seconds[1][run] = Processes.succeeding(now).seconds();
        }
        Stream.of(seconds).forEach(Arrays::sort);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.2f |%n",
                name,
                seconds[0][runs / 2],
                seconds[1][runs / 2],
                seconds[1][runs / 2] / seconds[0][runs / 2]);
    }

    private static void printCall(Path file, String heap, String options) throws IOException, InterruptedException {
        List<String> call = new ArrayList<>(Processes.app("-Xmx" + heap, "report", file.toString()));
        call.addAll(List.of(options.split(" ", -1)));
        Processes.Finished run = Processes.median(call);
        System.out.printf(
                Locale.ROOT,
                "| `report %s %s` | %s | %.1f%s |%n",
                file.getFileName(),
                options,
                heap,
                run.seconds(),
                isComplete(run) ? "" : ", FELL BACK");
    }

    private static void printReport(String file, String heap, String state) throws IOException, InterruptedException {
        Processes.Finished run = Processes.median(report(Shared.file(file), "-Xmx" + heap, state));
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.1f |%n",
                file,
                heap,
                isComplete(run) ? state : "FELL BACK",
                run.seconds());
    }

    private static List<String> report(Path file, String heap, String state) {
        return Processes.app(heap, "report", file.toString(), "--methods", PAPER_METHODS, "--state", state);
    }

    private static boolean isComplete(Processes.Finished run) {
        return run.status() == 0
                && !run.output().contains("instead")
                && !run.output().contains("left out");
    }

    /** Time, and the least heap that is a power of two and needs no fall-back, as the terms grow tenfold. */
    static void printGrowth() throws IOException, InterruptedException {
        System.out.println("| Terms | State | Seconds | Least heap |\n|--:|---|--:|--:|");
        Path file = Files.createTempFile("pauliscope-growth", ".txt");
        for (String state : List.of("reference", "ground")) {
            // More terms never need less, so each search starts where the last ended.
            int heap = 0;
            for (int terms : state.equals("ground") ? new int[] {3000, 10_000} : new int[] {3000, 10_000, 30_000}) {
                Files.write(file, excitations(state.equals("ground") ? 16 : 30, terms));
                Processes.Finished run = Processes.run(report(file, "-Xmx8g", state));
                heap = isComplete(run) ? heap : HEAPS.length;
                while (heap < HEAPS.length
                        && !isComplete(Processes.run(report(file, "-Xmx" + HEAPS[heap] + "m", state)))) {
                    heap++;
                }
                System.out.printf(
                        Locale.ROOT,
                        "| %,d | %s | %.1f | %s |%n",
                        terms,
                        state,
                        run.seconds(),
                        heap < HEAPS.length ? HEAPS[heap] + " MB" : "falls back at 8 GB");
            }
        }
        Files.delete(file);
    }

    /** Strings shaped like a molecule's under Jordan-Wigner: all Z and ZZ, and random double excitations. */
    private static List<String> excitations(int qubits, int terms) {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>();
        for (int p = 0; p < qubits; p++) {
            lines.add((p - qubits / 3.0) + " Z" + p);
            for (int q = 0; q < p; q++) {
                lines.add(0.1 * random.nextDouble() + " Z" + q + " Z" + p);
            }
        }
        Set<List<Integer>> used = new LinkedHashSet<>();
        while (lines.size() < terms) {
            List<Integer> at =
                    random.ints(0, qubits).distinct().limit(4).sorted().boxed().toList();
            if (used.add(at)) {
                double size = 0.01 * random.nextGaussian();
                // These eight together conserve the number of electrons.
                for (String pattern : List.of("+XXXX", "-XXYY", "+XYXY", "+XYYX", "+YXXY", "+YXYX", "-YYXX", "+YYYY")) {
                    lines.add((pattern.charAt(0) == '+' ? size : -size) + spelled(pattern.substring(1), at));
                }
            }
            if (used.size() == (long) qubits * (qubits - 1) * (qubits - 2) * (qubits - 3) / 24) {
                throw new IllegalArgumentException(qubits + " qubits have too few excitations");
            }
        }
        return lines;
    }

    private static String spelled(String letters, List<Integer> at) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            text.append(' ').append(letters.charAt(i)).append(at.get(i));
            for (int k = at.get(i) + 1; i % 2 == 0 && k < at.get(i + 1); k++) {
                text.append(" Z").append(k);
            }
        }
        return text.toString();
    }
}
