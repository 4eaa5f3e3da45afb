package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.map.RowOrder;
import org.pauliscope.pauli.PauliString;

/**
 * What a figure of a plan shows, and how.
 *
 * @param step of the construction, from 1, in place of a stage
 * @param focus the string whose paths alone are shown
 * @param mapOrder the order of the rows, if the map of bases stands in the diagram's place
 * @param topShare absent, like the sizes, for what suits the figure
 */
@API(status = INTERNAL)
public record PictureChoices(
        FigureStyle style,
        @Nullable Double width,
        @Nullable Double height,
        Stage stage,
        @Nullable Integer step,
        FigureRecipe.Stages stages,
        @Nullable PauliString focus,
        @Nullable RowOrder mapOrder,
        boolean coloursVariance,
        @Nullable Double topShare) {
    public static final PictureChoices USUAL = new PictureChoices(
            new FigureStyle(Palette.LIGHT, false, true, true, 1, false, 1),
            null,
            null,
            Stage.FINAL,
            null,
            FigureRecipe.Stages.ONE,
            null,
            null,
            false,
            null);

    public PictureChoices with(Palette palette) {
        return new PictureChoices(
                new FigureStyle(
                        palette,
                        style.transparent(),
                        style.labels(),
                        style.legend(),
                        style.textScale(),
                        style.sideways(),
                        style.speed()),
                width,
                height,
                stage,
                step,
                stages,
                focus,
                mapOrder,
                coloursVariance,
                topShare);
    }

    public PictureChoices sized(double across, double down) {
        return new PictureChoices(style, across, down, stage, step, stages, focus, mapOrder, coloursVariance, topShare);
    }

    public PictureChoices showing(Stage changed, @Nullable RowOrder map) {
        return new PictureChoices(style, width, height, changed, step, stages, focus, map, coloursVariance, topShare);
    }

    public boolean showsVariance() {
        return mapOrder != null || coloursVariance;
    }

    /** Whether the figure shows nothing of the construction. */
    public boolean isFinished(FigureFormat format) {
        boolean moving = format == FigureFormat.HTML || (format == FigureFormat.GIF && mapOrder == null);
        return stage == Stage.FINAL && step == null && stages == FigureRecipe.Stages.ONE && !moving;
    }
}
