package org.pauliscope.ui.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.diagram.LevelBars;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.NamedFigures;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Notices;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.WorkbenchFixture;

/** Seeded actions, most of them in the middle of background work. Afterwards each figure is what its words promise. */
@Tag("slow")
class RandomConditionsTest extends WorkbenchFixture {
    private static final List<String> METHODS =
            List.of("dd", "ldf", "lbcs", "search", "search-ref", "ics", "split", "split");

    private Random random = new Random(0);

    @Override
    public Optional<IntegralOptions> integralOptions(Reading open, IntegralOptions current) {
        return Optional.of(NamedFigures.anyActiveSpace(random));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void openState() {
        try {
            String amplitudes = random.doubles(
                            1L << workbench.study.hamiltonian().qubits(), -1, 1)
                    .boxed()
                    .toList()
                    .toString();
            chosen.clear();
            chosen.add(Files.writeString(folder.resolve("state" + random.nextInt(1000) + ".txt"), amplitudes));
            workbench.opening.chooseState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DeviceSetup anyDevice() {
        DeviceSetup even = DeviceSetup.of(Device.of(0.01 * random.nextInt(3), 0.1 * random.nextInt(2)));
        NavigableMap<Integer, Misreading> byQubit = new TreeMap<>();
        IntStream.range(0, 6).forEach(qubit -> byQubit.put(qubit, Misreading.even(0.05 * random.nextDouble())));
        return random.nextInt(3) == 0 ? even.with(new Calibration("device", byQubit, List.of())) : even;
    }

    /** Work goes on between the steps of the drag. */
    private void dragTheDevice() {
        for (int move = 0; move < 3; move++) {
            workbench.variants.slideTo(anyDevice());
            work(5);
        }
        workbench.variants.runOn(shown().scoringSetup().device());
    }

    private void work(int mostSteps) {
        for (int steps = random.nextInt(mostSteps);
                steps > 0 && !(background.isEmpty() && foreground.isEmpty());
                steps--) {
            step();
        }
    }

    private List<Runnable> actions() {
        Settings settings = workbench.study.settings();
        Runnable tab = () -> workbench.variants.select(any(shown().variants()).id());
        Runnable estimator = () -> workbench.change(
                settings.with(Estimator.values()[1 - settings.estimator().ordinal()]));
        Runnable method = () -> workbench.showMethod(Methods.byId(any(METHODS)));
        return List.of(
                tab,
                tab,
                estimator,
                estimator,
                method,
                method,
                () -> workbench.change(
                        settings.with(StateChoice.parse(any(List.of("ground", "guess", "reference", "mixed"))))),
                () -> workbench.change(settings.with(StateChoice.parse(
                        "10".repeat(workbench.study.hamiltonian().qubits() / 2)))),
                this::openState,
                () -> workbench.variants.runOn(anyDevice()),
                this::dragTheDevice,
                this::dragTheDevice,
                () -> workbench.change(settings.guessing(settings.state().amplitudes())),
                () -> workbench.opening.encode(any(List.of(Encoding.values())), () -> {}),
                () -> workbench.opening.compareWith(any(List.of(Encoding.values()))),
                workbench.opening::chooseIntegralOptions,
                workbench::tune,
                () -> Optional.ofNullable(workbench.editor.diagram())
                        .ifPresent(diagram ->
                                workbench.editor.setWeight(diagram.edges()[0], 0.1 + 0.8 * random.nextDouble())),
                () -> workbench
                        .planning
                        .offer()
                        .ifPresent(offer -> offer.action().run()),
                () -> workbench.variants.keep(shown().active()),
                () -> workbench.variants.remove(any(shown().variants())),
                () -> workbench.tab.set(any(List.of("compare", "history"))),
                workbench.variants::toggleSideBySide,
                workbench.editor::reset,
                workbench.editor::undo,
                workbench.editor::redo,
                workbench.jobs::stop);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void everyFigureIsForTheConditionsNamedBesideIt(long seed) {
        random = new Random(seed);
        Reading small = Samples.byId("lih")
                .read(new ReadOptions(Encoding.JW, null, false, NamedFigures.anyActiveSpace(random)));
        workbench.opening.open(new Document("LiH", small), false);
        Rivals rivals = new Rivals(workbench.study, workbench.scoring, workbench.comparison, workbench.jobs);
        Explainer explainer = Explainer.of(workbench);
        for (int round = 1; round <= 60; round++) {
            any(actions()).run();
            work(14);
            if (round % 5 == 0) {
                drain();
                workbench.jobs.resume();
                drain();
                explainer.open(Explainer.Quantity.VARIANCE);
                drain();
                assertThat(Optional.ofNullable(workbench.notices.banner.get()).filter(Notices.Notice::error))
                        .isEmpty();
                assertTrueLabels(rivals, explainer);
            }
        }
    }

    private void assertTrueLabels(Rivals rivals, Explainer explainer) {
        NamedFigures fresh = new NamedFigures(shown());
        ComparisonRows rows = new ComparisonRows(
                workbench.variants,
                workbench.variantScores,
                workbench.study,
                workbench.scoring,
                workbench.comparison,
                workbench.planning);
        fresh.assertHolds(
                Charts.comparison(rows.rows(), rows.conditions()),
                variant -> workbench.variantScores.of(variant).name());
        for (Variant variant : shown().variants()) {
            VariantScores.Shown half = workbench.variantScores.of(variant);
            double expected = fresh.ofVariant(variant, half.name(), fresh.named(half.heading(), variant));
            NamedFigures.assertEqual(half.heading(), half.evaluation().variance(), expected);
            assertThat(half.name()).doesNotContain("searching", "tuning");
            assertThat(variant.isDisposable() && half.name().contains("(for "))
                    .as("an untouched variant is planned again")
                    .isFalse();
        }
        Evaluation own = workbench.analysis.evaluation.get();
        assertThat(workbench.planning.offer().isPresent())
                .isEqualTo(workbench.variantScores.of(shown().active()).name().matches(".*(partly|stopped|\\(for ).*"));
        NamedFigures.assertEqual("the formula", explainer.formula.get().total(), own.variance());
        List<Analysis.Point> history = workbench.analysis.history.get();
        NamedFigures.assertEqual("History", history.get(history.size() - 1).variance(), own.variance());
        Scheme drawn = workbench.study.currentScheme().ungrouped();
        assertThat(Optional.ofNullable(workbench.display.misreading.get()).map(bars -> Arrays.toString(bars.shares())))
                .isEqualTo(LevelBars.of(
                                drawn,
                                own.conditions().on(workbench.study.hamiltonian(), Progress.NONE),
                                own,
                                Progress.NONE)
                        .map(bars -> Arrays.toString(bars.shares())));
        assertThat(workbench.comparison.stale.get()
                        || workbench.variantScores.stale.get()
                        || workbench.analysis.stale.get())
                .isFalse();
        assertThat(rivals.plain.get())
                .hasSize(10)
                .allSatisfy(rival -> NamedFigures.assertEqual(
                        rival.toString(),
                        rival.variance(),
                        fresh.ofMethod(
                                rival.method(),
                                new Conditions(
                                        own.conditions().state(),
                                        rival.estimator(),
                                        own.conditions().device()))));
    }
}
