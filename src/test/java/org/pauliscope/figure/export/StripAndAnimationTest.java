package org.pauliscope.figure.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.Raster;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Drawings;
import org.pauliscope.testing.Examples;

class StripAndAnimationTest {
    private static Figure figure(FigureFormat format, FigureRecipe.Stages stages, Double width, Double height) {
        QubitNames names = new QubitNames(4, QubitOrder.LEFT);
        Storyboard story = new Storyboard(
                Construction.of(Examples.sample("h2-jw"), ConstructionOptions.PAPER, Progress.NONE), names);
        return new FigureRecipe(
                        format,
                        FigureRecipe.FINISHED,
                        false,
                        stages,
                        false,
                        new FigureStyle(Palette.LIGHT, false, true, true, 1, false, 1),
                        width,
                        height)
                .figure(
                        "H2",
                        new FigureRecipe.Subject("DD", story.stageFrame(Stage.FINAL), story, names, Lens.PLAIN, null),
                        null,
                        Camera.FIT);
    }

    @Test
    void aStripCanBeginWithReduceAndLeavesOutWhatChangedNothing() {
        assertThat(Drawings.writing(figure(FigureFormat.SVG, FigureRecipe.Stages.STRIP_WITH_LIST, null, null)
                                .drawing())
                        .map(Shape.Text::text))
                .containsSubsequence(
                        "(a) Reduced",
                        "(b) Initial",
                        "(c) Normalised",
                        "(d) Merged",
                        "(e) Final",
                        "“Remove identities” changed nothing here.");
    }

    @ParameterizedTest
    @CsvSource({"2000, 450, 1", "900, 900, 2", "420, 1800, 4"})
    void aStripWrapsToTheAskedShape(double width, double height, int rows) {
        assertThat(Drawings.writing(figure(FigureFormat.SVG, FigureRecipe.Stages.STRIP, width, height)
                                .drawing())
                        .filter(text -> text.text().startsWith("("))
                        .map(Shape.Text::y)
                        .distinct())
                .hasSize(rows);
    }

    @Test
    void aGifStartsWithTheStillThatItsPreviewShows() throws IOException {
        Figure figure = figure(FigureFormat.GIF, FigureRecipe.Stages.ONE, null, null);
        Animation animation = new Animation(figure);
        assertThat(Drawings.writing(animation.still(animation.length() - 1, 1)).map(Shape.Text::text))
                .contains("wider: likelier")
                .anyMatch(text -> text.startsWith("Finished"));
        BufferedImage written =
                ImageIO.read(new ByteArrayInputStream(FigureFormat.GIF.write(figure, 96, Progress.NONE)));
        BufferedImage previewed = Raster.paint(animation.still(0, 1), 1);
        int largestGap = 0;
        for (int y = 0; y < written.getHeight(); y++) {
            for (int x = 0; x < written.getWidth(); x++) {
                largestGap =
                        Math.max(largestGap, Math.abs((written.getRGB(x, y) & 255) - (previewed.getRGB(x, y) & 255)));
            }
        }
        assertThat(largestGap).as("within the steps of a GIF's palette").isLessThan(48);
    }

    @Test
    void aGifRestsLongEnoughToReadEachNewCaption() {
        Figure figure = figure(FigureFormat.GIF, FigureRecipe.Stages.ONE, null, null);
        Animation animation = new Animation(figure);
        Set<String> before = Set.of();
        for (int step = 0; step < animation.length(); step++) {
            List<String> words = List.of(figure.story().frame(step).caption().split(" ", -1));
            long fresh = words.stream().filter(Predicate.not(before::contains)).count();
            assertThat(animation.hold(step) / 100.0).isBetween(fresh / 4.0, 3 + words.size() / 4.0);
            before = Set.copyOf(words);
        }
    }
}
