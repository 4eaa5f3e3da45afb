package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Optimiser;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.sweep.Sweep;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.ui.charts.Sweeping;
import org.pauliscope.ui.experiment.Scheduler;

/** No answer is queued in these tests, so any question about unsaved work fails them. */
class BenchTest extends WorkbenchFixture {
    private void reopen() {
        start();
        workbench.opening.file(folder.resolve("saved.pauliscope"));
        drain();
    }

    private double variance() {
        return workbench.analysis.evaluation.get().variance();
    }

    @Test
    void anEditSurvivesAnotherMethodAndASave() {
        workbench.editor.setWeight(ROOT_Z, 0.5);
        workbench.showMethod(Methods.LBCS);
        drain();
        workbench.showMethod(Methods.LDF);
        drain();
        workbench.saving.save();
        reopen();
        assertThat(names()).containsExactly("DD, edited", "LDF");
        assertThat(shown().variants().get(0).diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(workbench.saving.unsaved.get()).isFalse();
    }

    @Test
    void recoveredWorkSurvivesAChangeOfMethodWhileItIsBuilt() throws IOException {
        workbench.editor.setWeight(ROOT_Z, 0.5);
        drain();
        crashAndRestore();
        while (!workbench.saving.unsaved.get()) {
            step();
        }
        assertThat(workbench.editor.diagram()).as("still being built").isNull();
        workbench.showMethod(Methods.LBCS);
        drain();
        assertThat(BenchFile.read(recoveryCopies().get(0))
                        .bench()
                        .variants()
                        .get(0)
                        .diagram()
                        .weight(ROOT_Z))
                .isEqualTo(0.5);
    }

    @Test
    void aStoppedSearchStaysLabelledUntilItIsFinished() {
        workbench.opening.sample(Samples.byId("lih"));
        drain();
        workbench.search(Methods.SEARCH);
        while (workbench.editor.diagram() == null) {
            step();
        }
        workbench.jobs.stop();
        drain();
        double stopped = variance();
        workbench.saving.save();
        reopen();
        assertThat(names()).containsExactly("Search, stopped");
        assertThat(variance()).isEqualTo(stopped);
        assertThat(new Scheduler(workbench, new SimpleBooleanProperty()).caution())
                .contains("stopped");
        workbench.search(Methods.SEARCH);
        drain();
        assertThat(names()).containsExactly("Search");
        assertThat(variance()).isLessThan(stopped);
    }

    @Test
    void oneHistoryCoversEveryKindOfAction() {
        workbench.opening.sample(Samples.byId("h2"));
        drain();
        List<Double> variances = new ArrayList<>();
        for (Runnable action : List.<Runnable>of(
                () -> workbench.opening.encode(Encoding.BK, () -> {}),
                () -> workbench.editor.setWeight(ROOT_Z, 0.5),
                workbench::tune,
                () -> workbench.search(Methods.SEARCH),
                () -> workbench.showMethod(Methods.LBCS))) {
            variances.add(0, variance());
            action.run();
            drain();
        }
        assertThat(variances).doesNotHaveDuplicates();
        for (double earlier : variances) {
            workbench.editor.undo();
            drain();
            assertThat(variance()).isEqualTo(earlier);
        }
        assertThat(workbench.editor.canUndo.get()).isFalse();
    }

    @Test
    void aRiseInVarianceIsRemarkedOnAndTuningNeverGivesOne() {
        for (Runnable proxy : List.<Runnable>of(
                () -> workbench.optimise(Optimiser.Plan.PAPER), () -> workbench.search(Methods.SEARCH))) {
            proxy.run();
            drain();
            assertThat(workbench.analysis.remark.get()).contains("cut the cost", "0.358");
            workbench.editor.undo();
            drain();
            assertThat(workbench.analysis.remark.get()).isEmpty();
        }
        workbench.tune();
        drain();
        assertThat(workbench.analysis.history.get())
                .extracting(Analysis.Point::variance)
                .hasSizeGreaterThan(1)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(names()).containsExactly("DD, tuned");
        assertThat(shown().active().knowledge(StateChoice.GROUND)).isEqualTo("the state");
        assertThat(shown().active().knowledge(StateChoice.MIXED)).isEqualTo("other state");
    }

    @Test
    void theTermsExplainTheWholeDifferenceBetweenTwoEncodings() {
        workbench.opening.sample(Samples.byId("h2-631g"));
        drain();
        double jordanWigner = variance();
        workbench.opening.compareWith(Encoding.BK);
        drain();
        assertThat(names()).containsExactly("DD, Jordan-Wigner", "DD, Bravyi-Kitaev");
        assertThat(workbench.sideBySide.differences().stream()
                        .mapToDouble(SideBySide.Difference::gap)
                        .sum())
                .isCloseTo(variance() - jordanWigner, within(1e-10));
        PairTable other = Examples.variance(
                        shown().beside().orElseThrow().reading().hamiltonian(), StateChoice.GROUND, Estimator.WEIGHTED)
                .table();
        List<PauliString> strings = workbench.study.hamiltonian().strings();
        for (int t = 0; t < strings.size(); t++) {
            int partner = other.hamiltonian()
                    .strings()
                    .indexOf(workbench
                            .sideBySide
                            .lensFor(Lens.covering(strings.get(t)))
                            .term());
            assertThat(Math.abs(other.mean(partner)))
                    .as("the same observable")
                    .isCloseTo(Math.abs(workbench.scoring.variance().table().mean(t)), within(1e-8));
        }
    }

    @Test
    void aVersion1WorkspaceOpensAsOneEditedVariantWithNothingToSave() {
        workbench.opening.file(Path.of("src/test/resources/workspaces/version-1.pauliscope"));
        drain();
        assertThat(names()).containsExactly("Search+ref, size 50, edited");
        assertThat(BruteForce.paths(workbench.editor.diagram())).isEqualTo(Map.of("XZ", 0.25, "ZZ", 0.75));
        assertThat(workbench.study.settings().state().bits()).isEqualTo("10");
        assertThat(workbench.saving.unsaved.get()).isFalse();
        workbench.editor.reset();
        assertThat(BruteForce.paths(workbench.editor.diagram())).isEqualTo(Map.of("XZ", 0.125, "ZZ", 0.875));
    }

    @Test
    void aSweepFillsInAndOpensItsPoints() {
        Sweeping.of(workbench)
                .start(Sweep.ofSize(
                        new Sweep.Chain(Model.XX_ZZ, 2, false, List.of(1.0, 1.0)),
                        2,
                        6,
                        Settings.DEFAULT.with(StateChoice.MIXED),
                        List.of(Methods.DD, Methods.LBCS)));
        drain();
        Sweeping.Run run = Sweeping.of(workbench).run.get();
        assertThat(run.sweep().chart(run.results()).series().get(1).y())
                .containsExactly(new double[] {8, 16, 32, 64, 128}, within(1e-6));
        Sweeping.of(workbench).open(1, 3);
        drain();
        assertThat(variance()).isCloseTo(64, within(1e-6));
    }

    @Test
    void theStretchedSeriesHasItsFullCiEnergies() {
        assertThat(Sweep.ofStretchedHydrogen(Encoding.JW, Settings.DEFAULT, List.of()).stops().stream()
                        .mapToDouble(stop -> Examples.variance(
                                        stop.reading().apply(Progress.NONE).hamiltonian(),
                                        StateChoice.GROUND,
                                        Estimator.WEIGHTED)
                                .table()
                                .energy())
                        .toArray())
                .containsExactly(
                        new double[] {
                            -1.0551597947,
                            -1.1371170673,
                            -1.1011503301,
                            -1.0457831444,
                            -0.9981493534,
                            -0.9486411121,
                            -0.9360549199,
                            -0.9336318445
                        },
                        within(1e-7));
    }

    @Test
    void aVersion2WorkspaceOpensWhole() {
        workbench.opening.file(Path.of("src/test/resources/workspaces/version-2.pauliscope"));
        drain();
        assertThat(names()).containsExactly("Mine", "DD, Bravyi-Kitaev, tuned");
        assertThat(shown().beside().orElseThrow().diagram().weight(ROOT_Z)).isEqualTo(0.75);
        assertThat(workbench.study.settings().state().description()).isEqualTo("state in ansatz.json");
        assertThat(variance()).isCloseTo(0.362549, within(1e-6));
        assertThat(workbench.saving.unsaved.get()).isFalse();
    }

    @Test
    void theUsersOwnGuessIsKeptSavedAndCarriedToAnotherEncoding() throws IOException {
        workbench.opening.sample(Samples.byId("h2"));
        drain();
        chosen.add(Files.writeString(folder.resolve("ansatz.json"), "{\"1010\": 0.6, \"0101\": -0.8}"));
        workbench.opening.chooseState();
        drain();
        workbench.change(workbench.study.settings().with(Methods.byId("ics")).with(Estimator.AVERAGED));
        drain();
        double usual = variance();
        workbench.change(workbench
                .study
                .settings()
                .guessing(workbench.study.settings().state().amplitudes()));
        drain();
        double informed = variance();
        assertThat(informed).isLessThan(usual);
        workbench.saving.save();
        reopen();
        assertThat(names()).containsExactly("ICS, own guess");
        assertThat(variance()).isEqualTo(informed);
        workbench.opening.encode(Encoding.BK, () -> {});
        drain();
        assertThat(workbench.study.settings().guess())
                .isEqualTo(workbench.study.settings().state().amplitudes());
    }
}
