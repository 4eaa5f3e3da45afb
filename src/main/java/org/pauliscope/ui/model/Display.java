package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.EdgeSources;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.LevelBars;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.pauli.PauliString;

/** How the window is being looked at: its theme, its open chart, and what the diagram brings out. */
@API(status = INTERNAL)
public final class Display {
    /** The id of the chart that is showing. */
    public final StringProperty tab = new SimpleStringProperty(Workspace.View.DEFAULT.tab());

    /** The error for which shots are counted. */
    public final DoubleProperty precision = new SimpleDoubleProperty(Workspace.View.DEFAULT.precision());

    /** The name of the chart that fills the middle of the window, or empty. */
    public final StringProperty enlargedChart = new SimpleStringProperty("");

    public final BooleanProperty presenting = new SimpleBooleanProperty();

    /** Whether the table of terms shows while presenting. */
    public final BooleanProperty presentsTerms = new SimpleBooleanProperty(true);

    /** Whether every variance is kept off the screen, so that a class can guess first. */
    public final BooleanProperty resultsHidden = new SimpleBooleanProperty();

    public final ReadOnlyBooleanProperty dark;

    /** By level, the share of the variance that its qubit's misreading adds. Absent without readout errors. */
    public final ReadOnlyObjectProperty<@Nullable LevelBars> misreading;

    /** Absent unless the edges are coloured by variance. */
    public final ReadOnlyObjectProperty<@Nullable EdgeSources> sources;

    public final Viewing viewing;

    private final Study study;
    private final Editor editor;
    private final Selection selection;
    private final Sensitivity sensitivity;
    private final Playback playback;

    Display(Workbench workbench, Lineage lineage) {
        dark = workbench.preferences.dark;
        study = workbench.study;
        misreading = new ReadoutBars(study, workbench.scoring, workbench.analysis, workbench.jobs).bars;
        editor = workbench.editor;
        selection = workbench.selection;
        sensitivity = workbench.sensitivity;
        playback = workbench.playback;
        viewing = new Viewing(selection, playback, study, lineage);
        sources = new Breakdown<>(
                        workbench,
                        viewing.colouring.isEqualTo(Viewing.Colouring.VARIANCE).and(viewing.map.not()),
                        EdgeSources::of)
                .value;
        List.of(tab, resultsHidden).forEach(value -> value.addListener((property, old, now) -> enlargedChart.set("")));
        // A lit string is spelt in one variant's labels.
        study.whenOpened(selection::clear);
    }

    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    /** What the diagram on screen brings out. */
    public Lens lens(int hoveredEdge) {
        PauliString pointed = selection.pointedString.get();
        Diagram diagram = editor.diagram();
        Sensitivity.Leverage leverage = sensitivity.leverage.get();
        EdgeSources costs = sources.get();
        int vertex = selection.vertex.get();
        Lens lens = new Lens(
                pointed != null ? pointed : selection.string.get(),
                diagram == null || vertex < 0 ? -1 : diagram.id(vertex),
                selection.topShare.get(),
                diagram != null && leverage != null && leverage.shape().hasShapeOf(diagram) ? leverage.byEdge() : null,
                selection.edge.get(),
                hoveredEdge,
                pointed != null ? Double.POSITIVE_INFINITY : selection.litLevels.get(),
                resultsHidden.get() ? null : misreading.get(),
                diagram != null && costs != null && costs.shape().hasShapeOf(diagram) && !resultsHidden.get()
                        ? costs
                        : null);

        return playback.isLive() ? lens : lens.forEarlierSteps();
    }

    public Look look() {
        return new Look(palette(), false, true, presenting.get() ? 1.7 : 1, study.names())
                .turned(viewing.sideways.get());
    }

    Workspace.View view() {
        Camera camera = selection.camera.get();
        return new Workspace.View(
                camera.zoom(),
                camera.across(),
                camera.down(),
                playback.atEnd() ? -1 : playback.step.get(),
                selection.topShare.get(),
                selection.showLeverage.get(),
                tab.get().equals("sweep") ? Workspace.View.DEFAULT.tab() : tab.get(),
                precision.get(),
                viewing.saved());
    }

    /** For a bench that is about to open. Without a saved view, the charts stay as they are. */
    void expect(Workspace.@Nullable View saved) {
        Workspace.View view = Objects.requireNonNullElse(saved, Workspace.View.DEFAULT);
        selection.clear();
        viewing.expect(saved);
        selection.camera.set(new Camera(view.zoom(), view.across(), view.down()));

        playback.seekOnceBuilt(view.step());
        if (saved != null) {

            tab.set(view.tab());
            precision.set(view.precision());
        }
    }
}
