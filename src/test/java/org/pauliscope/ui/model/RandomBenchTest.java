package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Optimiser;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;

/** Seeded sequences of every action, some of them begun before the last has finished. */
@Tag("slow")
class RandomBenchTest extends WorkbenchFixture {
    private Random random = new Random(0);

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private PauliString anyBasis() {
        return PauliString.of(4, k -> 1 + random.nextInt(3));
    }

    private void onDiagram(Consumer<Diagram> action) {
        if (workbench.editor.diagram() != null) {
            action.accept(workbench.editor.diagram());
        }
    }

    private int anyEdge(Diagram diagram) {
        return diagram.edges()[random.nextInt(diagram.edgeCount())];
    }

    private List<Runnable> actions() {
        Settings settings = workbench.study.settings();
        Variant variant = any(shown().variants());
        return List.of(
                () -> onDiagram(diagram ->
                        workbench.editor.setWeight(anyEdge(diagram), random.nextInt(6) == 0 ? 0 : random.nextDouble())),
                () -> workbench.reshaper.addBasis(anyBasis(), 0.05 + 0.9 * random.nextDouble()),
                () -> onDiagram(diagram -> workbench.reshaper.removeEdge(anyEdge(diagram))),
                () -> onDiagram(diagram -> workbench.reshaper.removePath(Walks.sample(diagram, random))),
                () -> onDiagram(diagram -> workbench.reshaper.split(diagram.target(anyEdge(diagram)))),
                () -> onDiagram(diagram -> {
                    int level = 1 + random.nextInt(3);
                    if (diagram.firstVertex(level + 1) - diagram.firstVertex(level) > 1) {
                        workbench.reshaper.propose(diagram.firstVertex(level), diagram.firstVertex(level + 1) - 1);
                        workbench.reshaper.accept();
                    }
                }),
                () -> Optional.ofNullable(workbench.analysis.evaluation.get())
                        .filter(Evaluation::isBiased)
                        .ifPresent(biased -> workbench.reshaper.cover(biased.uncovered()[0], biased.uncovered())),
                workbench.editor::reset,
                workbench.editor::undo,
                workbench.editor::redo,
                () -> workbench.editor.improve(
                        (start, listener, job) -> listener.passed(
                                99,
                                new Optimiser(workbench.study.hamiltonian())
                                        .run(start, Optimiser.Plan.PAPER, (pass, diagram) -> {}, job)),
                        null,
                        () -> {}),
                () -> {
                    if (random.nextInt(4) == 0) {
                        workbench.tune();
                    }
                },
                () -> {
                    if (random.nextInt(4) == 0) {
                        workbench.search(Methods.SEARCH);
                    }
                },
                () -> workbench.showMethod(any(Methods.all().stream()
                        .filter(method -> !method.traits().costly())
                        .toList())),
                () -> workbench.change(
                        settings.with(new ConstructionOptions(0.3 * random.nextDouble(), random.nextBoolean(), true))),
                () -> workbench.change(settings.with(any(List.of(Estimator.values())))),
                () -> workbench.change(settings.with(StateChoice.parse(any(List.of("ground", "reference", "0110"))))),
                () -> {
                    chosen.add(folder.resolve("state.txt"));
                    workbench.opening.chooseState();
                },
                () -> {
                    chosen.add(folder.resolve("bases.csv"));
                    workbench.opening.chooseBases();
                },
                () -> workbench.opening.encode(any(List.of(Encoding.values())), () -> {}),
                () -> workbench.opening.compareWith(any(List.of(Encoding.values()))),
                workbench.opening::flipOrder,
                workbench.variants::addChain,
                workbench.variants::toggleSideBySide,
                () -> workbench.variants.stateOrder(any(List.of(QubitOrder.LEFT, QubitOrder.RIGHT))),
                () -> workbench.variants.select(variant.id()),
                () -> workbench.variants.keep(variant),
                () -> workbench.variants.duplicate(variant),
                () -> workbench.variants.rename(variant, "\"<b>, " + random.nextInt(3)),
                () -> workbench.variants.remove(variant),
                workbench.jobs::stop);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theBenchAlwaysComesBackAndItsVariancesAreExact(long seed) throws IOException {
        random = new Random(seed);
        Files.writeString(
                folder.resolve("state.txt"),
                random.doubles(16)
                        .mapToObj(part -> "[" + part + ", " + (part * 7 % 1) + "]")
                        .toList()
                        .toString());
        Files.writeString(folder.resolve("bases.csv"), "basis,shots\nZZZZ,80\nXXXX,5\nXXYY,5\nYYXX,5\nYYYY,5\nXZXZ,1");
        workbench.opening.sample(Samples.byId("h2"));
        drain();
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

    private void settle() {
        drain();
        workbench.jobs.resume();
        drain();
        assertThat(Optional.ofNullable(workbench.notices.banner.get()).filter(Notices.Notice::error))
                .isEmpty();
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
