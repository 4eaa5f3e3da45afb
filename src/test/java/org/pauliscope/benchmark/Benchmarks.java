package org.pauliscope.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pauliscope.testing.Shared;
import org.pauliscope.testing.Trials;

/** Prints the figures of the manual. Its argument names the parts to run, separated by commas. */
public final class Benchmarks {
    private static final String WINDOW_DRIVER = "org.pauliscope.ui.WindowBenchmark";

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        for (String part : args[0].split(",", -1)) {
            System.out.println("\n## " + part + "\n");
            switch (part) {
                case "paper" -> PaperTable.print();
                case "search" -> SearchTable.main(new String[0]);
                case "search-size" -> SearchSpeed.main(new String[0]);
                case "rivals" -> RivalTable.printPeers();
                case "trust" -> List.of(Trials.chosenOn(), Trials.heldOut()).forEach(RivalTable::printTrials);
                case "noise" -> NoiseTable.printPeers();
                case "blocks" -> NoiseTable.printBlocks();
                case "noise-trust" -> NoiseTable.printTrials();
                case "kernels" -> kernels();
                case "reports" -> TaskTimes.printReports();
                case "release" -> TaskTimes.printAgainstRelease();
                case "growth" -> TaskTimes.printGrowth();
                case "reading" ->
                    System.out.print(
                            Processes.run(Processes.driver("-Xmx512m", "org.pauliscope.format.ReadingBenchmark"))
                                    .output());
                case "shots" -> ResultTimes.print();
                case "window" -> window();
                default -> throw new IllegalArgumentException("There is no part named " + part);
            }
        }
    }

    private static void kernels() throws Exception {
        System.out.println("| Kernel | File | Milliseconds |\n|---|---|--:|");
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(KernelBenchmarks.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.2f ± %.2f |%n",
                    result.getPrimaryResult().getLabel(),
                    result.getParams().getParam("file"),
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError());
        }
    }

    private static void window() throws Exception {
        String options = "-Dprism.order=sw -Dpauliscope.home=" + Files.createTempDirectory("pauliscope-benchmark");
        printStart("the jar alone", options);
        String jar = System.getProperty("pauliscope.jar");
        Processes.run(List.of("packaging/startup-archive", "list", jar, jar + ".classlist"));
        Processes.run(List.of("packaging/startup-archive", "dump", jar, jar + ".classlist"));
        String installed = options + " " + String.join(" ", Files.readAllLines(Path.of("packaging/java-options")))
                + " -Xshare:on -XX:SharedArchiveFile=" + jar.replaceFirst("jar$", "jsa");
        printStart("as installed", installed);
        String[] files = List.of("h2o-14-jw.txt", "nh3-16-jw.txt", "c2-20-jw.json").stream()
                .map(file -> Shared.file("benchmark/" + file).toString())
                .toArray(String[]::new);
        System.out.print(Processes.run(Processes.driver(installed + " -Xmx2g", WINDOW_DRIVER, files))
                .output());
    }

    private static void printStart(String how, String options) throws Exception {
        double[] starts = new double[5];
        for (int i = 0; i < starts.length; i++) {
            long launched = System.currentTimeMillis();
            List<String> lines = Processes.run(Processes.driver(options, WINDOW_DRIVER))
                    .output()
                    .lines()
                    .toList();
            starts[i] = (Long.parseLong(lines.get(lines.size() - 1)) - launched) / 1000.0;
        }
        Arrays.sort(starts);
        System.out.printf(
                Locale.ROOT, "Start to H2 drawn, %s: %.2f s (%.2f to %.2f)%n", how, starts[2], starts[0], starts[4]);
    }
}
