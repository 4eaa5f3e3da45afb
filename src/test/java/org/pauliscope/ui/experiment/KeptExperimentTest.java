package org.pauliscope.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.estimation.Prediction;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.scheduling.CapCurve;
import org.pauliscope.task.InputException;
import org.pauliscope.testing.Examples;
import org.pauliscope.ui.model.WorkbenchFixture;

class KeptExperimentTest extends WorkbenchFixture {
    /** Never change this file: every later release must open it as it is. */
    private static final Path VERSION_3 = Path.of("src/test/resources/workspaces/version-3.pauliscope");

    private Scheduler scheduler;
    private Dispatch dispatch;
    private CountsEntry entry;

    @BeforeEach
    void look() {
        BooleanProperty showing = new SimpleBooleanProperty(true);
        scheduler = new Scheduler(workbench, showing);
        dispatch = new Dispatch(scheduler, workbench);
        entry = new CountsEntry(scheduler, showing, workbench.jobs);
        drain();
    }

    private void ask(String method, ScheduleRequest request) {
        workbench.variants.update(experiment -> experiment.asking(Methods.byId(method), request));
        drain();
    }

    private Estimate estimate() {
        drain();
        return entry.outcome.get().measured().estimate();
    }

    @Test
    void thePlanStartsFromTheHeadlinesErrorAndItsCurveEndsOnIt() {
        assertThat(scheduler.planned().prediction().error()).isBetween(0.00159, 0.0016);
        workbench.precision.set(0.01);
        drain();
        Prediction prediction = scheduler.planned().prediction();
        assertThat(prediction.error()).isBetween(0.0099, 0.01);
        assertThat(scheduler.curve.get().points())
                .extracting(CapCurve.Point::cap)
                .containsExactly(1, 2, 3, 4, 5);
        assertThat(scheduler.curve.get().points()).endsWith(new CapCurve.Point(5, prediction.error(), 0));
        // One circuit reads the diagonal terms, and misses the other four.
        assertThat(scheduler.curve.get().points().get(0).bias())
                .isCloseTo(
                        Math.abs(IntStream.range(0, 14)
                                .filter(p -> !workbench
                                        .study
                                        .hamiltonian()
                                        .strings()
                                        .get(p)
                                        .isDiagonal())
                                .mapToDouble(p -> workbench.study.hamiltonian().coefficients()[p]
                                        * workbench.scoring.variance().mean(p))
                                .sum()),
                        within(1e-12));
    }

    @Test
    void savedCircuitsReadAListOfResultsAfterThePlanHasChangedAndTheWindowHasClosed() throws IOException {
        workbench.opening.sample(Samples.byId("h2"));
        drain();
        ask("dd", new ScheduleRequest(400, false, 1, Schedule.NO_CAP, 20, false));
        dispatch.save();
        drain();
        Circuits saved = scheduler.experiment().saved().circuits();
        ask("si", ScheduleRequest.USUAL.withShots(77));
        workbench.opening.encode(Encoding.BK, () -> {});
        drain();
        assertThat(workbench.saving.unsaved.get()).isTrue();
        assertThat(workbench.saving.save()).isTrue();

        start();
        look();
        workbench.opening.file(folder.resolve("saved.pauliscope"));
        drain();
        assertThat(scheduler.experiment().saved().circuits()).isEqualTo(saved);
        entry.paste(Collections.nCopies(20, "{\"1010\": 20}").toString());
        Hamiltonian jordanWigner = Examples.sample("h2");
        assertThat(estimate().energy())
                .isCloseTo(
                        jordanWigner.constant()
                                + jordanWigner.terms().stream()
                                        .mapToDouble(term -> term.coefficient()
                                                * Outcomes.value(term.string(), Outcomes.words("1010")))
                                        .sum(),
                        within(1e-12));
    }

    @Test
    void simulatedCountsKeepTheirOwnDeviceAndMeasuredOnesCanBeBroughtBack() {
        entry.paste("{\"ZZZZ\": {\"1010\": 50}}");
        Estimate measured = estimate();
        workbench.variants.runOn(DeviceSetup.PERFECT.withRate(0.02));
        assertThat(estimate().energy()).isNotEqualTo(measured.energy());
        ask("dd", ScheduleRequest.USUAL.withShots(5000));
        dispatch.simulate();
        Estimate simulated = estimate();
        workbench.variants.runOn(DeviceSetup.PERFECT);
        assertThat(estimate()).isEqualTo(simulated);
        assertThat(workbench.saving.save()).isTrue();
        assertThat(BenchFile.read(folder.resolve("saved.pauliscope")).bench().experiment())
                .isEqualTo(scheduler.experiment());
        entry.bringBack();
        assertThat(estimate()).isEqualTo(measured);
    }

