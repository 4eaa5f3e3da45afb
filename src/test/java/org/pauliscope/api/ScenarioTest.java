package org.pauliscope.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Stage;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;
import org.pauliscope.testing.BruteForce;

class ScenarioTest {
    private static final Map<String, Double> TERMS =
            Map.of("ZZI", -1.0, "XXI", 0.5, "IYZ", 0.25, "ZII", 0.4, "III", 2.0);

    private final Scenario scenario = Scenario.of(TERMS, QubitOrder.LEFT);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void plainTermsAndAmplitudesScoreAsBruteForceDoes(Estimator estimator) {
        Random random = new Random(3);
        Scenario own = scenario.withEstimator(estimator)
                .withState(StateVector.of(
                        random.doubles(8).toArray(), random.doubles(8).toArray()));
        Plan plan = own.plan("dd");

        assertThat(plan.score().variance())
                .isCloseTo(
                        BruteForce.variance(
                                own.hamiltonian(),
                                plan.diagram(),
                                BruteForce.vector(own.settings().state().amplitudes()),
                                estimator),
                        within(1e-10));
        assertThat(plan.tuned().score().variance()).isLessThan(plan.score().variance());
    }

    @Test
    void theFirstLetterIsTheFirstDigitAndTheHighestBit() {
        double[] fourth = {0, 0, 0, 0, 1, 0, 0, 0};
        StateVector byBits = StateVector.of(List.of("100"), new double[] {1}, new double[] {0});

        assertThat(scenario.withState(StateVector.of(fourth, new double[8])).energy())
                .isCloseTo(2 + 1 - 0.4, within(1e-12));
        assertThat(scenario.withState(byBits).energy()).isCloseTo(2 + 1 - 0.4, within(1e-12));
        assertThat(scenario.withState(byBits.reversed()).energy()).isCloseTo(2 - 1 + 0.4, within(1e-12));
    }

