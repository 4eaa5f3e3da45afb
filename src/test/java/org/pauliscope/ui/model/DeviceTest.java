package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.scoring.MethodVariance;
import org.pauliscope.sweep.Crossing;
import org.pauliscope.sweep.Sweep;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

class DeviceTest extends WorkbenchFixture {
    private static DeviceSetup rate(double rate) {
        return DeviceSetup.PERFECT.withRate(rate);
    }

    @Test
    void aDragKeepsItsFiguresOnShowAndIsOneStepToUndo() {
        double perfect = workbench.analysis.evaluation.get().variance();
        for (double rate : new double[] {0.01, 0.02, 0.03}) {
            workbench.variants.slideTo(rate(rate));
            assertThat(workbench.analysis.evaluation.get()).isNotNull();
            assertThat(workbench.analysis.stale.get()).isTrue();
            assertThat(workbench.comparison.variances.get()).containsKey(Methods.LDF);
            assertThat(workbench.comparison.stale.get()).isTrue();
            drain();
            assertThat(workbench.analysis.evaluation.get().conditions().device())
                    .isEqualTo(Device.of(rate, 0));
        }
        workbench.variants.runOn(rate(0.03));
        workbench.editor.undo();
        drain();
        assertThat(workbench.analysis.evaluation.get().variance()).isEqualTo(perfect);
        assertThat(workbench.editor.canUndo.get()).isFalse();
        assertThat(workbench.display.misreading.get()).isNull();
    }

    @Test
    void anUntouchedPlanFollowsTheDeviceAndAKeptOneOffersTo() {
        workbench.showMethod(Methods.SPLIT);
        drain();
        workbench.variants.runOn(rate(0.02));
        drain();
        assertThat(shown().active().settings().device()).isEqualTo(Device.of(0.02, 0));
        workbench.variants.keep(shown().active());
        workbench.variants.runOn(DeviceSetup.PERFECT);
        drain();
        assertThat(names()).containsExactly("Split (for readout 2\u00a0%)");
        workbench.planning.offer().orElseThrow().action().run();
        drain();
        assertThat(names()).containsExactly("Split (for readout 2\u00a0%)", "Split");
    }

    @Test
    void theDeviceStaysForAnotherHamiltonianButALayoutThatDoesNotFitGoes() throws IOException {
        workbench.opening.calibration(
                Files.writeString(folder.resolve("d.csv"), "qubit,readout error\n0,0.01\n1,0.02\n2,0.03\n3,0.04"),
                fault -> assertThat(fault).isEmpty());
        drain();
        workbench.variants.runOn(shown().scoringSetup().device().withLayout(List.of(3, 2, 1, 0)));
        answers.add(Answer.DISCARD);
        workbench.opening.text("1 X0 X1 + 1 Z0", failure -> {});
        drain();
        assertThat(shown().scoringSetup().device().layout()).isEmpty();
        assertThat(workbench.scoring.variance().device().at(1)).isEqualTo(Misreading.even(0.02));
        assertThat(workbench.saving.unsaved.get()).isFalse();
    }

    @Test
    void aSweepFindsWhereTwoMethodsAreLevel() {
        Reading reading = Samples.byId("lih").read(ReadOptions.DEFAULT);
        List<Method> methods = List.of(Methods.DD, Methods.byId("si"));
        Sweep sweep = Sweep.ofReadout("LiH", reading, 0, 5, Settings.DEFAULT, methods);
        List<Sweep.Result> results = new ArrayList<>();
        sweep.run(results::add, Progress.NONE);
        assertThat(Crossing.along(sweep, results)).singleElement().satisfies(crossing -> {
            assertThat(crossing.loser()).isEqualTo(Methods.DD);
            Variance there = Settings.DEFAULT
                    .with(Device.of(crossing.x() / 100, 0))
                    .conditions()
                    .on(reading.hamiltonian(), Progress.NONE);
            assertThat(methods)
                    .allSatisfy(method -> assertThat(MethodVariance.of(
                                    Examples.problem(reading.hamiltonian()), method, there, Progress.NONE))
                            .isCloseTo(crossing.variance(), withinPercentage(0.1)));
        });
    }
}
