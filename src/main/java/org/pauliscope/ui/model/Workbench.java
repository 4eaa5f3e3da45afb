package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.StringProperty;
import org.apiguardian.api.API;
import org.pauliscope.bench.Bench;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Sample;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Optimiser;
import org.pauliscope.task.Progress;

/** The view-models of one window, wired together. They know nothing of the views, and need no toolkit. */
public final class Workbench {
    public final Notices notices = new Notices();

    /** The id of the chart that is showing. */
    public final StringProperty tab;

    /** The error for which shots are counted. */
    public final DoubleProperty precision;

    /** The name of the chart that fills the middle of the window, or empty. */
    public final StringProperty enlargedChart;

    public final BooleanProperty presenting;

    /** Whether every variance is kept off the screen, so that a class can guess first. */
    public final BooleanProperty resultsHidden;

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
    public final Display display;
    public final Planning planning;
    public final Exports exports;

    final BenchHistory history;

    private final Map<Class<?>, Object> features = new HashMap<>();

    /** Starts on the paper's running example. */
    public Workbench(Executor background, Executor foreground, Preferences preferences, Prompts prompts) {
        Sample first = Samples.byId("h2-jw");
        history = new BenchHistory(Bench.of(first.title(), first.read(ReadOptions.DEFAULT), Settings.DEFAULT));
        this.preferences = preferences;
        this.prompts = prompts;
        jobs = new Jobs(background, foreground, notices::fail);
        Lineage lineage = new Lineage();
        variants = new Variants(history, lineage);
        editor = new Editor(history, lineage, jobs, notices);
        selection = new Selection(editor);
        study = new Study(history, lineage, editor, jobs, notices);
        variants.watch(study.building, study::searchedId);
        variants.watch(editor.optimiser, editor::improvedId);
        scoring = new Scoring(history, study, jobs);
        sensitivity = new Sensitivity(study, editor, scoring, selection, jobs);
        analysis = new Analysis(variants, study, editor, lineage, scoring, sensitivity, jobs);
        comparison = new Comparison(study, scoring, preferences, jobs);
        playback = new Playback(history, lineage, study, editor, selection, jobs);
        reshaper = new Reshaper(editor, selection, study, scoring, jobs);
        variantScores = new VariantScores(this, lineage);
        sideBySide = new SideBySide(variants, variantScores);
        display = new Display(this, lineage);
        tab = display.tab;
        precision = display.precision;
        enlargedChart = display.enlargedChart;
        presenting = display.presenting;
        resultsHidden = display.resultsHidden;
        planning = new Planning(study, variants, editor, scoring, analysis, tab);
        exports = new Exports(study, prompts, jobs, notices);
        saving = new Saving(this);
        opening = new Opening(this);
        // Read again, since the view-models start work when the Hamiltonian changes.
        opening.show(Bench.of(first.title(), first.read(ReadOptions.DEFAULT), Settings.DEFAULT), false, null);
    }

    /** The window's one view-model of this type, which lives beside its view and is made when it is first needed. */
    @API(status = INTERNAL)
    public <T> T feature(Class<T> type, Function<Workbench, T> maker) {
        return type.cast(features.computeIfAbsent(type, unused -> maker.apply(this)));
    }

    /** Applies settings. An edited diagram stays on the bench, so nothing is asked, and the result is always true. */
    public boolean change(Settings settings) {
        planning.change(settings);
        return true;
    }

    /** Runs a search from its start, or shows its result if it has run, and turns to the chart of its progress. */
    public void search(Method method) {
        planning.search(method);
    }

    /** Shows a method's own finished diagram, even if the active variant is an edit of it. */
    public void showMethod(Method method) {
        planning.showMethod(method);
    }

    /** Runs the paper's optimiser, which lowers the diagonal cost and knows no state. */
    public void optimise(Optimiser.Plan plan) {
        planning.optimise(plan);
    }

    /** Lowers the exact variance on the state in use. */
    public void tune() {
        planning.tune();
    }

    public Palette palette() {
        return display.palette();
    }

    /** What the diagram on screen brings out. */
    public Lens lens(int hoveredEdge) {
        return display.lens(hoveredEdge);
    }

    public Look look() {
        return display.look();
    }

    /** The open Hamiltonian's title, made fit to begin a file name. */
    public String fileStem() {
        return study.document().fileStem();
    }

    /** Makes a file's content in the background and writes it atomically. Exports do not cancel one another. */
    public void export(Path file, Function<Progress, byte[]> content) {
        exports.write(file, content);
    }

    /** Ends all work, and removes the copy that is kept against crashes. */
    public void close() {
        jobs.shutDown();
        saving.recovery.close();
        preferences.save();
    }
}
