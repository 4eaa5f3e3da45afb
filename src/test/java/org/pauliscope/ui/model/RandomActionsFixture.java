package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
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
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;

/** Every action on a bench, for tests that take them in seeded sequences. */
public abstract class RandomActionsFixture extends WorkbenchFixture {
    protected Random random = new Random(0);

    protected <T> T any(List<T> choices) {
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

    protected List<Runnable> actions() {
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

    protected void begin(long seed) throws IOException {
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
    }

    protected void settle() {
        drain();
        workbench.jobs.resume();
        drain();
        assertThat(Optional.ofNullable(workbench.notices.banner.get()).filter(Notices.Notice::error))
                .isEmpty();
    }
}
