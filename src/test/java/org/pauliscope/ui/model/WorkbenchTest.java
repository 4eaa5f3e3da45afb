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
        workbench.opening.open(Document.of(Model.ISING, 5, false), false);
        while (!background.isEmpty()) {
            background.remove().run();
        }
        workbench.opening.open(Document.of(Model.XX_ZZ, 3, false), false);
        while (!foreground.isEmpty()) {
            foreground.remove().run();
        }
        assertThat(workbench.editor.current.get()).isNull();
        assertThat(workbench.analysis.evaluation.get()).isNull();
        assertThat(workbench.comparison.variances.get()).isEmpty();
        drain();
        assertThat(workbench.analysis.evaluation.get().zeta()).containsExactly(0.5, 0.5);
    }

    @Test
    void stoppedWorkCanBeResumed() {
        workbench.comparison.chartTodays(true);
        workbench.opening.open(Document.of(Model.XX_ZZ, 3, false), false);
        workbench.jobs.stop();
        drain();
        assertThat(workbench.jobs.resumable.get()).isTrue();
        assertThat(workbench.editor.current.get()).isNull();
        workbench.jobs.resume();
        drain();
        assertThat(workbench.analysis.stale.get()).isFalse();
        assertThat(workbench.comparison.variances.get()).hasSameSizeAs(Methods.all());
    }

    @Test
    void runningOutOfMemoryKeepsTheEdits() {
        workbench.editor.setWeight(ROOT_Z, 0.5);
        workbench.export(folder.resolve("huge.png"), progress -> {
            throw new OutOfMemoryError();
        });
        drain();
        assertThat(workbench.notices.banner.get().text())
                .contains("Out of memory")
                .doesNotContain("simpler");
        assertThat(workbench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(folder.resolve("huge.png")).doesNotExist();
    }

    @Test
    void aStateOutOfReachIsReplacedAndLabelled() {
        workbench.opening.open(Document.of(Model.XX_ZZ, 60, false), false);
        drain();
        assertThat(workbench.scoring.scorer.get().notes())
                .singleElement()
                .asString()
                .contains("60 qubits", "reference state");
        assertThat(workbench.analysis.evaluation.get().variance()).isCloseTo(3, within(1e-12));
    }

    @Test
    void aWorkspaceBringsEverythingBack() {
        workbench.opening.sample(Samples.byId("h2"));
        drain();
        workbench.change(workbench
                .study
                .settings()
                .with(Methods.byId("dd-opt10"))
                .with(StateChoice.parse("1010"))
                .with(Estimator.AVERAGED));
        drain();
        workbench.editor.setWeight(ROOT_Z, 0.5);
        workbench.playback.seek(7);
        workbench.selection.camera.set(new Camera(1.5, 0.2, 0.7));
        workbench.tab.set("edge");
        drain();
        double variance = workbench.analysis.evaluation.get().variance();
        assertThat(workbench.saving.save()).isTrue();
        drain();

        start();
        assertThat(workbench.preferences.recent).containsExactly(folder.resolve("saved.pauliscope"));
        workbench.opening.file(workbench.preferences.recent.get(0));
        drain();
        assertThat(workbench.analysis.evaluation.get().variance()).isEqualTo(variance);
        assertThat(workbench.playback.step.get()).isEqualTo(7);
        assertThat(workbench.selection.camera.get()).isEqualTo(new Camera(1.5, 0.2, 0.7));
        assertThat(workbench.tab.get()).isEqualTo("edge");
        assertThat(workbench.study.document().reading().integrals()).contains("&FCI");
        assertThat(workbench.saving.unsaved.get()).isFalse();
        workbench.editor.reset();
        assertThat(workbench.editor.diagram().weight(ROOT_Z)).isGreaterThan(0.7);
    }

    @Test
    void aCrashLeavesEditsToRestore() throws IOException {
        workbench.editor.setWeight(ROOT_Z, 0.5);
        drain();
        Path own = recoveryCopies().get(0);
        workbench.opening.offerRecovery();
        assertThat(workbench.notices.banner.get()).as("a living process's copy").isNull();
        crashAndRestore();
        drain();
        assertThat(workbench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(workbench.saving.unsaved.get()).isTrue();
        assertThat(recoveryCopies()).containsExactly(own);
        workbench.saving.save();
        drain();
        assertThat(recoveryCopies()).isEmpty();
    }

    @Test
    void editsGoOnlyWithConsent() {
        workbench.editor.setWeight(ROOT_Z, 0.5);
        answers.addAll(List.of(Answer.CANCEL, Answer.DISCARD));
        assertThat(workbench.opening.open(Document.of(Model.XX_ZZ, 3, false), false))
                .isFalse();
        assertThat(workbench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.5);
        assertThat(workbench.opening.open(Document.of(Model.XX_ZZ, 3, false), false))
                .isTrue();
        drain();
        assertThat(workbench.editor.diagram().qubits()).isEqualTo(3);
    }

    @Test
    void leverageSaysWhichWayTheMinimumLies() {
        workbench.selection.showLeverage.set(true);
        workbench.selection.selectEdge(ROOT_Z);
        drain();
        double best = workbench.sensitivity.curve.get().bestWeight();
        for (double offset : new double[] {-0.1, 0.1}) {
            workbench.editor.setWeight(ROOT_Z, best + offset);
            drain();
            assertThat(Math.signum(workbench.sensitivity.leverage.get().byEdge()[ROOT_Z]))
                    .isEqualTo(Math.signum(offset));
        }
    }

    @Test
    void theComparisonFillsAfterASearchThatWasStoppedBeforeItBegan() {
        workbench.opening.sample(Samples.byId("lih"));
        while (workbench.study.hamiltonian().qubits() != 12 || workbench.study.built.get() == null) {
            step();
        }
        workbench.search(Methods.SEARCH);
        while (workbench.study.built.get() == null) {
            step();
        }
        workbench.jobs.stop();
        drain();
        assertThat(workbench.comparison.variances.get()).containsKeys(Methods.LBCS, Methods.LDF, Methods.DD);
    }
}
