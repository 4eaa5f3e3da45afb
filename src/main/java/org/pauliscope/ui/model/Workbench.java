package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;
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
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.Yardstick;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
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
import org.pauliscope.method.Scheme;
import org.pauliscope.method.Traits;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.charts.FloorProof;
import org.pauliscope.ui.charts.StepFigures;
import org.pauliscope.ui.charts.Sweeping;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.lab.LabModel;
import org.pauliscope.usecase.Tuning;

/** The view-models of one window, wired together. They know nothing of the views, and need no toolkit. */
public final class Workbench {
    public final Notices notices = new Notices();

    /** The id of the chart that is showing. */
    public final StringProperty tab = new SimpleStringProperty(Workspace.View.DEFAULT.tab());

    /** The error for which shots are counted. */
    public final DoubleProperty precision = new SimpleDoubleProperty(Workspace.View.DEFAULT.precision());

    /** The name of the chart that fills the middle of the window, or empty. */
    public final StringProperty enlargedChart = new SimpleStringProperty("");

    public final BooleanProperty presenting = new SimpleBooleanProperty();

    /** Whether every variance is kept off the screen, so that a class can guess first. */
    public final BooleanProperty resultsHidden = new SimpleBooleanProperty();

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
    public final Variants variants;
    public final VariantScores variantScores;
    public final SideBySide sideBySide;
    public final Reshaper reshaper;
    public final Sweeping sweeping;
    public final LabModel lab;
    public final Explainer explainer;
    public final StepFigures stepFigures;
    public final FloorProof floor;

    final BenchHistory history;

    private final Lineage lineage = new Lineage();

    /** Starts on the paper's running example. */
    public Workbench(Executor background, Executor foreground, Preferences preferences, Prompts prompts) {
        Sample first = Samples.byId("h2-jw");
        history = new BenchHistory(Bench.of(first.title(), first.read(ReadOptions.DEFAULT), Settings.DEFAULT));
        this.preferences = preferences;
        this.prompts = prompts;
        jobs = new Jobs(background, foreground, notices::fail);
        variants = new Variants(history, lineage);
        editor = new Editor(history, lineage, jobs);
        selection = new Selection(editor);
        study = new Study(history, lineage, editor, jobs, notices);
        scoring = new Scoring(history, study, jobs);
        sensitivity = new Sensitivity(study, editor, scoring, selection, jobs);
        analysis = new Analysis(study, editor, lineage, scoring, sensitivity, jobs);
        comparison = new Comparison(study, scoring, preferences, jobs);
        playback = new Playback(history, lineage, study, editor, selection, jobs);
        reshaper = new Reshaper(editor, editor::reshape, selection, study, scoring, notices, jobs);
        variantScores = new VariantScores(history, this::score, jobs);
        sideBySide = new SideBySide(history, variantScores, analysis);
        lab = new LabModel(study, editor, scoring, analysis, jobs);
        explainer = new Explainer(study, selection, scoring, analysis, precision, jobs);
        floor = new FloorProof(study, tab.isEqualTo("history"), jobs);
        selection.showLeverage.addListener((property, old, now) -> {
            if (now && study.splits()) {
                reshaper.refuse(
                        "The gradient is not shown where coefficients are split. Optimise still tunes the shares.");
            }
        });
        stepFigures = new StepFigures(playback, scoring, jobs);
        tab.addListener((property, old, now) -> {
            enlargedChart.set("");
            explainer.close();
        });
        resultsHidden.addListener((property, old, now) -> enlargedChart.set(""));
        saving = new Saving(this);
        opening = new Opening(this);
        sweeping = new Sweeping(jobs, () -> tab.set("sweep"), (stop, method) -> {
            enlargedChart.set("");
            opening.sweepStop(stop, method);
        });
        // A lit string is spelt in one variant's labels.
        study.subject.addListener((property, old, now) -> {
            if (now.openedSince(old)) {
                selection.clear();
            }
        });
        // Read again, since the view-models start work when the Hamiltonian changes.
        opening.show(Bench.of(first.title(), first.read(ReadOptions.DEFAULT), Settings.DEFAULT), false, -1);
    }

    private VariantScores.Score score(Variant variant, Yardstick yardstick, Progress progress) {
        Variance variance =
                scoring.under(yardstick.on(variant.reading()), variant.reading().hamiltonian(), progress);
        // Only split coefficients need more than the diagram, and making a scheme again can be slow.
        Scheme scheme = variant.diagram() != null && variant.method().traits().family() != Traits.Family.SPLITTING
                ? Scheme.of(variant.diagram())
                : variant.scheme(study.problemOf(variant), progress).ungrouped();
        return new VariantScores.Score(
                lineage.version(Objects.requireNonNullElse(variant.diagram(), scheme.diagram())),
                scheme.evaluate(variance, progress));
    }

    /** Applies settings. An edited diagram stays on the bench, so nothing is asked, and the result is always true. */
    public boolean change(Settings settings) {
        variants.change(study.settings(), settings, false);
        return true;
    }

    /** Runs a search from its start, or shows its result if it has run, and turns to the chart of its progress. */
    public void search(Method method) {
        tab.set(study.subject.get().problem().built(method).isPresent() ? "compare" : "history");
        showMethod(method);
    }

    /** Shows a method's own finished diagram, even if the active variant is an edit of it. */
    public void showMethod(Method method) {
        variants.change(study.settings(), study.settings().with(method), true);
    }

    /** Runs the paper's optimiser, which lowers the diagonal cost and knows no state. */
    public void optimise(Optimiser.Plan plan) {
        Hamiltonian hamiltonian = study.document().hamiltonian();
        improve((start, listener, progress) -> new Optimiser(hamiltonian).run(start, plan, listener, progress), "");
    }

    /** Lowers the exact variance on the state in use. */
    public void tune() {
        Variance variance = scoring.variance();
        Scheme scheme = study.currentScheme();
        if (variance == null || scheme == null) {
            reshaper.refuse("The state is not ready yet, and tuning needs it.");
        } else {
            improve(
                    (start, listener, progress) -> Tuning.run(variance, scheme.with(start), listener, progress),
                    variance.conditions().state().description());
        }
    }

    private void improve(Editor.Improver improver, String tunedOn) {
        Evaluation evaluation = analysis.evaluation.get();
        if (evaluation != null && evaluation.isBiased()) {
            reshaper.refuse("Weights cannot be optimised while a term is not covered. Give "
                    + study.document().termLabels(evaluation.uncovered()) + " a path first, or undo.");
            return;
        }
        tab.set("history");
        editor.improve(
                improver,
                tunedOn,
                () -> reshaper.refuse(
                        evaluation != null && !Double.isFinite(evaluation.variance())
                                ? "The variance is too large to compute, so there is nothing to follow downhill. Start from another method."
                                : "No small change of these weights does better."
                                        + (study.splits() ? "" : " Search also changes the paths.")));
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
