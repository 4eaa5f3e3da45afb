package org.pauliscope.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.diagram.edit.Mirroring;
import org.pauliscope.diagram.edit.Reshaping;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class ReshapingTest {
    private static Diagram start(long seed) {
        return Examples.diagram(RandomHamiltonians.of(5, 12, seed), seed % 4 == 0 ? "lbcs" : "dd");
    }

    static LongStream seeds() {
        return LongStream.range(0, 24);
    }

    private static void assertDraws(Diagram diagram, Map<String, Double> expected) {
        Map<String, Double> paths = BruteForce.paths(diagram);
        assertThat(paths.keySet()).isEqualTo(expected.keySet());
        expected.forEach((basis, share) -> assertThat(paths.get(basis)).isCloseTo(share, within(1e-12)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void addingAndRemovingABasisLeavesTheOthersInTheirRatio(long seed) {
        Random random = new Random(seed);
        Diagram diagram = start(seed);
        PauliString basis =
                seed % 2 == 0 ? Walks.sample(diagram, random) : PauliString.of(5, k -> 1 + random.nextInt(3));
        Map<String, Double> expected = BruteForce.paths(diagram);
        expected.replaceAll((path, share) -> 0.7 * share);
        expected.merge(basis.toString(), 0.3, Double::sum);
        Diagram added = Reshaping.withBasis(diagram, basis, 0.3);
        assertDraws(added, expected);
        double rest = 1 - expected.remove(basis.toString());
        expected.replaceAll((path, share) -> share / rest);
        assertDraws(Reshaping.withoutPath(added, basis), expected);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void removingAnEdgeRemovesExactlyItsPaths(long seed) {
        Diagram diagram = start(seed);
        int edge = diagram.edges()[new Random(seed).nextInt(diagram.edgeCount())];
        List<String> others = BruteForce.paths(diagram).keySet().stream()
                .filter(basis -> Arrays.stream(Walks.spelling(diagram, PauliString.parse(basis)))
                        .noneMatch(each -> each == edge))
                .toList();
        if (others.isEmpty()) {
            assertThatThrownBy(() -> Reshaping.withoutEdge(diagram, edge)).hasMessageContaining("no path");
        } else {
            assertThat(BruteForce.paths(Reshaping.withoutEdge(diagram, edge)).keySet())
                    .containsExactlyInAnyOrderElementsOf(others);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingChangesNoProbabilityAndMergingKeepsEveryPath(long seed) {
        Diagram diagram = start(seed);
        Diagram spread = IntStream.range(0, diagram.terminal())
                .filter(vertex -> Reshaping.isShared(diagram, vertex))
                .mapToObj(vertex -> Reshaping.split(diagram, vertex))
                .findFirst()
                .orElse(diagram);
        assertDraws(spread, BruteForce.paths(diagram));
        int moved = IntStream.range(1, spread.terminal())
                .filter(vertex -> spread.level(vertex) == spread.level(vertex + 1))
                .findFirst()
                .orElseThrow();
        Map<String, Double> merged = BruteForce.paths(Reshaping.merged(spread, moved, moved + 1));
        assertThat(merged.keySet()).containsAll(BruteForce.paths(spread).keySet());
        int level = spread.level(moved);
        for (String basis : merged.keySet()) {
            for (String part : List.of(
                    basis.substring(0, level) + "I".repeat(5 - level),
                    "I".repeat(level) + basis.charAt(level) + "I".repeat(4 - level))) {
                assertThat(BruteForce.zeta(merged, Term.of(part, 1)))
                        .isCloseTo(BruteForce.zeta(BruteForce.paths(spread), Term.of(part, 1)), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void mirroringMirrorsEveryBasis(long seed) {
        assertDraws(
                Mirroring.of(start(seed)).orElseThrow(),
                BruteForce.paths(start(seed)).entrySet().stream()
                        .collect(Collectors.toMap(
                                path -> new StringBuilder(path.getKey())
                                        .reverse()
                                        .toString(),
                                Map.Entry::getValue)));
    }
}
