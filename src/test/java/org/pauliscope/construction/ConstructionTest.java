package org.pauliscope.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class ConstructionTest {
    static LongStream seeds() {
        return LongStream.range(0, 150);
    }

    private static Hamiltonian random(long seed) {
        return seed % 2 == 0 ? RandomHamiltonians.small(seed) : RandomHamiltonians.of(7, 30, seed);
    }

    private static Construction build(Hamiltonian hamiltonian, long seed) {
        return Construction.of(
                hamiltonian, new ConstructionOptions(seed % 5 * 0.05, seed % 4 == 1, true), Progress.NONE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void finalDiagramMeetsBothDefinitions(long seed) {
        Hamiltonian hamiltonian = random(seed);
        ConstructionOptions options = new ConstructionOptions(seed % 5 * 0.05, seed % 4 == 1, seed % 7 > 1);
        Diagram diagram = Construction.of(hamiltonian, options, Progress.NONE).after(Stage.FINAL);
        for (int vertex = 0; vertex < diagram.terminal(); vertex++) {
            double sum = 0;
            for (int edge : diagram.edgesFrom(vertex)) {
                assertThat(Diagram.letter(edge)).isNotEqualTo(Pauli.I);
                assertThat(diagram.isVirtual(edge)).isFalse();
                assertThat(diagram.weight(edge)).isPositive().isLessThanOrEqualTo(1);
                sum += diagram.weight(edge);
            }
            assertThat(sum).isCloseTo(1, within(1e-12));
        }
        assertThat(Arrays.stream(diagram.edges()).map(diagram::target).distinct())
                .hasSize(diagram.vertexCount() - 1);
        Map<String, Double> paths = BruteForce.paths(diagram);
        assertThat(paths.keySet()).allMatch(basis -> basis.length() == hamiltonian.qubits());
        assertThat(hamiltonian.terms()).allMatch(term -> BruteForce.zeta(paths, term) > 0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void replayingGivesEachStageInBothDirections(long seed) {
        Construction construction = build(random(seed), seed);
        Replay replay = new Replay(construction);
        int stages = Stage.values().length;
        for (int i = 0; i < 2 * stages; i++) {
            Stage stage = Stage.values()[i < stages ? i : 2 * stages - 1 - i];
            Diagram replayed = replay.after(construction.lastStep(stage));
            assertThat(replayed.hasShapeOf(construction.after(stage))).isTrue();
            assertThat(replayed.weights()).isEqualTo(construction.after(stage).weights());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void reducedListKeepsTheNormAndBecomesThePaths(long seed) {
        Hamiltonian hamiltonian = random(seed);
        Construction construction = build(hamiltonian, seed);
        List<Term> list = List.copyOf(
                construction.listAfter(construction.lastStep(Stage.REDUCED)).values());
        Map<String, Double> merged = BruteForce.paths(construction.after(Stage.MERGED));
        assertThat(merged).hasSameSizeAs(list);
        for (Term term : list) {
            assertThat(list)
                    .filteredOn(other -> other.string().isCompatibleWith(term.string()))
                    .hasSize(1);
            assertThat(merged.get(term.string().toString()))
                    .isCloseTo(term.coefficient() / hamiltonian.l1Norm(), within(1e-8));
        }
    }

    @Test
    void reproducesThePapersFiguresForHydrogen() {
        Construction construction = Construction.of(Examples.sample("h2-jw"), ConstructionOptions.PAPER, Progress.NONE);
        assertThat(construction.after(Stage.INITIAL).vertexCount()).isEqualTo(13);
        assertThat(construction.after(Stage.NORMALISED).weight(Diagram.edge(0, Pauli.Z)))
                .isCloseTo(0.904, within(1e-3));
        Diagram last = construction.after(Stage.FINAL);
        assertThat(last.weight(Diagram.edge(0, Pauli.X))).isCloseTo(0.091, within(1e-3));
        assertThat(last.weight(Diagram.edge(0, Pauli.Z))).isCloseTo(0.819, within(1e-3));
        assertThat(BruteForce.paths(last)).containsOnlyKeys("XXXX", "XXYY", "YYXX", "YYYY", "ZZZZ");
        assertThat(last.vertexCount()).isEqualTo(10);
    }

    @Test
    void mergesTwoVerticesAsInThePapersFigure() {
        List<Term> list = List.of(Term.of("IXX", 2), Term.of("YXZ", 1), Term.of("YYY", 1));
        Diagram diagram = Construction.ofGroups(
                        Hamiltonian.sumOf(3, list), list, ConstructionOptions.PAPER, Progress.NONE)
                .after(Stage.IDENTITIES_REMOVED);
        assertThat(BruteForce.paths(diagram)).isEqualTo(Map.of("YXX", 0.375, "YXZ", 0.375, "YYY", 0.25));
    }

    @Test
    void mergingByMassKeepsEachPathsProbability() {
        List<Term> list = List.of(Term.of("IXX", 3), Term.of("YYY", 1));
        Diagram diagram = Construction.ofGroups(
                        Hamiltonian.sumOf(3, list), list, new ConstructionOptions(0, true, true), Progress.NONE)
                .after(Stage.FINAL);
        assertThat(BruteForce.paths(diagram)).isEqualTo(Map.of("YXX", 0.75, "YYY", 0.25));
    }

    @Test
    void everyIdentityRuleFiresInTheSample() {
        assertThat(Construction.of(
                                Examples.sample("identity-rules"),
                                new ConstructionOptions(0.1, false, false),
                                Progress.NONE)
                        .steps())
                .extracting(Step::event)
                .hasAtLeastOneElementOfType(Event.IdentityJoined.class)
                .hasAtLeastOneElementOfType(Event.IdentitySplit.class)
                .hasAtLeastOneElementOfType(Event.IdentityMerged.class)
                .hasAtLeastOneElementOfType(Event.VirtualsDropped.class);
    }
}
