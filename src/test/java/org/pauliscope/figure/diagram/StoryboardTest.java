package org.pauliscope.figure.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Replay;
import org.pauliscope.construction.Rule;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.chart.StageChart;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;
import org.pauliscope.ui.charts.StepValues;

class StoryboardTest {
    private static final Pattern CHANGE =
            Pattern.compile("from ([\\d,]+) to ([\\d,]+) (vertices|edges|I edges|strings)");

    private static Storyboard story(String sample) {
        Hamiltonian hamiltonian = Examples.sample(sample);
        return new Storyboard(
                Construction.of(
                        hamiltonian,
                        new ConstructionOptions(0.1, false, !sample.equals("identity-rules")),
                        Progress.NONE),
                new QubitNames(hamiltonian.qubits(), QubitOrder.LEFT));
    }

    private static long counted(Storyboard story, int step, String things) {
        Diagram diagram = new Replay(story.construction()).after(step);
        return switch (things) {
            case "vertices" -> diagram.vertexCount();
            case "edges" -> diagram.edges().length;
            case "strings" -> story.construction().listAfter(step).size();
            default ->
                Arrays.stream(diagram.edges()).filter(edge -> edge % 4 == 0).count();
        };
    }

    private static long number(String text) {
        return Long.parseLong(text.replace(",", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"h2-jw", "identity-rules", "lih", "h2o"})
    void totalsAgreeWithTheDiagrams(String sample) {
        Storyboard story = story(sample);
        List<int[]> spans = new ArrayList<>();
        for (int step = 0; step < story.lastStep(); step = story.beatAfter(step)) {
            spans.add(new int[] {step, story.beatAfter(step)});
        }
        for (Stage stage : Stage.values()) {
            spans.add(new int[] {
                Math.max(0, story.construction().firstStep(stage) - 1),
                story.construction().lastStep(stage)
            });
        }
        spans.removeIf(span -> span[1] - span[0] < 2);
        assertThat(spans).isNotEmpty();
        for (int[] span : spans) {
            String caption = story.frame(span[0], span[1]).caption();
            CHANGE.matcher(caption)
                    .results()
                    .forEach(change -> assertThat(List.of(number(change.group(1)), number(change.group(2))))
                            .as(caption)
                            .containsExactly(
                                    counted(story, span[0], change.group(3)),
                                    counted(story, span[1], change.group(3))));
            long actions = Pattern.compile("([\\d,]*\\d) ")
                    .matcher(caption.split("[:.]", -1)[0].replaceAll("rule \\d", ""))
                    .results()
                    .mapToLong(count -> number(count.group(1)))
                    .sum();
            assertThat(actions).as(caption).isEqualTo(span[1] - span[0] - (span[1] == story.lastStep() ? 1L : 0));
        }
    }

    @Test
    void aStageIsCaptionedWithItsTotals() {
        assertThat(story("lih").stageFrame(Stage.MERGED).caption())
                .startsWith("961 merges: from 1,188 to 227 vertices");
    }

    private static List<Shape> shapes(Frame frame) {
        Look look = new Look(
                Palette.LIGHT, false, true, 1, new QubitNames(frame.diagram().qubits(), QubitOrder.LEFT));
        return new DiagramPicture(
                        frame, frame, 1, new Viewport(frame.extent(), Camera.FIT, 650, 450, 1, true), Lens.PLAIN, look)
                .drawing()
                .shapes();
    }

    private static List<String> texts(Frame frame) {
        return shapes(frame).stream()
                .filter(Shape.Text.class::isInstance)
                .map(shape -> ((Shape.Text) shape).text())
                .toList();
    }

    @Test
    void reduceKeepsOneScaleAndShowsPartnersAsTheyWere() {
        Storyboard story = story("h2-jw");
        Set<Double> firstBars = new HashSet<>();
        for (int step = 0; step <= story.construction().lastStep(Stage.REDUCED); step++) {
            firstBars.add(shapes(story.frame(step)).stream()
                    .filter(Shape.Box.class::isInstance)
                    .map(shape -> ((Shape.Box) shape).width())
                    .findFirst()
                    .orElseThrow());
        }
        assertThat(firstBars).hasSize(1);
        assertThat(String.join("", texts(story.frame(2))))
                .contains("Before: 10 strings", "After: 7 strings", "ZIZI0.378ZZZI0.717");
        assertThat(story.frame(2).caption().replace('\u00a0', ' ')).contains("5 partners", "0.383 ÷ 5 = 0.077");
    }

    @Test
    void eachRulesExampleIsOneOfItsStepsAndIsMagnifiedInALargeDiagram() {
        Storyboard story = story("lih");
        assertThat(Rule.JOIN.clearestIn(story.construction())).isEmpty();
        for (Rule rule : List.of(Rule.NORMALISE, Rule.MERGE, Rule.SPLIT, Rule.BLEND, Rule.DROP, Rule.FLOOR)) {
            int step = rule.clearestIn(story.construction()).orElseThrow();
            assertThat(Rule.of(story.construction().steps().get(step))).isEqualTo(rule);
            assertThat(texts(story.frame(step))).contains("After");
        }
        assertThat(texts(story("h2-jw").frame(12))).doesNotContain("After");
    }

    @Test
    void theFrameBeforeAStepMarksOnlyWhatThatStepWillChange() {
        Storyboard story = story("identity-rules");
        int first = story.construction().firstStep(Stage.IDENTITIES_REMOVED);
        for (int step = first; step < first + 3; step++) {
            Frame frame = story.frameBefore(step);
            int vertex = frame.diagram()
                    .vertexWithId(((Event.AtVertex)
                                    story.construction().steps().get(step).event())
                            .vertex());
            assertThat(frame.changedEdges().stream()).containsExactly(Diagram.edge(vertex, Pauli.I));
        }
    }

    @Test
    void theVarianceIsDefinedFromNormaliseOnAndMergingKeepsIt() {
        for (int seed = 0; seed < 20; seed++) {
            Hamiltonian hamiltonian = RandomHamiltonians.of(4, 10, seed);
            Storyboard story = new Storyboard(
                    Construction.of(hamiltonian, ConstructionOptions.PAPER, Progress.NONE),
                    new QubitNames(4, QubitOrder.LEFT));
            List<StageChart.Point> points = StepValues.trace(
                    story,
                    Examples.variance(hamiltonian, StateChoice.parse("0110"), Estimator.WEIGHTED),
                    Progress.NONE);
            // Brute force measures Z where a path has I, but counts no term on that qubit.
            double exact = BruteForce.variance(
                    hamiltonian,
                    story.construction().after(Stage.NORMALISED),
                    BruteForce.basisState("0110"),
                    Estimator.WEIGHTED);
            assertThat(points).allMatch(point -> Double.isNaN(point.variance()) == (point.time() < 3));
            assertThat(points)
                    .filteredOn(point -> point.time() >= 3 && point.time() <= 4)
                    .hasSizeGreaterThan(1)
                    .allMatch(point -> Math.abs(point.variance() - exact) < 1e-8 * exact);
        }
    }

    @Test
    void aCrowdedLevelIsTallerAndNoLabelLiesOnItsBand() {
        Frame merged = story("lih").stageFrame(Stage.MERGED);
        Viewport view = new Viewport(merged.extent(), Camera.FIT, 1800, 860, 1, true);
        assertThat(view.y(9) - view.y(8)).isGreaterThan(2 * (view.y(3) - view.y(2)));
        Look look = new Look(Palette.LIGHT, false, true, 1, new QubitNames(12, QubitOrder.LEFT));
        long labels = new DiagramPicture(merged, merged, 1, view, Lens.PLAIN, look)
                .drawing().shapes().stream()
                        .filter(shape -> shape instanceof Shape.Box box && box.y() > view.y(8) && box.y() < view.y(9))
                        .count();
        assertThat(labels).isBetween(1L, 15L);
    }
}