    @Override
    public Optional<QubitOrder> qubitOrder(Reading reading) {
        return Optional.of(QubitOrder.RIGHT);
    }

    @Test
    void anOrderThatMovesTheLettersOnTheDeviceIsPlannedForBeforeAnythingIsSaved() {
        workbench.opening.text("1 ZI\n0.5 XX", failure -> {});
        drain();
        workbench.opening.calibration(Path.of("src/test/resources/cases/noise/device.csv"), fault -> {});
        drain();
        dispatch.save();
        drain();
        assertThat(dispatch.replanned.get()).contains("made again");
        assertThat(folder.resolve("saved.zip")).doesNotExist();
        dispatch.save();
        drain();
        assertThat(scheduler.experiment().saved().circuits())
                .isEqualTo(scheduler.planned().circuits());
        assertThat(folder.resolve("saved.zip")).exists();
    }

    @Test
    void resultsThatAreReplacedComeBackWithUndo() {
        ask("split", ScheduleRequest.USUAL.withShots(5000));
        dispatch.simulate();
        Estimate simulated = estimate();
        assertThat(simulated.energy())
                .isCloseTo(workbench.scoring.variance().energy(), within(4 * simulated.standardError()));
        entry.open(folder.resolve("absent.json"));
        assertThat(estimate()).isEqualTo(simulated);
        assertThat(entry.refusal.get()).contains("absent.json");
        entry.paste("nonsense");
        drain();
        assertThat(entry.outcome.get().fault()).isNotEmpty();
        workbench.editor.undo();
        assertThat(estimate()).isEqualTo(simulated);
    }

    @Test
    void opensVersion3AndKeepsAllOfItThroughASave() {
        workbench.opening.file(VERSION_3);
        assertThat(estimate().energy()).isCloseTo(-2.7316206, within(1e-6));
        Bench opened = shown();
        assertThat(names())
                .containsExactly(
                        "Split (for readout 2 to 8\u00a0%, mixing 0.05)",
                        "LBCS, tuned (for readout 2 to 8\u00a0%, mixing 0.05)");
        assertThat(opened.scoringSetup().device().layout()).containsExactly(3, 1);
        assertThat(opened.scoringSetup().device().calibration().byQubit()).hasSize(4);
        assertThat(workbench.precision.get()).isEqualTo(0.02);
        assertThat(opened.experiment().method()).isEqualTo(Methods.SEARCH);
        assertThat(opened.experiment().request()).isEqualTo(new ScheduleRequest(0, false, 7, 30, 500, true));
        assertThat(opened.experiment().saved().circuits().calibrates()).isTrue();
        assertThat(opened.experiment().results().ran())
                .isEqualTo(opened.experiment().saved().circuits());
        assertThat(workbench.saving.saveAs()).isTrue();
        assertThat(BenchFile.read(folder.resolve("saved.pauliscope")).bench().isSameAs(opened))
                .isTrue();
    }

    @Test
    void anEarlierWorkspaceIsForAPerfectDevice() {
        Bench earlier =
                BenchFile.read(VERSION_3.resolveSibling("version-2.pauliscope")).bench();
        assertThat(earlier.scoringSetup().device()).isEqualTo(DeviceSetup.PERFECT);
        assertThat(earlier.experiment()).isEqualTo(Experiment.NONE);
    }

    @Test
    void anyDamageGivesAWorkspaceOrAMessage() throws IOException {
        Random random = new Random(3);
        for (int i = 0; i < 1500; i++) {
            byte[] damaged = Files.readAllBytes(VERSION_3);
            damaged[random.nextInt(damaged.length)] = (byte) "0129-e\"[]IXn".charAt(random.nextInt(12));
            Path file = Files.write(folder.resolve("damaged.pauliscope"), damaged);
            assertThat(Optional.ofNullable(catchThrowable(() -> BenchFile.read(file)))
                            .filter(thrown -> !(thrown instanceof InputException)))
                    .isEmpty();
        }
    }
}
