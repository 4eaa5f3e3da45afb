package org.pauliscope.figure.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.Shape;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class DiagramPictureTest {
    private static Look look(int qubits) {
        return new Look(Palette.LIGHT, false, true, 1, new QubitNames(qubits, QubitOrder.RIGHT));
    }

    private static Viewport view(Frame frame, double zoom) {
        return new Viewport(frame.extent(), new Camera(zoom, 0.5, 0.5), 640, 440, 1, true);
    }

    @ParameterizedTest
    @CsvSource({"h2-jw,1", "h2-631g,1", "lih,1", "lih,4", "lih,20"})
    void labelsOverlapNeitherEachOtherNorAVertex(String sample, double zoom) {
        Diagram diagram = Examples.diagram(Examples.sample(sample), "dd");
        Frame frame = Frame.of(diagram, Layout.of(diagram));
        List<Rectangle2D> labels = new ArrayList<>();
        List<Rectangle2D> vertices = new ArrayList<>();
        for (Shape shape : new DiagramPicture(frame, frame, 1, view(frame, zoom), Lens.PLAIN, look(diagram.qubits()))
                .drawing()
                .shapes()) {
            if (shape instanceof Shape.Box box && box.corner() > 0) {
                labels.add(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
            } else if (shape instanceof Shape.Disc disc) {
                vertices.add(new Rectangle2D.Double(
                        disc.x() - disc.radius(), disc.y() - disc.radius(), 2 * disc.radius(), 2 * disc.radius()));
            }
        }
        assertThat(labels).isNotEmpty().allSatisfy(label -> {
            assertThat(labels).filteredOn(label::intersects).hasSize(1);
            assertThat(vertices).noneMatch(label::intersects);
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyStepCanBeDrawnHalfWayInBothDirections(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(5, 12, seed);
        Look look = look(5);
        Storyboard story = new Storyboard(
                Construction.of(hamiltonian, new ConstructionOptions(0.1, false, seed % 2 == 0), Progress.NONE),
                look.names());
        for (int step = 1; step <= story.lastStep(); step++) {
            for (int direction = 0; direction < 2; direction++) {
                Frame to = story.frame(step - direction);
                Frame from = story.frame(step - 1 + direction);
                assertThat(to.caption()).endsWith(".").doesNotContain("NaN");
                assertThat(new DiagramPicture(from, to, 0.5, view(to, 1), Lens.PLAIN, look)
                                .drawing()
                                .shapes())
                        .isNotEmpty()
                        .allMatch(shape -> !(shape instanceof Shape.Curve curve)
                                || Arrays.stream(curve.points()).allMatch(Double::isFinite));
            }
        }
    }

    @Test
    void aLargeConstructionPlaysInFewBeatsThatEndEachStage() {
        Construction construction = Construction.of(Examples.sample("lih"), ConstructionOptions.PAPER, Progress.NONE);
        Storyboard story = new Storyboard(construction, look(12).names());
        List<Integer> beats = new ArrayList<>(List.of(0));
        while (beats.get(beats.size() - 1) < story.lastStep()) {
            beats.add(story.beatAfter(beats.get(beats.size() - 1)));
        }
        assertThat(story.lastStep()).isGreaterThan(1000);
        assertThat(beats)
                .hasSizeLessThan(115)
                .containsAll(Arrays.stream(Stage.values())
                        .map(construction::lastStep)
                        .toList());
    }

    @Test
    void reorderingRemovesCrossings() {
        Diagram diagram = Examples.diagram(Examples.sample("lih"), "dd");
        Layout ordered = Layout.of(diagram);
        assertThat(crossings(diagram, v -> ordered.x(diagram.id(v)))).isLessThan(crossings(diagram, v -> v) / 2);
    }

    private static int crossings(Diagram diagram, IntToDoubleFunction x) {
        int count = 0;
        for (int a : diagram.edges()) {
            for (int b : diagram.edges()) {
                if (diagram.level(Diagram.source(a)) == diagram.level(Diagram.source(b))
                        && x.applyAsDouble(Diagram.source(a)) < x.applyAsDouble(Diagram.source(b))
                        && x.applyAsDouble(diagram.target(a)) > x.applyAsDouble(diagram.target(b))) {
                    count++;
                }
            }
        }
        return count;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 0.9})
    void theTopShareIsCarriedByTheLitPaths(double share) {
        Diagram diagram = Examples.diagram(Examples.sample("h2-631g"), "dd");
        BitSet lit = TopShare.edges(diagram, share);
        double carried = 0;
        for (Map.Entry<String, Double> path : BruteForce.paths(diagram).entrySet()) {
            carried += Arrays.stream(Walks.spelling(diagram, PauliString.parse(path.getKey())))
                            .allMatch(lit::get)
                    ? path.getValue()
                    : 0;
        }
        assertThat(carried).isBetween(share, share + 0.12);
    }

    @Test
    void aHundredLevelsStayNamedInTheInputsOrder() {
        Diagram diagram = Examples.diagram(Examples.parse("1 " + "X".repeat(100)), "uniform");
        assertThat(Furniture.gutter(view(Frame.of(diagram, Layout.of(diagram)), 1), look(100)).shapes().stream()
                        .filter(Shape.Text.class::isInstance)
                        .map(shape -> ((Shape.Text) shape).text()))
                .hasSize(20)
                .startsWith("q95")
                .endsWith("q0");
    }
}
