package org.pauliscope.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.RegularisedIcs;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.Shared;

/** Today's methods, and ours against them: variances under the averaged estimator on the exact ground state. */
final class RivalTable {
    private static final List<String> METHODS = List.of("qwc", "si", "ics", "search", "search-ref", "split");

    private RivalTable() {}

    static Map<String, Double> variances(Hamiltonian hamiltonian, List<String> methods, Device device) {
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED)
                .on(device);
        Problem problem = Examples.problem(hamiltonian)
                .with(Estimator.AVERAGED, SearchSize.FULL)
                .on(device);
        return methods.stream()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> problem.scheme(Methods.byId(id), Progress.NONE)
                                .evaluate(variance, Progress.NONE)
                                .variance()));
    }

    static void printPeers() {
        System.out.println(
                "| Hamiltonian | `qwc` | `si` | `ics` | `search-ref` | `split` | `split` / `ics` | Floor / cost of `search` |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        Map<String, Double> gaps = new TreeMap<>();
        List<Map<String, Double>> rows = new ArrayList<>();
        for (Map<String, String> peer : Shared.table("benchmark/peers.tsv")) {
            Hamiltonian hamiltonian = Examples.benchmark(peer.get("file"));
            Map<String, Double> ours = variances(hamiltonian, METHODS, Device.PERFECT);
            METHODS.subList(0, 3)
                    .forEach(id ->
                            gaps.merge(id, Math.abs(ours.get(id) / Double.parseDouble(peer.get(id)) - 1), Math::max));
            Diagram searched = Examples.diagram(hamiltonian, "search");
            double cost = Examples.variance(hamiltonian, StateChoice.MIXED, Estimator.WEIGHTED)
                    .of(searched, Progress.NONE)
                    .cost();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.3f | %.3f |%n",
                    peer.get("file").replaceFirst("\\..*", ""),
                    cells(ours, "qwc", "si", "ics", "search-ref", "split"),
                    ours.get("split") / ours.get("ics"),
                    CostFloor.of(hamiltonian, searched, Progress.NONE).cost() / cost);
            if (hamiltonian.qubits() <= 14) {
                rows.add(ours);
            }
        }
        for (String rival : List.of("qwc", "si", "ics")) {
            System.out.printf(
                    Locale.ROOT,
                    "%n`split` / `%s`, geometric mean of %d rows: %.4f. Largest gap of `%1$s` to peers.tsv: %.3f %%",
                    rival,
                    rows.size(),
                    Math.exp(rows.stream()
                            .mapToDouble(row -> Math.log(row.get("split") / row.get(rival)))
                            .average()
                            .orElseThrow()),
                    100 * gaps.get(rival));
        }
        System.out.println();
    }

    static void printTrials(Map<String, Hamiltonian> inputs) {
        System.out.println(
                "\n| Input | `qwc` | `si` | `ics` | `search` | `split` | `search-ref` / `search` | `split` / `search` | `split` / `ics` | `ics` with our ridge |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        inputs.forEach((name, hamiltonian) -> {
            Map<String, Double> ours = variances(hamiltonian, METHODS, Device.PERFECT);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.2f | %.2f | %.2f | %s |%n",
                    name,
                    cells(ours, "qwc", "si", "ics", "search", "split"),
                    ours.get("search-ref") / ours.get("search"),
                    ours.get("split") / ours.get("search"),
                    ours.get("split") / ours.get("ics"),
                    Numbers.brief(RegularisedIcs.of(hamiltonian)
                            .evaluate(
                                    Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED),
                                    Progress.NONE)
                            .variance()));
        });
    }

    static String cells(Map<String, Double> variances, String... methods) {
        return Stream.of(methods).map(id -> Numbers.brief(variances.get(id))).collect(Collectors.joining(" | "));
    }
}
