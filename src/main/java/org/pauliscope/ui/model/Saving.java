package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.format.workspace.FileVersion;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.task.InputException;

/** Knows what is unsaved, saves it, asks before it is lost, and keeps a copy against crashes. */
public final class Saving {
    /** Whether the bench holds work, or a typed Hamiltonian, that no file does. */
    public final BooleanProperty unsaved = new SimpleBooleanProperty();

    /** The workspace's file, if it has one. */
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    final Recovery recovery;

    private final BenchHistory history;
    private final Study study;
    private final Display display;
    private final Prompts prompts;
    private final Preferences preferences;
    private final Notices notices;
    private boolean practice;
    private @Nullable FileVersion version;

    Saving(Workbench workbench) {
        study = workbench.study;
        display = workbench.display;
        prompts = workbench.prompts;
        preferences = workbench.preferences;
        notices = workbench.notices;
        history = workbench.history;
        recovery = new Recovery(preferences.home(), workbench.jobs, notices::warn);
        history.onChange(this::update);
    }

    /** Called just before another Hamiltonian opens. Changes to a lesson's example are {@code exercises}, and no work. */
    void expect(@Nullable FileVersion workspace, boolean exercises) {
        version = workspace;
        file.set(workspace == null ? null : workspace.file());
        practice = exercises;
    }

    /** From here on, further edits to a lesson's example count as the user's work. */
    public void endPractice() {
        if (practice) {
            practice = false;
            history.settle();
        }
    }

    private void update() {
        Bench now = history.bench();
        Bench settled = history.settled();
        boolean was = unsaved.get();
        unsaved.set(!practice
                && (settled == null
                        || ((now.holdsWork() || (file.get() != null && settled.holdsWork()))
                                && (!now.isSameAs(settled) || now.hasResultsBeyond(settled)))));
        if (unsaved.get()) {
            recovery.keep(new BenchFile(now, display.view(), version));
        } else if (was) {
            recovery.discard();
        }
    }

    /** Returns whether it was saved. */
    public boolean save() {
        Path target = file.get();
        if (target == null) {
            return saveAs();
        }
        if (version == null || !version.file().equals(target) || !version.isOutdated()) {
            return saveTo(target);
        }
        // What this window saved is no longer in the file.
        history.unsettle();
        update();
        notices.status.set("");
        return switch (prompts.aboutChanged(target)) {
            case SAVE -> saveAs();
            case DISCARD -> saveTo(target);
            case CANCEL -> false;
        };
    }

    public boolean saveAs() {
        Optional<Path> chosen =
                prompts.fileToSave("Save the workspace", study.document().fileStem(), WorkspaceFile.EXTENSION);
        return chosen.isPresent() && saveTo(chosen.get());
    }

    private boolean saveTo(Path target) {
        try {
            new BenchFile(history.bench(), display.view()).write(target);
        } catch (InputException | OutOfMemoryError e) {
            notices.fail(e);
            return false;
        }
        expect(FileVersion.now(target), false);
        history.settle();
        update();
        preferences.remember(target);
        notices.status.set("Saved " + target);
        return true;
    }

    /** Whether the Hamiltonian and its diagrams may go: nothing is unsaved, or the user has saved or let go of it. */
    public boolean mayClose() {
        if (!unsaved.get()) {
            return true;
        }
        Bench bench = history.bench();
        boolean onlyResult = bench.variants().size() == 1
                && bench.active().isDisposable()
                && bench.active().holdsCostlyResult();
        String loss = onlyResult
                ? "What " + bench.active().method().title() + " has found"
                : bench.holdsWork() || file.get() != null ? "Your changes" : "Your Hamiltonian";
        return switch (prompts.aboutUnsaved(study.document().title(), loss + " will be lost otherwise.")) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }
}
