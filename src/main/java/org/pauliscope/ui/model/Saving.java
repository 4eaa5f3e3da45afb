package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.task.InputException;

/** Knows what is unsaved, saves it, asks before it is lost, and keeps a copy against crashes. */
public final class Saving {
    /** Whether the bench holds work, or a typed Hamiltonian, that no file does. */
    public final BooleanProperty unsaved = new SimpleBooleanProperty();

    /** The workspace's file, if it has one. */
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    final Recovery recovery;

    private final Workbench bench;
    private boolean practice;

    Saving(Workbench bench) {
        this.bench = bench;
        recovery = new Recovery(bench.preferences.home(), bench.jobs, bench.notices::warn);
        bench.history.onChange(this::update);
    }

    /** Called just before another Hamiltonian opens. Changes to a lesson's example are {@code exercises}, and no work. */
    void expect(@Nullable Path workspaceFile, boolean exercises) {
        file.set(workspaceFile);
        practice = exercises;
    }

    /** From here on, further edits to a lesson's example count as the user's work. */
    public void endPractice() {
        if (practice) {
            practice = false;
            bench.history.settle();
        }
    }

    private void update() {
        Bench now = bench.history.bench();
        Bench settled = bench.history.settled();
        boolean was = unsaved.get();
        unsaved.set(!practice
                && (settled == null
                        || ((now.holdsWork() || (file.get() != null && settled.holdsWork()))
                                && !now.isSameAs(settled))));
        if (unsaved.get()) {
            recovery.keep(snapshot());
        } else if (was) {
            recovery.discard();
        }
    }

    private BenchFile snapshot() {
        Camera camera = bench.selection.camera.get();
        return new BenchFile(
                bench.history.bench(),
                new Workspace.View(
                        camera.zoom(),
                        camera.across(),
                        camera.down(),
                        bench.playback.atEnd() ? -1 : bench.playback.step.get(),
                        bench.selection.topShare.get(),
                        bench.selection.showLeverage.get(),
                        bench.tab.get().equals("sweep") ? Workspace.View.DEFAULT.tab() : bench.tab.get(),
                        bench.precision.get()));
    }

    /** Returns whether it was saved. */
    public boolean save() {
        Path target = file.get();
        return target == null ? saveAs() : saveTo(target);
    }

    public boolean saveAs() {
        Optional<Path> chosen =
                bench.prompts.fileToSave("Save the workspace", bench.fileStem(), WorkspaceFile.EXTENSION);
        return chosen.isPresent() && saveTo(chosen.get());
    }

    private boolean saveTo(Path target) {
        try {
            snapshot().write(target);
        } catch (InputException | OutOfMemoryError e) {
            bench.notices.fail(e);
            return false;
        }
        file.set(target);
        practice = false;
        bench.history.settle();
        update();
        bench.preferences.remember(target);
        bench.notices.status.set("Saved " + target);
        return true;
    }

    /** Whether the Hamiltonian and its diagrams may go: nothing is unsaved, or the user has saved or let go of it. */
    public boolean mayClose() {
        if (!unsaved.get()) {
            return true;
        }
        String loss = bench.history.bench().holdsWork() || file.get() != null ? "Your changes" : "Your Hamiltonian";
        return switch (bench.prompts.aboutUnsaved(bench.study.document().title(), loss + " will be lost otherwise.")) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }
}
