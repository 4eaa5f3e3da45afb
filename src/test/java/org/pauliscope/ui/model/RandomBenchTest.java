package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;

/** Seeded sequences of every action, some of them begun before the last has finished. */
class RandomBenchTest extends RandomActionsFixture {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theBenchAlwaysComesBackAndItsVariancesAreExact(long seed) throws IOException {
        begin(seed);
        for (int round = 0; round < 90; round++) {
            any(actions()).run();
            for (int steps = random.nextInt(3); steps > 0 && !(background.isEmpty() && foreground.isEmpty()); steps--) {
                step();
            }
            if (random.nextInt(4) > 0) {
                settle();
                assertExact();
                assertComesBack(random.nextInt(12));
            }
        }
    }

    private void assertComesBack(int way) throws IOException {
        Bench before = shown();
        if (way == 0) {
            workbench.saving.save();
            drain();
            start();
            workbench.opening.file(folder.resolve("saved.pauliscope"));
        } else if (way == 1 && workbench.saving.unsaved.get()) {
            crashAndRestore();
        } else if (way < 5 && workbench.editor.canUndo.get()) {
            workbench.editor.undo();
            settle();
            workbench.editor.redo();
            workbench.history.show(shown().selecting(before.activeId()).besides(before.besideId()));
        }
        settle();
        assertThat(shown().isSameAs(before))
                .as("way %d:%n%s%n%s", way, before, shown())
                .isTrue();
        assertThat(List.of(shown().activeId(), shown().besideId()))
                .containsExactly(before.activeId(), before.besideId());
    }

    private void assertExact() {
        for (Variant variant : shown().variants()) {
            Diagram diagram = workbench.variantScores.of(variant).version().diagram();
            Evaluation evaluation = workbench.variantScores.of(variant).evaluation();
            Hamiltonian hamiltonian = variant.reading().hamiltonian();
            Map<String, Double> paths = BruteForce.paths(diagram);
            assertThat(paths.keySet()).allMatch(basis -> basis.matches("[XYZ]{4}"));
            assertThat(paths.values().stream().mapToDouble(share -> share).sum())
                    .isCloseTo(1, within(1e-9));
            assertThat(evaluation.isBiased())
                    .isEqualTo(hamiltonian.terms().stream().anyMatch(term -> BruteForce.zeta(paths, term) == 0));
            if (!evaluation.isBiased()) {
                double expected = BruteForce.variance(
                        hamiltonian,
                        diagram,
                        vector(variant),
                        shown().scoringSetup().estimator());
                assertThat(evaluation.variance()).isCloseTo(expected, within(1e-7 * Math.max(1, evaluation.cost())));
            }
        }
    }

    private double[] vector(Variant variant) {
        StateChoice state = shown().scoringSetup().stateOn(variant.reading()).orElseThrow();
        Hamiltonian hamiltonian = variant.reading().hamiltonian();
        return switch (state.kind()) {
            case FILE -> BruteForce.vector(state.amplitudes());
            case GROUND -> BruteForce.ground(hamiltonian).vector();
            default -> BruteForce.basisState(((BasisState) States.prepare(hamiltonian, state, Progress.NONE)).bits());
        };
    }
}
