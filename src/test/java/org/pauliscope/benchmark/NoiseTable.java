package org.pauliscope.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.scheduling.SchedulePlanner;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.Shared;
import org.pauliscope.testing.Trials;

/** The methods on a noisy device: variances under the averaged estimator, on the exact ground state. */
final class NoiseTable {
    private static final List<String> PEERS = List.of("qwc", "si", "ics");
    private static final List<String> METHODS = List.of("qwc", "si", "ics", "search", "split");
    private static final List<Device> DEVICES = List.of(Device.of(0.002, 0), Device.of(0.01, 0), Device.of(0.02, 0.1));

    private NoiseTable() {}

    static void printPeers() {
        for (Device device : DEVICES) {
            System.out.println(
                    "\n" + device.description()
                            + "\n\n| Hamiltonian | `qwc` | `si` | `ics` | `search` | `split` | `split` / `ics` |\n|---|--:|--:|--:|--:|--:|--:|");
            Map<String, Double> gaps = new TreeMap<>();
            List<Map<String, Double>> rows = new ArrayList<>();
            for (Map<String, String> peer : Shared.table("benchmark/noise.tsv")) {
                if (device.equals(
                        Device.of(Double.parseDouble(peer.get("readout")), Double.parseDouble(peer.get("mixing"))))) {
                    Map<String, Double> ours =
                            RivalTable.variances(Examples.benchmark(peer.get("file")), METHODS, device);
                    PEERS.forEach(id ->
                            gaps.merge(id, Math.abs(ours.get(id) / Double.parseDouble(peer.get(id)) - 1), Math::max));
                    System.out.printf(
                            Locale.ROOT,
                            "| %s | %s | %.3f |%n",
                            peer.get("file").replaceFirst("\\..*", ""),
                            RivalTable.cells(ours, METHODS.toArray(String[]::new)),
                            ours.get("split") / ours.get("ics"));
                    rows.add(ours);
                }
            }
            for (String rival : METHODS.subList(0, 4)) {
                double[] ratios = rows.stream()
                        .mapToDouble(row -> row.get("split") / row.get(rival))
                        .toArray();
                System.out.printf(
                        Locale.ROOT,
                        "`split` / `%s`: geometric mean %.4f, worst %.3f.%s%n",
                        rival,
                        Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow()),
                        Arrays.stream(ratios).max().orElseThrow(),
                        PEERS.contains(rival)
                                ? String.format(
                                        Locale.ROOT, " Largest gap to noise.tsv: %.3f %%", 100 * gaps.get(rival))
                                : "");
            }
        }
    }

    /** The inputs on which a guess is more or less to be trusted. */
    static void printTrials() {
        List<Device> devices = Stream.concat(DEVICES.stream(), Stream.of(Device.of(0.05, 0), Device.of(0, 0.3)))
                .toList();
        System.out.println("| Input | At 1 %: `qwc`, `si`, `ics` over `split` | `split` / `search` at: "
                + devices.stream().map(Device::description).collect(Collectors.joining(" | ")) + " |");
        for (Map<String, Hamiltonian> inputs : List.of(Trials.chosenOn(), Trials.heldOut())) {
            inputs.forEach((name, hamiltonian) -> {
                Map<Device, Map<String, Double>> ours = devices.stream()
                        .collect(Collectors.toMap(
                                device -> device,
                                device -> RivalTable.variances(
                                        hamiltonian,
                                        device.equals(DEVICES.get(1)) ? METHODS : METHODS.subList(3, 5),
                                        device)));
                Map<String, Double> usual = ours.get(DEVICES.get(1));
                System.out.println("| " + name + " | "
                        + PEERS.stream()
                                .map(id -> Numbers.brief(usual.get(id) / usual.get("split")))
                                .collect(Collectors.joining(", "))
                        + " | "
                        + devices.stream()
                                .map(ours::get)
                                .map(row -> Numbers.fixed(row.get("split") / row.get("search"), 3))
                                .collect(Collectors.joining(" | "))
                        + " |");
            });
        }
    }

    /** The variance of 2,000 equal blocks over that of free shots. */
    static void printBlocks() {
        Hamiltonian water = Examples.benchmark("h2o-14-jw.txt");
        for (Device device : List.of(Device.PERFECT, DEVICES.get(1))) {
            Variance variance = Examples.variance(water, StateChoice.GROUND, Estimator.AVERAGED)
                    .on(device);
            Problem problem = Examples.problem(water)
                    .with(Estimator.AVERAGED, SearchSize.FULL)
                    .on(device);
            for (Method method : List.of(Methods.SEARCH, Methods.SPLIT)) {
                SchedulePlanner planner = new SchedulePlanner(problem.scheme(method, Progress.NONE), false, variance);
                double[] errors = LongStream.of(0, 1000)
                        .mapToDouble(block -> planner.plan(
                                        new ScheduleRequest(2_000_000, false, 0, Schedule.NO_CAP, block, false),
                                        0,
                                        Progress.NONE)
                                .prediction()
                                .error())
                        .toArray();
                System.out.printf(
                        Locale.ROOT,
                        "H₂O, `%s`, %s: 2,000 blocks of 1,000 over free shots, %.3f%n",
                        method.id(),
                        device.name(),
                        Math.pow(errors[1] / errors[0], 2));
            }
        }
    }
}
