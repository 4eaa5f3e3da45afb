package org.pauliscope.figure.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.Raster;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigurePreset;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.export.FigureRecipe.Stages;
import org.pauliscope.figure.export.FigureStyle;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

/** A figure never lies: each label is read back from the drawing, and held against the diagram. */
@Tag("slow")
class LabelsTest {
    private record Read(String text, double size, Rectangle2D area) {}

    private static List<Read> labels(Drawing drawing) {
        List<Read> labels = new ArrayList<>();
        List<Shape> shapes = drawing.shapes();
        for (int i = 0; i < shapes.size(); i++) {
            if (shapes.get(i) instanceof Shape.Inset inset) {
                labels.addAll(labels(inset.drawing()));
            } else if (shapes.get(i) instanceof Shape.Box box
                    && box.pen().width() > 0
                    && box.corner() == box.height() / 2) {
                Shape.Text letter = (Shape.Text) shapes.get(i + 1);
                String number = box.width() > box.height() ? ((Shape.Text) shapes.get(i + 2)).text() + " " : "";
                labels.add(new Read(
                        number + letter.text(),
                        letter.size(),
                        new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())));
            }
        }
        return labels;
    }

    private static String truth(Frame frame, int edge) {
        double weight = frame.diagram().weight(edge);
        return (frame.bareEdges().get(edge) || Math.abs(weight - 1) < 1e-9 ? "" : Numbers.weight(weight) + " ")
                + Diagram.letter(edge);
    }

    private static List<String> truths(Frame frame) {
        return Arrays.stream(frame.diagram().edges())
                .mapToObj(edge -> truth(frame, edge))
                .toList();
    }

    private static Storyboard story(Hamiltonian hamiltonian, boolean reduce) {
        return new Storyboard(
                Construction.of(hamiltonian, new ConstructionOptions(0.1, false, reduce), Progress.NONE),
                new QubitNames(hamiltonian.qubits(), QubitOrder.LEFT));
    }

    /** Any stage of a small construction, or a long diagram with few paths. */
    private static Frame smallFrame(Random random) {
        while (true) {
            boolean deep = random.nextInt(5) == 0;
            Hamiltonian hamiltonian = RandomHamiltonians.of(
                    deep ? 8 + random.nextInt(22) : 1 + random.nextInt(6),
                    1 + random.nextInt(deep ? 3 : 14),
                    random.nextLong());
            Frame frame = story(hamiltonian, random.nextBoolean())
                    .stageFrame(Stage.values()[1 + random.nextInt(Stage.FINAL.ordinal())]);
            if (frame.diagram().edgeCount() <= DiagramPicture.FEW_EDGES) {
                return frame;
            }
        }
    }

    private static Figure figure(
            Frame frame, Storyboard story, int step, Stages stages, FigurePreset preset, boolean sideways) {
        return new FigureRecipe(
                        FigureFormat.SVG,
                        step,
                        step >= 0,
                        stages,
                        false,
                        new FigureStyle(Palette.LIGHT, false, true, true, preset.textScale, sideways, 1),
                        preset.width,
                        preset.height)
                .figure(
                        "",
                        new FigureRecipe.Subject(
                                "",
                                frame,
                                story,
                                new QubitNames(frame.diagram().qubits(), QubitOrder.LEFT),
                                Lens.PLAIN,
                                null),
                        null,
                        Camera.FIT);
    }

    private static DiagramPicture atRandomSize(Frame frame, Random random) {
        Look look = new Look(
                        Palette.LIGHT,
                        false,
                        true,
                        0.5 + 2 * random.nextDouble(),
                        new QubitNames(frame.diagram().qubits(), QubitOrder.LEFT))
                .turned(random.nextBoolean());
        return new DiagramPicture(
                frame,
                frame,
                1,
                Viewport.of(
                        frame.extent(), Camera.FIT, 300 + random.nextInt(1000), 300 + random.nextInt(700), look, true),
                Lens.PLAIN,
                look);
    }

    private static void assertTrueAndClear(DiagramPicture picture) {
        List<Read> labels = labels(picture.drawing());
        assertThat(labels.stream().map(Read::size).distinct()).hasSizeLessThan(2);
        List<Rectangle2D> vertices = picture.drawing().shapes().stream()
                .filter(shape -> shape instanceof Shape.Disc || (shape instanceof Shape.Box box && box.corner() == 0))
                .map(shape -> Raster.Outline.of(shape).path().getBounds2D())
                .toList();
        for (Read label : labels) {
            assertThat(label.text())
                    .isEqualTo(truth(
                            picture.frame(),
                            picture.labelAt(
                                    label.area().getCenterX(), label.area().getCenterY())));
            assertThat(vertices).noneMatch(label.area()::intersects);
            assertThat(labels)
                    .filteredOn(other -> other.area().intersects(label.area()))
                    .hasSize(1);
            assertThat(new Rectangle2D.Double(
                                    0,
                                    0,
                                    picture.drawing().width(),
                                    picture.drawing().height())
                            .contains(label.area()))
                    .isTrue();
        }
    }

    @Test
    void aSmallDiagramKeepsEveryLabelAtAnySizeAndEachLiesByItsOwnEdge() {
        Random random = new Random(19);
        for (int trial = 0; trial < 300; trial++) {
            Frame frame = smallFrame(random);
            DiagramPicture picture = atRandomSize(frame, random);
            assertTrueAndClear(picture);
            assertThat(labels(picture.drawing()))
                    .as("trial %d", trial)
                    .extracting(Read::text)
                    .containsExactlyInAnyOrderElementsOf(truths(frame));
            List<EdgePath> paths = Scene.of(frame, Lens.PLAIN).edges().stream()
                    .map(mark -> EdgePath.of(mark, picture.viewport()))
                    .toList();
            for (EdgeLabel label : picture.labels()) {
                assertThat(paths.stream()
                                .filter(path -> Diagram.letter(path.mark().edge())
                                        == Diagram.letter(label.mark().edge()))
                                .min(Comparator.comparingDouble(path -> path.distanceTo(
                                        label.area().getCenterX(), label.area().getCenterY())))
                                .map(path -> path.mark().edge()))
                        .contains(label.mark().edge());
            }
        }
    }

    @Test
    void aLargeDiagramsLabelsAreWholeOrAbsent() {
        Random random = new Random(20);
        int seen = 0;
        for (int trial = 0; trial < 40; trial++) {
            Diagram diagram = Examples.diagram(
                    trial % 8 == 0
                            ? Examples.sample("lih")
                            : RandomHamiltonians.of(6 + random.nextInt(5), 20 + random.nextInt(40), trial),
                    "dd");
            DiagramPicture picture = atRandomSize(Frame.of(diagram, Layout.of(diagram)), random);
            assertTrueAndClear(picture);
            seen += picture.labels().size();
        }
        assertThat(seen).isGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource(FigurePreset.class)
    void inEveryPresetASmallDiagramKeepsEveryLabelAtAReadableSize(FigurePreset preset) {
        Random random = new Random(21);
        for (int trial = 0; trial < 100; trial++) {
            Frame frame = smallFrame(random);
            List<Read> labels = labels(figure(frame, null, FigureRecipe.FINISHED, Stages.ONE, preset, false)
                    .drawing());
            assertThat(labels).extracting(Read::text).containsExactlyInAnyOrderElementsOf(truths(frame));
            assertThat(labels.get(0).size()).as("trial %d", trial).isGreaterThan(7 * preset.textScale);
        }
    }

    @ParameterizedTest
    @EnumSource(FigurePreset.class)
    void thePanelsOfAStripKeepEveryLabelInOneSize(FigurePreset preset) {
        Storyboard story = story(Examples.sample("h2-jw"), true);
        for (boolean sideways : new boolean[] {false, true}) {
            List<Read> labels = labels(figure(
                            story.stageFrame(Stage.FINAL),
                            story,
                            FigureRecipe.FINISHED,
                            Stages.STRIP_WITH_LIST,
                            preset,
                            sideways)
                    .drawing());
            assertThat(labels)
                    .extracting(Read::text)
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.of(Stage.INITIAL, Stage.NORMALISED, Stage.MERGED, Stage.FINAL)
                                    .flatMap(stage -> truths(story.stageFrame(stage)).stream())
                                    .toList());
            assertThat(labels.stream().map(Read::size).distinct()).hasSize(1);
        }
    }

    @Test
    void theInsetLeavesItsVertexInViewAndSharesTheLabelsSize() {
        Storyboard story = story(Examples.sample("lih"), true);
        Random random = new Random(22);
        int first = story.construction().firstStep(Stage.MERGED);
        for (int step = first; step < story.construction().lastStep(Stage.MERGED); step += 7) {
            Frame frame = story.frame(step);
            Look presenting = new Look(Palette.LIGHT, false, true, 1.7, new QubitNames(12, QubitOrder.LEFT))
                    .turned(random.nextBoolean());
            DiagramPicture picture = new DiagramPicture(
                    frame,
                    frame,
                    1,
                    Viewport.of(frame.extent(), Camera.FIT, 860, 480, presenting, true),
                    Lens.PLAIN,
                    presenting);
            double[] vertex = picture.placeOf(
                    frame.diagram().vertexWithId(frame.ringedIds().iterator().next()));
            assertThat(picture.drawing().shapes())
                    .filteredOn(shape -> shape instanceof Shape.Box box && box.width() > 150)
                    .singleElement()
                    .matches(inset ->
                            !Raster.Outline.of(inset).path().intersects(vertex[0] - 10, vertex[1] - 10, 20, 20));
            assertThat(labels(picture.drawing()).stream().map(Read::size).distinct())
                    .hasSize(1);
        }
    }
}
