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
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.ui.charts.Sweeping;
import org.pauliscope.ui.experiment.Scheduler;

/** No answer is queued in these tests, so any question about unsaved work fails them. */
class BenchTest extends WorkbenchFixture {
    private void reopen() {
        start();
        bench.opening.file(folder.resolve("saved.pauliscope"));
        drain();
    }

    private double variance() {
        return bench.analysis.evaluation.get().variance();
    }

    @Test
    void anEditSurvivesAnotherMethodAndASave() {
        bench.editor.setWeight(ROOT_Z, 0.5);
        bench.showMethod(Methods.LBCS);
        drain();
        bench.showMethod(Methods.LDF);
        drain();
        bench.saving.save();
        reopen();
        assertThat(names()).containsExactly("DD, edited", "LDF");
        assertThat(shown().variants().get(0).diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(bench.saving.unsaved.get()).isFalse();
    }

    @Test
    void recoveredWorkSurvivesAChangeOfMethodWhileItIsBuilt() throws IOException {
        bench.editor.setWeight(ROOT_Z, 0.5);
        drain();
        crashAndRestore();
        while (!bench.saving.unsaved.get()) {
            step();
        }
        assertThat(bench.editor.diagram()).as("still being built").isNull();
        bench.showMethod(Methods.LBCS);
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
        bench.opening.sample(Samples.byId("lih"));
        drain();
        bench.search(Methods.SEARCH);
        while (bench.editor.diagram() == null) {
            step();
        }
        bench.jobs.stop();
        drain();
        double stopped = variance();
        bench.saving.save();
        reopen();
        assertThat(names()).containsExactly("Search, stopped");
        assertThat(variance()).isEqualTo(stopped);
        assertThat(new Scheduler(bench, new SimpleBooleanProperty()).caution()).contains("stopped");
        bench.search(Methods.SEARCH);
        drain();
        assertThat(names()).containsExactly("Search");
        assertThat(variance()).isLessThan(stopped);
    }

    @Test
    void oneHistoryCoversEveryKindOfAction() {
        bench.opening.sample(Samples.byId("h2"));
        drain();
        List<Double> variances = new ArrayList<>();
        for (Runnable action : List.<Runnable>of(
                () -> bench.opening.encode(Encoding.BK, () -> {}),
                () -> bench.editor.setWeight(ROOT_Z, 0.5),
                bench::tune,
                () -> bench.search(Methods.SEARCH),
                () -> bench.showMethod(Methods.LBCS))) {
            variances.add(0, variance());
            action.run();
            drain();
        }
        assertThat(variances).doesNotHaveDuplicates();
        for (double earlier : variances) {
            bench.editor.undo();
            drain();
            assertThat(variance()).isEqualTo(earlier);
        }
        assertThat(bench.editor.canUndo.get()).isFalse();
    }

    @Test
    void aRiseInVarianceIsRemarkedOnAndTuningNeverGivesOne() {
        for (Runnable proxy :
                List.<Runnable>of(() -> bench.optimise(Optimiser.Plan.PAPER), () -> bench.search(Methods.SEARCH))) {
            proxy.run();
            drain();
            assertThat(bench.analysis.remark.get()).contains("cut the cost", "0.358");
            bench.editor.undo();
            drain();
            assertThat(bench.analysis.remark.get()).isEmpty();
        }
        bench.tune();
        drain();
        assertThat(bench.analysis.history.get())
                .extracting(Analysis.Point::variance)
                .hasSizeGreaterThan(1)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(names()).containsExactly("DD, tuned");
        assertThat(shown().active().knowledge(StateChoice.GROUND)).isEqualTo("the state");
        assertThat(shown().active().knowledge(StateChoice.MIXED)).isEqualTo("other state");
    }

    @Test
    void theTermsExplainTheWholeDifferenceBetweenTwoEncodings() {
        bench.opening.sample(Samples.byId("h2-631g"));
        drain();
        double jordanWigner = variance();
        bench.opening.compareWith(Encoding.BK);
        drain();
        assertThat(names()).containsExactly("DD, Jordan-Wigner", "DD, Bravyi-Kitaev");
        assertThat(bench.sideBySide.differences().stream()
                        .mapToDouble(SideBySide.Difference::gap)
                        .sum())
                .isCloseTo(variance() - jordanWigner, within(1e-10));
        PairTable other = Examples.variance(
                        shown().beside().orElseThrow().reading().hamiltonian(), StateChoice.GROUND, Estimator.WEIGHTED)
                .table();
        List<PauliString> strings = bench.study.hamiltonian().strings();
        for (int t = 0; t < strings.size(); t++) {
            int partner = other.hamiltonian()
                    .strings()
                    .indexOf(bench.sideBySide
                            .lensFor(Lens.covering(strings.get(t)))
                            .term());
            assertThat(Math.abs(other.mean(partner)))
                    .as("the same observable")
                    .isCloseTo(Math.abs(bench.scoring.variance().table().mean(t)), within(1e-8));
        }
    }

    @Test
    void aVersion1WorkspaceOpensAsOneEditedVariantWithNothingToSave() {
        bench.opening.file(Path.of("src/test/resources/workspaces/version-1.pauliscope"));
        drain();
        assertThat(names()).containsExactly("Search+ref, size 50, edited");
        assertThat(BruteForce.paths(bench.editor.diagram())).isEqualTo(Map.of("XZ", 0.25, "ZZ", 0.75));
        assertThat(bench.study.settings().state().bits()).isEqualTo("10");
        assertThat(bench.saving.unsaved.get()).isFalse();
        bench.editor.reset();
        assertThat(BruteForce.paths(bench.editor.diagram())).isEqualTo(Map.of("XZ", 0.125, "ZZ", 0.875));
    }

    @Test
    void aSweepFillsInAndOpensItsPoints() {
        Sweeping.of(bench)
                .start(Sweep.ofSize(
                        new Sweep.Chain(Model.XX_ZZ, 2, false, List.of(1.0, 1.0)),
                        2,
                        6,
                        Settings.DEFAULT.with(StateChoice.MIXED),
                        List.of(Methods.DD, Methods.LBCS)));
        drain();
        Sweeping.Run run = Sweeping.of(bench).run.get();
        assertThat(run.sweep().chart(run.results()).series().get(1).y())
                .containsExactly(new double[] {8, 16, 32, 64, 128}, within(1e-6));
        Sweeping.of(bench).open(1, 3);
        drain();
        assertThat(variance()).isCloseTo(64, within(1e-6));
    }

    @Test
    void theStretchedSeriesHasItsFullCiEnergies() {
        assertThat(Sweep.ofStretchedHydrogen(Encoding.JW, Settings.DEFAULT, List.of()).stops().stream()
                        .mapToDouble(stop -> Examples.variance(
                                        stop.reading().get().hamiltonian(), StateChoice.GROUND, Estimator.WEIGHTED)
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
        bench.opening.file(Path.of("src/test/resources/workspaces/version-2.pauliscope"));
        drain();
        assertThat(names()).containsExactly("Mine", "DD, Bravyi-Kitaev, tuned");
        assertThat(shown().beside().orElseThrow().diagram().weight(ROOT_Z)).isEqualTo(0.75);
        assertThat(bench.study.settings().state().description()).isEqualTo("state in ansatz.json");
        assertThat(variance()).isCloseTo(0.362549, within(1e-6));
        assertThat(bench.saving.unsaved.get()).isFalse();
    }

    @Test
    void theUsersOwnGuessIsKeptSavedAndCarriedToAnotherEncoding() throws IOException {
        bench.opening.sample(Samples.byId("h2"));
        drain();
        chosen.add(Files.writeString(folder.resolve("ansatz.json"), "{\"1010\": 0.6, \"0101\": -0.8}"));
        bench.opening.chooseState();
        drain();
        bench.change(bench.study.settings().with(Methods.byId("ics")).with(Estimator.AVERAGED));
        drain();
        double usual = variance();
        bench.change(
                bench.study.settings().guessing(bench.study.settings().state().amplitudes()));
        drain();
        double informed = variance();
        assertThat(informed).isLessThan(usual);
        bench.saving.save();
        reopen();
        assertThat(names()).containsExactly("ICS, own guess");
        assertThat(variance()).isEqualTo(informed);
        bench.opening.encode(Encoding.BK, () -> {});
        drain();
        assertThat(bench.study.settings().guess())
                .isEqualTo(bench.study.settings().state().amplitudes());
    }
}
