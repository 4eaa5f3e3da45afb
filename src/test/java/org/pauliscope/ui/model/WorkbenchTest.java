package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.format.Samples;
import org.pauliscope.method.Methods;
import org.pauliscope.model.Model;
import org.pauliscope.state.StateChoice;

class WorkbenchTest extends WorkbenchFixture {
    @Test
    void resultsThatArriveAfterAnotherFileOpensAreDropped() {
        bench.opening.open(Document.of(Model.ISING, 5, false), false);
        while (!background.isEmpty()) {
            background.remove().run();
        }
        bench.opening.open(Document.of(Model.XX_ZZ, 3, false), false);
        while (!foreground.isEmpty()) {
            foreground.remove().run();
        }
        assertThat(bench.editor.current.get()).isNull();
        assertThat(bench.analysis.evaluation.get()).isNull();
        assertThat(bench.comparison.variances.get()).isEmpty();
        drain();
        assertThat(bench.analysis.evaluation.get().zeta()).containsExactly(0.5, 0.5);
    }

    @Test
    void stoppedWorkCanBeResumed() {
        bench.comparison.chartTodays(true);
        bench.opening.open(Document.of(Model.XX_ZZ, 3, false), false);
        bench.jobs.stop();
        drain();
        assertThat(bench.jobs.resumable.get()).isTrue();
        assertThat(bench.editor.current.get()).isNull();
        bench.jobs.resume();
        drain();
        assertThat(bench.analysis.stale.get()).isFalse();
        assertThat(bench.comparison.variances.get()).hasSameSizeAs(Methods.all());
    }

    @Test
    void runningOutOfMemoryKeepsTheEdits() {
        bench.editor.setWeight(ROOT_Z, 0.5);
        bench.export(folder.resolve("huge.png"), progress -> {
            throw new OutOfMemoryError();
        });
        drain();
        assertThat(bench.notices.banner.get().text()).contains("Out of memory");
        assertThat(bench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(folder.resolve("huge.png")).doesNotExist();
    }

    @Test
    void aStateOutOfReachIsReplacedAndLabelled() {
        bench.opening.open(Document.of(Model.XX_ZZ, 60, false), false);
        drain();
        assertThat(bench.scoring.scorer.get().notes())
                .singleElement()
                .asString()
                .contains("60 qubits", "reference state");
        assertThat(bench.analysis.evaluation.get().variance()).isCloseTo(3, within(1e-12));
    }

    @Test
    void aWorkspaceBringsEverythingBack() {
        bench.opening.sample(Samples.byId("h2"));
        drain();
        bench.change(bench.study
                .settings()
                .with(Methods.byId("dd-opt10"))
                .with(StateChoice.parse("1010"))
                .with(Estimator.AVERAGED));
        drain();
        bench.editor.setWeight(ROOT_Z, 0.5);
        bench.playback.seek(7);
        bench.selection.camera.set(new Camera(1.5, 0.2, 0.7));
        bench.tab.set("edge");
        drain();
        double variance = bench.analysis.evaluation.get().variance();
        assertThat(bench.saving.save()).isTrue();
        drain();

        start();
        assertThat(bench.preferences.recent).containsExactly(folder.resolve("saved.pauliscope"));
        bench.opening.file(bench.preferences.recent.get(0));
        drain();
        assertThat(bench.analysis.evaluation.get().variance()).isEqualTo(variance);
        assertThat(bench.playback.step.get()).isEqualTo(7);
        assertThat(bench.selection.camera.get()).isEqualTo(new Camera(1.5, 0.2, 0.7));
        assertThat(bench.tab.get()).isEqualTo("edge");
        assertThat(bench.study.document().reading().integrals()).contains("&FCI");
        assertThat(bench.saving.unsaved.get()).isFalse();
        bench.editor.reset();
        assertThat(bench.editor.diagram().weight(ROOT_Z)).isGreaterThan(0.7);
    }

    @Test
    void aCrashLeavesEditsToRestore() throws IOException {
        bench.editor.setWeight(ROOT_Z, 0.5);
        drain();
        Path own = recoveryCopies().get(0);
        bench.opening.offerRecovery();
        assertThat(bench.notices.banner.get()).as("a living process's copy").isNull();
        crashAndRestore();
        drain();
        assertThat(bench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(bench.saving.unsaved.get()).isTrue();
        assertThat(recoveryCopies()).containsExactly(own);
        bench.saving.save();
        drain();
        assertThat(recoveryCopies()).isEmpty();
    }

    @Test
    void editsGoOnlyWithConsent() {
        bench.editor.setWeight(ROOT_Z, 0.5);
        answers.addAll(List.of(Answer.CANCEL, Answer.DISCARD));
        assertThat(bench.opening.open(Document.of(Model.XX_ZZ, 3, false), false))
                .isFalse();
        assertThat(bench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(bench.opening.open(Document.of(Model.XX_ZZ, 3, false), false))
                .isTrue();
        drain();
        assertThat(bench.editor.diagram().qubits()).isEqualTo(3);
    }

    @Test
    void leverageSaysWhichWayTheMinimumLies() {
        bench.selection.showLeverage.set(true);
        bench.selection.selectEdge(ROOT_Z);
        drain();
        double best = bench.sensitivity.curve.get().bestWeight();
        for (double offset : new double[] {-0.1, 0.1}) {
            bench.editor.setWeight(ROOT_Z, best + offset);
            drain();
            assertThat(Math.signum(bench.sensitivity.leverage.get().byEdge()[ROOT_Z]))
                    .isEqualTo(Math.signum(offset));
        }
    }

    @Test
    void theComparisonFillsAfterASearchThatWasStoppedBeforeItBegan() {
        bench.opening.sample(Samples.byId("lih"));
        while (bench.study.hamiltonian().qubits() != 12 || bench.study.built.get() == null) {
            step();
        }
        bench.search(Methods.SEARCH);
        while (bench.study.built.get() == null) {
            step();
        }
        bench.jobs.stop();
        drain();
        assertThat(bench.comparison.variances.get()).containsKeys(Methods.LBCS, Methods.LDF, Methods.DD);
    }
}
