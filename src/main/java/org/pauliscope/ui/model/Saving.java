package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.Bench;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.format.workspace.FileVersion;
import org.pauliscope.format.workspace.WorkspaceFile;

/** Knows what is unsaved, saves it, asks before it is lost, and keeps a copy against crashes. */
public final class Saving {
    /** A bench on its way to a file. The result is absent if the file was changed elsewhere, and so was left alone. */
    private record Write(Bench bench, Path target, FutureTask<Optional<FileVersion>> task) {
        /** Whichever thread comes first does the work, and any other waits for it. */
        void runToItsEnd() {
            task.run();
            try {
                task.get();
            } catch (ExecutionException e) {
                // It is reported on the interface thread.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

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
    private final Lane lane;
    private @Nullable Write writing;
    private boolean written;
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
        lane = workbench.jobs.lane(Lane.Kind.QUIET);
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
            recovery.keep(Workspace.of(new BenchFile(now, display.view(), version)));
        } else if (was) {
            recovery.discard();
        }
    }

    /** Saves, and waits for that. Returns whether it was saved. */
    public boolean save() {
        return saveInBackground(false) && awaitWrite() && written;
    }

    public boolean saveAs() {
        return saveInBackground(true) && awaitWrite() && written;
    }

    /** Starts to save, under a name that it asks for if {@code renamed} or if there is none. Returns whether it started. */
    @API(status = INTERNAL)
    public boolean saveInBackground(boolean renamed) {
        if (!awaitWrite()) {
            return false;
        }
        Path own = file.get();
        if (own != null && !renamed) {
            start(own, version != null && version.file().equals(own) ? version : null);
        } else {
            prompts.fileToSave("Save the workspace", study.document().fileStem(), WorkspaceFile.EXTENSION)
                    .ifPresent(chosen -> start(chosen, null));
        }
        return writing != null;
    }

    /** With an {@code expected} version, a file that has changed since is not replaced. */
    private void start(Path target, @Nullable FileVersion expected) {
        Workspace content = Workspace.of(new BenchFile(history.bench(), display.view()));
        Write write = new Write(history.bench(), target, new FutureTask<>(() -> {
            if (expected != null && expected.isOutdated()) {
                return Optional.empty();
            }
            content.save(target);
            return Optional.of(FileVersion.now(target));
        }));
        writing = write;
        notices.status.set("Saving " + target + "…");
        lane.run(
                "",
                job -> {
                    write.runToItsEnd();
                    return write;
                },
                this::finish);
    }

    /** Returns whether nothing is being written any more. */
    private boolean awaitWrite() {
        for (Write write = writing; write != null; write = writing) {
            prompts.waitFor("Saving " + write.target().getFileName() + "…", write::runToItsEnd);
            if (!write.task().isDone()) {
                return false;
            }
            finish(write);
        }
        return true;
    }

    private void finish(Write write) {
        if (writing == null || !writing.task().equals(write.task())) {
            return;
        }
        writing = null;
        written = false;
        notices.status.set("");
        try {
            write.task().get().ifPresentOrElse(now -> settle(write, now), () -> askAboutChange(write.target()));
        } catch (ExecutionException | InterruptedException e) {
            notices.fail(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private void settle(Write write, FileVersion now) {
        written = true;
        expect(now, false);
        history.settle(write.bench());
        update();
        preferences.remember(write.target());
        notices.status.set("Saved " + write.target());
    }

    private void askAboutChange(Path target) {
        // What this window saved is no longer in the file.
        history.unsettle();
        update();
        Prompts.Answer answer = prompts.aboutChanged(target);
        if (answer == Prompts.Answer.SAVE) {
            saveInBackground(true);
        } else if (answer == Prompts.Answer.DISCARD) {
            start(target, null);
        }
    }

    /** Whether the Hamiltonian and its diagrams may go: nothing is unsaved, or the user has saved or let go of it. */
    public boolean mayClose() {
        if (!awaitWrite()) {
            return false;
        }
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
