package org.pauliscope.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.measured.MeasuredEnergy;
import org.pauliscope.plausibility.Doubt;
import org.pauliscope.plausibility.Electrons;
import org.pauliscope.testing.Shared;
import org.pauliscope.ui.model.StateDoubt;
import org.pauliscope.ui.model.WindowRemedies;
import org.pauliscope.ui.model.WorkbenchFixture;

/** The tables of results and of forms again, with each option done as the window does it. */
class ResultCasesInWindowTest extends WorkbenchFixture {
    private static final Path CASES = Path.of("src/test/resources/cases/results");

    private static final Path FORMS = CASES.resolveSibling("forms");

    /** What the window has in place of each option that a warning names. */
    private static final Map<String, String> CONTROLS = Map.of(
            "--reverse-bits", "everse the bits|Reversing the bits",
            "--spin-order", "Interleave the spins",
            "--reverse-state", "Reverse the state",
            "--electrons", "Keep to 1 electron",
            "--key", "Choose one…");

    private List<String> words = List.of();
    private Path cases = CASES;
    private CountsEntry entry;

    static List<Map<String, String>> rows() {
        return Shared.table(CASES.resolve("expected.tsv"));
    }

    static List<Map<String, String>> formRows() {
        return Shared.table(FORMS.resolve("expected.tsv"));
    }

    @BeforeEach
    void look() {
        BooleanProperty showing = new SimpleBooleanProperty(true);
        entry = new CountsEntry(new Scheduler(workbench, showing), showing, workbench.jobs);
        StateDoubt.of(workbench);
    }

    private Optional<String> option(String name) {
        return words.contains(name) ? Optional.of(words.get(words.indexOf(name) + 1)) : Optional.empty();
    }

    @Override
    public Optional<String> entry(String fileName, List<String> keys) {
        return option("--key").filter(keys::contains);
    }

    private void act(Runnable action) {
        action.run();
        drain();
    }

    private void perform(String call) {
        words = List.of(call.split(" "));
        act(() -> workbench.opening.file(cases.resolve(words.get(1))));
        if (words.contains("--key") && workbench.notices.banner.get() != null) {
            act(workbench.notices.banner.get().choices().get(0).action());
        }
        option("--format")
                .map(Interpretation::byId)
                .ifPresent(format -> act(workbench.notices.banner.get().choices().stream()
                        .filter(choice -> choice.label().equals(format.title))
                        .findFirst()
                        .orElseThrow()
                        .action()));
        option("--readout")
                .ifPresent(file -> act(() -> workbench.opening.calibration(
                        cases.resolve(file), fault -> assertThat(fault).isEmpty())));
        option("--layout")
                .ifPresent(layout -> act(() -> workbench.variants.runOn(
                        workbench.variants.device().withLayout(DeviceSetup.parseLayout(layout)))));
        if (words.contains("--flip-order")) {
            act(workbench.opening::flipOrder);
        }
        option("--electrons")
                .ifPresent(count -> act(() -> workbench.variants.switchTo(
                        Electrons.fixed(workbench.study.document().reading(), Integer.parseInt(count), null))));
        option("--state-file").map(cases::resolve).ifPresent(chosen::add);
        act(workbench.opening::chooseState);
        if (words.contains("--reverse-state")) {
            act(StateDoubt.of(workbench)::reverse);
        }
        if (words.get(0).equals("estimate")) {
            act(() -> entry.open(cases.resolve(words.get(2))));
            act(() -> entry.change(results -> results.with(results.hints()
                    .typed(
                            words.contains("--reverse-bits"),
                            option("--basis").orElse(""),
                            option("--shots").orElse("")))));
        }
    }

    private double energy() {
        return entry.results() == null
                ? workbench.scoring.variance().energy()
                : measured().estimate().energy();
    }

    private MeasuredEnergy measured() {
        return entry.outcome.get().measured();
    }

    private Optional<Doubt> doubt() {
        return entry.results() == null
                ? StateDoubt.of(workbench).doubt.get()
                : Optional.ofNullable(measured()).flatMap(MeasuredEnergy::doubt);
    }

