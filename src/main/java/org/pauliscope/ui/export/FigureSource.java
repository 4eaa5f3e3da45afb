package org.pauliscope.ui.export;

import java.util.function.Supplier;
import org.pauliscope.bench.Variant;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.Version;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.usecase.FigureRecipe;

/** Takes from the window what a figure needs, and leaves the slow part for any thread. */
record FigureSource(
        Study study,
        Editor editor,
        Variants variants,
        Analysis analysis,
        SideBySide sideBySide,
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

    FigureSource(Workbench bench) {
        this(
                bench.study,
                bench.editor,
                bench.variants,
                bench.analysis,
                bench.sideBySide,
                bench.playback,
                bench.selection,
                bench.display);
    }

    /** With {@code paired}, the variant beside the active one is in the figure too. */
    Supplier<Figure> figure(FigureRecipe recipe, Area area, boolean paired) {
        Version version = editor.current.get();
        if (version == null) {
            return () -> {
                throw new InputException("There is no diagram yet.");
            };
        }
        Document document = study.document();
        String name = variants.nameOf(variants.bench().active());
        Lens lens = display.lens(-1).forExport();
        FigureRecipe.Subject own = new FigureRecipe.Subject(
                SideBySide.heading(name, analysis.evaluation.get()),
                Frame.of(version.diagram(), version.layout()),
                playback.story(),
                document.names(),
                lens);
        Camera camera = area == Area.VIEW ? selection.camera.get() : Camera.FIT;
        Variant other = sideBySide.other.get();
        VariantScores.Score score = sideBySide.score.get();
        if (!paired || other == null) {
            return () -> recipe.figure(document.title() + ", " + name, own, null, camera);
        }
        if (score == null) {
            return () -> {
                throw new InputException("The other diagram is not ready yet.");
            };
        }
        FigureRecipe.Subject beside = new FigureRecipe.Subject(
                SideBySide.heading(variants.nameOf(other), score.evaluation()),
                Frame.of(score.version().diagram(), score.version().layout()),
                null,
                QubitNames.of(other.reading()),
                sideBySide.lensFor(lens));
        boolean swapped = sideBySide.otherIsLeft();
        return () -> recipe.figure(document.title(), swapped ? beside : own, swapped ? own : beside, camera);
    }
}
