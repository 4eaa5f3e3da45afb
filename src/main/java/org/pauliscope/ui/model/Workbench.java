package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Sample;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.method.Method;
import org.pauliscope.method.Optimiser;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;

/** The view-models of one window, wired together. They know nothing of the views, and need no toolkit. */
public final class Workbench {
    public final Notices notices = new Notices();

    /** The id of the chart that is showing. */
    public final StringProperty tab = new SimpleStringProperty(Workspace.View.DEFAULT.tab());

    /** The error for which shots are counted. */
    public final DoubleProperty precision = new SimpleDoubleProperty(Workspace.View.DEFAULT.precision());

    public final BooleanProperty presenting = new SimpleBooleanProperty();

    /** The shots taken so far, one at a time, in the lab. */
    public final LongProperty labShots = new SimpleLongProperty();

    public final Preferences preferences;
    public final Prompts prompts;
    public final Jobs jobs;
    public final Editor editor;
    public final Selection selection;
    public final Study study;
    public final Scoring scoring;
    public final Sensitivity sensitivity;
    public final Analysis analysis;
    public final Comparison comparison;
    public final Playback playback;
    public final Saving saving;
    public final Opening opening;

    /** Starts on the paper's running example. */
    public Workbench(Executor background, Executor foreground, Preferences preferences, Prompts prompts) {
        Sample first = Samples.byId("h2-jw");
        Document document = new Document(first.title(), first.read(ReadOptions.DEFAULT));
        this.preferences = preferences;
        this.prompts = prompts;
        jobs = new Jobs(background, foreground, notices::fail);
        editor = new Editor(jobs);
        selection = new Selection(editor);
        study = new Study(document, editor, jobs, notices);
        scoring = new Scoring(study, jobs);
        sensitivity = new Sensitivity(editor, scoring, selection, jobs);
        analysis = new Analysis(editor, scoring, sensitivity, jobs);
        comparison = new Comparison(study, scoring, jobs);
        playback = new Playback(study, editor, jobs);
        saving = new Saving(this);
        opening = new Opening(this);
        // Read again, since the view-models start work when the Hamiltonian changes.
        opening.show(new Document(first.title(), first.read(ReadOptions.DEFAULT)), Settings.DEFAULT, null);
    }

    /** Applies settings, asking first if that would discard edits. Returns whether they were applied. */
    public boolean change(Settings settings) {
        return change(settings, settings.shapesDifferentlyFrom(study.settings()));
    }

    private boolean change(Settings settings, boolean rebuild) {
        if (rebuild && !saving.mayRebuild()) {
            return false;
        }
        if (rebuild) {
            saving.forgetArriving();
        }
        study.change(settings, rebuild);
        return true;
    }

    /** Runs a search from its start, or shows its result if it has run, and turns to the chart of its progress. */
    public void search(Method method) {
        if (change(study.settings().with(method), true)) {
            tab.set(study.subject.get().problem().built(method).isPresent() ? "compare" : "history");
        }
    }

    public void optimise(Optimiser.Plan plan) {
        Evaluation evaluation = analysis.evaluation.get();
        if (evaluation != null && evaluation.isBiased()) {
            notices.warn("The optimiser cannot revive an edge of weight 0. Give "
                    + study.document().termLabels(evaluation.uncovered()) + " a path first, or undo.");
            notices.dismissWhen(editor.current);
            return;
        }
        tab.set("history");
        editor.optimise(study.document().hamiltonian(), plan);
    }

    public Palette palette() {
        return preferences.dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    /** What the diagram on screen brings out. */
    public Lens lens(int hoveredEdge) {
        PauliString pointed = selection.pointedString.get();
        Diagram diagram = editor.diagram();
        Sensitivity.Leverage leverage = sensitivity.leverage.get();
        int vertex = selection.vertex.get();
        Lens lens = new Lens(
                pointed != null ? pointed : selection.string.get(),
                diagram == null || vertex < 0 ? -1 : diagram.id(vertex),
                selection.topShare.get(),
                diagram != null && leverage != null && leverage.shape().hasShapeOf(diagram) ? leverage.byEdge() : null,
                selection.edge.get(),
                hoveredEdge,
                pointed != null ? Double.POSITIVE_INFINITY : selection.litLevels.get());
        Playback.Scene scene = playback.scene.get();
        return scene != null && scene.live() ? lens : lens.forEarlierSteps();
    }

    public Look look() {
        return new Look(
                palette(),
                false,
                true,
                presenting.get() ? 1.7 : 1,
                study.document().names());
    }

    /** The open Hamiltonian's title, made fit to begin a file name. */
    public String fileStem() {
        String plain = Normalizer.normalize(study.document().title(), Normalizer.Form.NFKD)
                .replaceFirst("\\.\\p{Alpha}\\w{1,9}$", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return plain.isEmpty() ? "hamiltonian" : plain.substring(0, Math.min(80, plain.length()));
    }

    /** Makes a file's content in the background and writes it atomically. Exports do not cancel one another. */
    public void export(Path file, Function<Progress, byte[]> content) {
        jobs.lane(Lane.Kind.ASKED)
                .run(
                        "Writing " + file.getFileName(),
                        job -> {
                            byte[] bytes = content.apply(job);
                            job.report("Writing " + file.getFileName(), 1);
                            AtomicFiles.write(file, bytes);
                            return file;
                        },
                        written -> notices.status.set("Wrote " + written));
    }

    /** Ends all work, and removes the copy that is kept against crashes. */
    public void close() {
        jobs.shutDown();
        saving.recovery.discard();
        preferences.save();
    }
}