    private String said() {
        List<String> said = new ArrayList<>();
        Optional.ofNullable(workbench.notices.banner.get()).ifPresent(banner -> {
            said.add(banner.text());
            banner.choices().forEach(choice -> said.add(choice.label()));
        });
        doubt().ifPresent(doubt -> said.add(doubt.fix(entry.results() == null ? "state" : "bits")));
        if (entry.results() != null) {
            said.add(entry.outcome.get().fault());
            Optional.ofNullable(measured()).ifPresent(found -> said.addAll(WindowRemedies.texts(found.notes())));
        }
        return String.join("\n", said);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aRowHolds(Map<String, String> row) {
        perform(row.get("arguments"));
        if (row.get("energy").equals("refuse")) {
            assertThat(entry.results() == null ? shown().scoringSetup().state().amplitudes() : measured())
                    .isNull();
        } else if (!List.of("-", "doubt").contains(row.get("energy"))) {
            assertThat(energy()).isCloseTo(Double.parseDouble(row.get("energy")), within(1e-6));
        }
        if (!row.get("says").equals("-")) {
            assertThat(said()).containsPattern(CONTROLS.getOrDefault(row.get("says"), row.get("says")));
        }
        assertThat(said()).doesNotContain("--");
    }

    @ParameterizedTest
    @CsvSource({
        "report dimer.fcidump --state-file mirrored_state.json, -1.7",
        "report dimer.fcidump --state-file interleaved_state.json, -1.7",
        "report ion.json, -1",
        "estimate dimer.fcidump interleaved_counts.json, -1.7",
        "estimate sparse_list.txt qiskit_result.json --basis ZZ, -0.75"
    })
    void oneClickFixesAndIsSavedAndUndone(String call, double meant) {
        perform(call);
        double before = energy();
        Consumer<Doubt> fix = entry.results() == null ? StateDoubt.of(workbench)::fix : entry::fix;
        act(() -> fix.accept(doubt().orElseThrow()));
        assertThat(energy()).isCloseTo(meant, within(1e-9));
        assertThat(doubt()).isEmpty();

        assertThat(workbench.saving.save()).isTrue();
        assertThat(BenchFile.read(folder.resolve("saved.pauliscope")).bench().isSameAs(shown()))
                .isTrue();
        act(workbench.editor::undo);
        assertThat(energy()).isCloseTo(before, within(1e-9));
        assertThat(doubt()).isPresent();
    }

    @Test
    void theChosenCountsAreSaved() {
        act(() -> entry.paste("{'a': {'ZZZZ': {'1010': 5}}, 'b': {'ZZZZ': {'0101': 7}}}"));
        assertThat(entry.outcome.get().keys()).containsExactly("a", "b");
        act(() -> entry.change(results -> results.with(results.hints().withKey("b"))));
        assertThat(measured().estimate().shots()).isEqualTo(7);
        assertThat(workbench.saving.save()).isTrue();
        assertThat(BenchFile.read(folder.resolve("saved.pauliscope"))
                        .bench()
                        .experiment()
                        .results()
                        .hints()
                        .key())
                .isEqualTo("b");
    }

    @ParameterizedTest
    @MethodSource("formRows")
    void aRowOfFormsHolds(Map<String, String> row) {
        cases = FORMS;
        aRowHolds(row);
        if (!row.get("error").equals("-")) {
            assertThat(measured().estimate().standardError())
                    .isCloseTo(Double.parseDouble(row.get("error")), withinPercentage(10));
        }
    }

    @Test
    void aNamedFormatIsSavedAndGivesTheSameEnergyToTheApi() {
        cases = FORMS;
        perform("estimate h3.txt iqm_counts.json --basis Z");
        act(() -> entry.change(results -> results.with(
                results.hints().withFormat(Interpretation.PAULISCOPE).withFormat(Interpretation.MEASURE_ALL))));
        assertThat(energy()).isCloseTo(1, within(1e-9));
        assertThat(workbench.saving.save()).isTrue();
        assertThat(Workspace.open(folder.resolve("saved.pauliscope")).estimate().value())
                .isCloseTo(1, within(1e-9));
    }
}
