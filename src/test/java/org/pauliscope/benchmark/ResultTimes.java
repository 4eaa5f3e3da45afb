package org.pauliscope.benchmark;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.format.internal.counts.Wiring;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.ResultForms;

/** How long a million shots from IBM take to read, and to give an energy, in a heap of 512 MB. */
public final class ResultTimes {
    private static final int SHOTS = 1_000_000;
    private static final int DEVICE = 156;

    private ResultTimes() {}

    /** Reads the results in the second file for the operator in the first, and prints the seconds. */
    public static void main(String[] files) {
        Reading reading = HamiltonianReader.read(Path.of(files[0]), ReadOptions.DEFAULT);
        long start = System.nanoTime();
        double shots = CountsReader.read(
                        InputFile.textOf(Path.of(files[1]), Progress.NONE),
                        new CountsOptions(PauliString.parse("Z"), List.of(), 0, "", List.of()),
                        Wiring.of(reading, List.of(), false),
                        Progress.NONE)
                .tally()
                .shots();
        if (shots != SHOTS) {
            throw new IllegalStateException(shots + " shots were read");
        }
        System.out.printf(Locale.ROOT, "%.1f%n", (System.nanoTime() - start) / 1e9);
    }

    static void print() throws IOException, InterruptedException {
        System.out.println("| Operator | Bits | Form | Reading, s | Whole command, s |\n|---|--:|---|--:|--:|");
        Path folder = Files.createTempDirectory("pauliscope-benchmark");
        Path results = folder.resolve("results.json");
        Path chain = folder.resolve("chain.txt");
        time("LiH", Path.of("samples/lih.fcidump"), 12, false, results);
        time("LiH", Path.of("samples/lih.fcidump"), 12, true, results);
        for (int[] sizes : new int[][] {{12, DEVICE}, {40, 40}, {DEVICE, DEVICE}}) {
            Files.writeString(
                    chain,
                    IntStream.range(sizes[1] - sizes[0] + 1, sizes[1])
                            .mapToObj(k -> "Z" + (k - 1) + " Z" + k)
                            .collect(Collectors.joining(" + ")));
            time("ZZ chain of " + sizes[0], chain, sizes[1], false, results);
        }
        for (Path file : List.of(results, chain, folder)) {
            Files.delete(file);
        }
    }

    /** Outcomes are uniform, which is the worst case: as many distinct ones as there can be. */
    private static void time(String name, Path operator, int bits, boolean rest, Path results)
            throws IOException, InterruptedException {
        Random random = new Random(1);
        List<String> shots = Stream.generate(() ->
                        new BigInteger(bits, random).setBit(bits).toString(2).substring(1))
                .limit(SHOTS)
                .toList();
        Files.writeString(
                results,
                rest
                        ? "{\"results\": [{\"data\": {\"c\": " + ResultForms.samples(shots) + "}}]}"
                        : ResultForms.download(
                                List.of(ResultForms.pub(List.of("c"), List.of(ResultForms.bitArray(shots))))));
        double seconds = Processes.median(
                        Processes.app("-Xmx512m", "estimate", operator.toString(), results.toString(), "--basis", "Z"))
                .seconds();
        String reading = Processes.median(Processes.driver(
                        "-Xmx512m", ResultTimes.class.getName(), operator.toString(), results.toString()))
                .output()
                .strip();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %s | %.1f |%n",
                name,
                bits,
                rest ? "REST" : "download",
                reading,
                seconds);
    }
}
