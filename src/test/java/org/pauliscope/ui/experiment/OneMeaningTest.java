package org.pauliscope.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.api.Energy;
import org.pauliscope.api.Plan;
import org.pauliscope.api.ScheduleOptions;
import org.pauliscope.api.ShotSchedule;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.cli.CommandRunner;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.method.Methods;
import org.pauliscope.state.StateChoice;
import org.pauliscope.ui.model.RandomActionsFixture;

/** Workspaces that are made by random actions mean the same to the window, the commands and the API. */
class OneMeaningTest extends RandomActionsFixture {
    private static final long SHOTS = 2000;

    private Scheduler scheduler;
    private Dispatch dispatch;
    private CountsEntry entry;

    private int energies;

    private List<Runnable> experimentActions() {
        return List.of(
                dispatch::save,
                dispatch::simulate,
                dispatch::simulate,
                () -> workbench.variants.update(experiment -> experiment.withSaved(null)),
                () -> Optional.ofNullable(entry.results()).ifPresent(results -> entry.paste(results.text() + " ")),
                () -> entry.change(results -> results.splitting(random.nextBoolean())),
                () -> entry.change(results -> results.with(results.hints().typed(random.nextBoolean(), "", ""))),
                () -> workbench.variants.runOn(
                        DeviceSetup.PERFECT.withRate(0.03 * random.nextInt(3)).withMixing(0.1 * random.nextInt(2))),
                () -> workbench.change(
                        workbench.study.settings().with(any(List.of(StateChoice.GUESS, StateChoice.MIXED)))),
                () -> workbench.showMethod(Methods.byId(any(List.of("ics", "split", "search-ref")))));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void allThreeGiveTheSameValues(long seed) throws IOException {
        begin(seed);
        SimpleBooleanProperty showing = new SimpleBooleanProperty(true);
        scheduler = new Scheduler(workbench, showing);
        dispatch = new Dispatch(scheduler, workbench);
        entry = new CountsEntry(scheduler, showing, workbench.jobs);
        settle();

        for (int round = 1; round <= 80; round++) {
            any(random.nextInt(5) < 2 ? experimentActions() : actions()).run();
            settle();
            if (round % 4 == 0) {
                workbench.variants.update(
                        experiment -> experiment.asking(null, ScheduleRequest.USUAL.withShots(SHOTS)));
                settle();
                assertThat(workbench.saving.save()).isTrue();
                Path file = workbench.saving.file.get();
                Workspace workspace = Workspace.open(file);
                assertSameVariances(file, workspace);
                assertSameDiagram(file, workspace);
                assertSameSchedule(file, workspace);
                assertSameEnergy(file, workspace);
            }
        }
        assertThat(energies).as("energies that were compared").isGreaterThanOrEqualTo(5);
    }

    private static void assertSame(double window, JsonNode command, double api) {
        assertThat(new double[] {command.isNull() ? Double.NaN : command.doubleValue(), api})
                .containsExactly(
                        new double[] {window, window},
                        within(Double.isNaN(window) ? 0 : 1e-9 * Math.max(1, Math.abs(window))));
    }

    private void assertSameVariances(Path file, Workspace workspace) throws IOException {
        JsonNode variants =
                CommandRunner.json("report", file, "--methods", "none").get("variants");
        assertThat(variants.fieldNames())
                .toIterable()
                .containsExactlyElementsOf(workspace.variants())
                .hasSameSizeAs(shown().variants());
        for (int k = 0; k < variants.size(); k++) {
            String name = workspace.variants().get(k);
            assertSame(
                    workbench
                            .variantScores
                            .of(shown().variants().get(k))
                            .evaluation()
                            .variance(),
                    variants.get(name).get("variance"),
                    workspace.plan(name).score().variance());
        }
        JsonNode methods = CommandRunner.json("report", file, "--as-saved", "--methods", "lbcs,ldf,dd")
                .get("methods");
        for (String id : List.of("lbcs", "ldf", "dd")) {
            assertSame(
                    workbench.comparison.variances.get().get(Methods.byId(id)),
                    methods.get(id).get("variance"),
                    workspace
                            .scenario(workspace.activeVariant())
                            .plan(id)
                            .score()
                            .variance());
        }
    }

    private void assertSameDiagram(Path file, Workspace workspace) {
        Path graph = folder.resolve("graph.json");
        CommandRunner.printed("export", file, "-o", graph);
        Plan plan = workspace.plan(workspace.activeVariant());

        assertThat(plan.diagram().isSameAs(workbench.editor.diagram())).isTrue();
        assertThat(graph).hasBinaryContent(plan.draw().bytes("json"));
    }

    private void assertSameSchedule(Path file, Workspace workspace) throws IOException {
        ShotSchedule shown = scheduler.schedule();
        ShotSchedule schedule = workspace.plan(workspace.activeVariant()).schedule(ScheduleOptions.shots(SHOTS));
        Path table = folder.resolve("table.csv");
        String printed = CommandRunner.printed("schedule", file, "--as-saved", "--shots", SHOTS, "-o", table);

        assertThat(schedule.rows()).isEqualTo(shown.rows());
        assertThat(schedule.error()).isCloseTo(shown.error(), within(1e-12));
        assertThat(Files.readAllLines(table).stream().skip(1))
                .containsExactlyElementsOf(shown.rows().stream()
                        .map(row -> row.circuit() + "," + row.shots())
                        .toList());
        assertThat(printed).contains(String.format(Locale.ROOT, "Error        %.6g", shown.error()));
    }

    private void assertSameEnergy(Path file, Workspace workspace) throws IOException {
        Experiment.Results results = entry.results();
        if (results == null) {
            return;
        }
        Energy shown = entry.outcome.get().energy();
        JsonNode kept = CommandRunner.json("estimate", file);
        assertSame(shown.value(), kept.get("energy"), workspace.estimate().value());
        assertSame(
                shown.standardError(),
                kept.get("standardError"),
                workspace.estimate().standardError());

        List<Object> call = new ArrayList<>(
                List.of("estimate", file, Files.writeString(folder.resolve("counts.json"), results.text())));
        call.addAll(results.target().split() ? List.of("--split") : List.of());
        call.addAll(results.hints().reversed() ? List.of("--reverse-bits") : List.of());
        assertThat(CommandRunner.json(call.toArray()).get("energy").doubleValue())
                .isCloseTo(shown.value(), within(1e-9 * Math.max(1, Math.abs(shown.value()))));
        energies++;
    }
}
