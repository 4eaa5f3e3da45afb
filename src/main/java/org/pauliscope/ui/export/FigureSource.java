package org.pauliscope.ui.export;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Picture;
import org.pauliscope.api.Plan;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.RowOrder;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.VariantScores.Shown;
import org.pauliscope.ui.model.Version;
import org.pauliscope.ui.model.Workbench;

/** Takes from the window what a figure needs, and leaves the slow part for any thread. */
record FigureSource(
        Study study,
        Scoring scoring,
        Analysis analysis,
        SideBySide sideBySide,
        VariantScores scores,
        Playback playback,
        Selection selection,
        Display display) {
    public enum Area {
        WHOLE("The whole diagram"),
        VIEW("As on screen"),
        FOCUS("Only the lit paths");

        private final String title;

        Area(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    FigureSource(Workbench workbench) {
        this(
                workbench.study,
                workbench.scoring,
                workbench.analysis,
                workbench.sideBySide,
                workbench.variantScores,
                workbench.playback,
                workbench.selection,
                workbench.display);
    }

    /** The size of the diagram's pane, or of two, as a figure. */
    static Figure.Size sizeOf(Region screen, boolean paired, boolean legend) {
        return new Figure.Size(
                Math.max(100, Math.rint(screen.getWidth() * (paired ? 2 : 1))),
                Math.max(100, Math.rint(screen.getHeight() + (legend ? Furniture.LEGEND_HEIGHT : 0))));
    }

    /** With {@code paired}, the variant beside the active one is in the figure too. With {@code mapped}, each shows as its map. */
    Supplier<Figure> figure(FigureRecipe recipe, Area area, boolean paired, boolean mapped) {
        String title = study.document().title();
        Shown own = sideBySide.own();
        Shown other = paired ? sideBySide.other() : null;
        Lens lens = display.lens(-1).forExport();
        Supplier<FigureRecipe.Subject> first = subject(own, playback.story(), lens, mapped);
        Camera camera = area == Area.VIEW && mapped == display.viewing.map.get() ? selection.camera.get() : Camera.FIT;
        if (other == null) {
            Plan plan = scoring.lane.busy.get() ? null : scoring.plan();
            return () -> Picture.compose(recipe, title + ", " + own.name(), List.of(first.get()), camera, plan);
        }
        if (analysis.stale.get()) {
            return () -> {
                throw new InputException("The variance of " + own.name() + " is not ready yet.");
            };
        }
        Supplier<FigureRecipe.Subject> second = subject(other, null, sideBySide.lensFor(lens), mapped);
        return sideBySide.otherIsLeft()
                ? () -> Picture.compose(recipe, title, List.of(second.get(), first.get()), camera, null)
                : () -> Picture.compose(recipe, title, List.of(first.get(), second.get()), camera, null);
    }

    private Supplier<FigureRecipe.Subject> subject(Shown shown, @Nullable Storyboard story, Lens lens, boolean mapped) {
        Version version = shown.version();
        Function<Progress, BasisMap> map = scores.mapOf(shown);
        RowOrder order = display.viewing.rows.get();
        return () -> {
            if (version == null) {
                throw new InputException("The diagram of " + shown.name() + " is not ready yet.");
            }
            return new FigureRecipe.Subject(
                    shown.heading(),
                    Frame.of(version.diagram(), version.layout()),
                    story,
                    QubitNames.of(shown.variant().reading()),
                    lens,
                    mapped ? map.apply(Progress.NONE).sorted(order) : null);
        };
    }
}