    @Test
    void plainCountsAreCorrectedQubitByQubit() {
        Scenario one = Scenario.of(Map.of("ZI", 1.0), QubitOrder.RIGHT)
                .withDevice(DeviceModel.PERFECT.withReadoutErrors(new double[] {0.3, 0.1}, new double[] {0.3, 0.1}));
        Energy energy = one.estimate(Measurements.of(Map.of("ZZ", Map.of("00", 900, "10", 100))));

        assertThat(energy.uncorrectedValue()).isCloseTo(0.8, within(1e-12));
        assertThat(energy.value()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aListOfCountsFollowsTheSchedulesRows() throws IOException {
        ShotSchedule schedule = scenario.plan("search").schedule(ScheduleOptions.shots(100_000));
        Measurements named = schedule.simulate(5);
        Map<String, Map<String, Long>> byBasis = new ObjectMapper().readValue(named.text(), new TypeReference<>() {});
        Energy energy = schedule.estimate(Measurements.ofRows(
                schedule.rows().stream().map(row -> byBasis.get(row.circuit())).toList()));

        assertThat(energy.value())
                .isEqualTo(schedule.estimate(named).value())
                .isCloseTo(BruteForce.ground(scenario.hamiltonian()).energy(), within(5 * schedule.error()));
    }

    @Test
    void theGraphsPathsAreTheDiagramsBases() {
        Plan plan = Scenario.read(Path.of("samples/h2-jw.txt")).plan("dd");
        Graph<Integer, Plan.Edge> graph = plan.graph();
        Map<String, Double> paths = new AllDirectedPaths<>(graph)
                .getAllPaths(0, graph.vertexSet().size() - 1, true, null).stream()
                        .map(GraphPath::getEdgeList)
                        .collect(Collectors.toMap(
                                edges -> edges.stream()
                                        .map(edge -> edge.letter().name())
                                        .collect(Collectors.joining()),
                                edges -> edges.stream()
                                        .mapToDouble(graph::getEdgeWeight)
                                        .reduce(1, (a, b) -> a * b)));

        assertThat(paths).hasSize(5).isEqualTo(BruteForce.paths(plan.diagram()));
        assertThatThrownBy(() -> graph.removeVertex(0)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aWorkspaceKeepsPlansCircuitsAndCounts() {
        Scenario noisy = scenario.withState(StateChoice.GUESS).withDevice(DeviceModel.PERFECT.withReadoutError(0.02));
        Plan tuned = noisy.plan("lbcs").tuned();
        Plan own = noisy.planOf(Map.of("ZZZ", 3, "XXZ", 1, "ZYZ", 1));
        Plan split = noisy.plan("split");
        ShotSchedule schedule = split.schedule(ScheduleOptions.shots(5000));
        Measurements counts = schedule.simulate(1);
        Workspace.of(tuned)
                .withVariant("Mine", own)
                .withVariant("Best", split)
                .withCircuits(schedule)
                .withCounts(counts)
                .save(folder.resolve("w.pauliscope"));
        Workspace opened = Workspace.open(folder.resolve("w.pauliscope"));

        assertThat(opened.variants()).containsExactly("LBCS, tuned", "Mine", "Best");
        assertThat(opened.variants().stream()
                        .map(name -> opened.plan(name).score().variance()))
                .containsExactly(
                        tuned.score().variance(),
                        own.score().variance(),
                        split.score().variance());
        assertThat(opened.estimate().value())
                .isEqualTo(schedule.estimate(counts).value());
        assertThatThrownBy(
                        () -> opened.withVariant("Other", Scenario.parse("XYZ").plan("dd")))
                .hasMessageContaining("one Hamiltonian");
        assertThatThrownBy(() -> opened.withVariant("Mine", own)).hasMessageContaining("no other has");
    }

    @Test
    void aStateOutOfReachIsANoteWithARemedy() {
        Score score = Scenario.parse(IntStream.range(0, 40)
                        .mapToObj(k -> "Z" + k + " + 0.1 X" + k)
                        .collect(Collectors.joining(" + ")))
                .plan("lbcs")
                .score();

        assertThat(score.conditions().state()).isEqualTo(StateChoice.REFERENCE);
        assertThat(score.notes()).singleElement().satisfies(note -> {
            assertThat(note.kind()).isEqualTo(Note.Kind.FALLBACK);
            assertThat(note.callsFor(Remedy.Action.USE_GUESS)).isTrue();
            assertThat(note.facts()).doesNotContain("--");
        });
    }

    @Test
    void stoppedWorkCanBeAskedForAgain() {
        Scenario lih = Scenario.read(Path.of("samples/lih.fcidump"));
        Scenario stopping = lih.withProgress((activity, fraction) -> {
            throw new CancellationException();
        });

        assertThatThrownBy(() -> stopping.plan("search")).isInstanceOf(CancellationException.class);
        assertThatThrownBy(stopping::energy).isInstanceOf(CancellationException.class);
        assertThat(lih.energy()).isCloseTo(-7.88, within(0.01));
    }

    @Test
    void badValuesAreRefusedWithTheirCause() {
        Map<String, Runnable> calls = new HashMap<>();
        calls.put("only the letters", () -> Scenario.of(Map.of("XA", 1), QubitOrder.LEFT));
        calls.put("but the first has", () -> Scenario.of(Map.of("X", 1, "ZZ", 1), QubitOrder.LEFT));
        calls.put("not a finite number", () -> Scenario.of(Map.of("X", Double.NaN), QubitOrder.LEFT));
        calls.put("at least one term", () -> Scenario.of(Map.of(), QubitOrder.LEFT));
        calls.put("need 8", () -> scenario.withState(StateVector.of(new double[4], new double[4])));
        calls.put("is zero", () -> scenario.withState(StateVector.of(new double[8], new double[8])));
        calls.put("imaginary parts", () -> StateVector.of(new double[8], new double[0]));
        calls.put("given twice", () -> StateVector.of(List.of("1", "1"), new double[2], new double[2]));
        calls.put("negative share", () -> scenario.planOf(Map.of("ZZZ", -1)));
        calls.put("0s and 1s", () -> Measurements.of(Map.of("ZZZ", Map.of("012", 1))));
        calls.put(
                "only 1 of the 3",
                () -> scenario.withDevice(DeviceModel.PERFECT.withReadoutErrors(new double[1], new double[1])));
        calls.put("not built in stages", () -> scenario.plan("lbcs").draw().atStage(Stage.MERGED));
        calls.put("another Hamiltonian", () -> scenario.plan("dd").scoredOn(Scenario.parse("XYZ")));
        calls.put("no method 'best'", () -> scenario.plan("best"));
        calls.put("is not a workspace", () -> Workspace.open(Path.of("samples/h2.fcidump")));
        calls.put("must be a number", () -> scenario.plan("dd").score().shotsFor(-1));
        calls.put("above 0", () -> ScheduleOptions.error(0));

        calls.forEach((cause, call) ->
                assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(cause));
    }

    @Test
    void aDoubtAboutAStateGoesWithThatState() {
        Scenario lih = Scenario.read(Path.of("samples/lih.fcidump"));
        Scenario mirrored = lih.withState(StateVector.of(List.of("000011000011"), new double[] {1}, new double[1]));

        assertThat(mirrored.notes())
                .singleElement()
                .matches(note -> note.kind() == Note.Kind.DOUBT && note.callsFor(Remedy.Action.REVERSE_STATE));
        assertThat(mirrored.withState(StateChoice.GROUND).notes()).isEmpty();
    }

    @Test
    void aPictureFollowsItsChoices() {
        Plan plan = scenario.withConstruction(new ConstructionOptions(0.3, false, true))
                .plan("dd");
        String pair = new String(
                plan.draw()
                        .asMap()
                        .beside(scenario.plan("ldf"))
                        .withTheme(Palette.DARK)
                        .withSize(900, 500)
                        .bytes("svg"),
                StandardCharsets.UTF_8);

        assertThat(pair)
                .contains(
                        "900",
                        Palette.DARK.paper().hex(),
                        ">DD",
                        ">LDF",
                        "variance " + Numbers.brief(plan.score().variance()));
        assertThat(plan.draw().atStage(Stage.INITIAL).bytes("json"))
                .isNotEqualTo(plan.draw().bytes("json"));
        assertThat(plan.diagram().isSameAs(scenario.plan("dd").diagram())).isFalse();
    }

    @Test
    void aScoreSaysWhyItIsMissingOrDiffersFromItsMethods() {
        Plan grouping = Scenario.read(Path.of("samples/h2-631g.fcidump")).plan("ldf");
        Score saved = Workspace.of(grouping).plan("LDF").score();

        assertThat(saved.variance()).isLessThan(grouping.score().variance());
        assertThat(saved.notes().toString()).contains("counts for every term it covers");
        assertThat(grouping.score().notes()).isEmpty();
        assertThat(scenario.planOf(Map.of("ZZZ", 1)).score().notes().toString()).contains("biased", "XXI");
    }
}
