package org.pauliscope.ui.export;

import java.util.function.Supplier;
import org.pauliscope.bench.Variant;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.Version;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.usecase.FigureRecipe;

/** Takes from the window what a figure needs, and leaves the slow part for any thread. */
final class FigureSource {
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

    private FigureSource() {}

    /** With {@code paired}, the variant beside the active one is in the figure too. */
    public static Supplier<Figure> of(Workbench bench, FigureRecipe recipe, Area area, boolean paired) {
        Version version = bench.editor.current.get();
        if (version == null) {
            return () -> {
                throw new InputException("There is no diagram yet.");
            };
        }
        Document document = bench.study.document();
        String name = bench.variants.nameOf(bench.variants.bench().active());
        Lens lens = bench.lens(-1).forExport();
        FigureRecipe.Subject own = new FigureRecipe.Subject(
                SideBySide.heading(name, bench.analysis.evaluation.get()),
                Frame.of(version.diagram(), version.layout()),
                bench.playback.story(),
                document.names(),
                lens);
        Camera camera = area == Area.VIEW ? bench.selection.camera.get() : Camera.FIT;
        Variant other = bench.sideBySide.other.get();
        VariantScores.Score score = bench.sideBySide.score.get();
        if (!paired || other == null) {
            return () -> recipe.figure(document.title() + ", " + name, own, null, camera);
        }
        if (score == null) {
            return () -> {
                throw new InputException("The other diagram is not ready yet.");
            };
        }
        FigureRecipe.Subject beside = new FigureRecipe.Subject(
                SideBySide.heading(bench.variants.nameOf(other), score.evaluation()),
                Frame.of(score.version().diagram(), score.version().layout()),
                null,
                new QubitNames(
                        other.reading().hamiltonian().qubits(), other.reading().order()),
                bench.sideBySide.lensFor(lens));
        boolean swapped = bench.sideBySide.otherIsLeft();
        return () -> recipe.figure(document.title(), swapped ? beside : own, swapped ? own : beside, camera);
    }
}
