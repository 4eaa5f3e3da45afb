package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.method.Methods;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.model.Study.Built;

/** Knows what is unsaved, saves it, asks before it is lost, and keeps a copy against crashes. */
public final class Saving {
    /** Whether there are edited weights, or a typed Hamiltonian, that no file holds. */
    public final BooleanProperty unsaved = new SimpleBooleanProperty();

    final Recovery recovery;
    private final Workbench bench;
    private @Nullable Path file;
    private @Nullable Diagram onDisk;
    private boolean documentUnsaved;
    private boolean practice;

    /** The workspace being opened, which stands in for the diagram until that is built. */
    private @Nullable Workspace arriving;

    Saving(Workbench bench) {
        this.bench = bench;
        recovery = new Recovery(bench.preferences.home(), bench.jobs, bench.notices::warn);
        bench.editor.current.addListener((property, old, now) -> update());
        bench.editor.adjusting.addListener((property, old, now) -> update());
        bench.study.subject.addListener((property, old, now) -> update());
    }

    /** Called just before another Hamiltonian opens. */
    void expect(@Nullable Path workspaceFile, @Nullable Workspace workspace, boolean inNoFile) {
        file = workspaceFile;
        arriving = workspace;
        onDisk = workspace == null || inNoFile ? null : workspace.diagram();
        documentUnsaved = inNoFile;
        practice = false;
    }

    void expectPractice() {
        expect(null, null, false);
        practice = true;
    }

    /** From here on, further edits to a lesson's example count as the user's work. */
    public void endPractice() {
        if (practice) {
            practice = false;
            onDisk = bench.editor.diagram();
        }
    }

    /** Called when the same Hamiltonian gets another diagram. */
    void forgetArriving() {
        arriving = null;
    }

    private boolean weightsUnsaved() {
        Version current = bench.editor.current.get();
        return !practice
                && current != null
                && bench.editor.edited.get()
                && (onDisk == null || !current.isSameAs(onDisk));
    }

    private void update() {
        boolean was = unsaved.get();
        unsaved.set(documentUnsaved || weightsUnsaved());
        if (!unsaved.get() && was) {
            recovery.discard();
        } else if (unsaved.get() && !bench.editor.adjusting.get() && bench.editor.current.get() != null) {
            recovery.keep(snapshot());
        }
    }

    private Workspace snapshot() {
        Built built = bench.study.built.get();
        Camera camera = bench.selection.camera.get();
        Workspace.View view = new Workspace.View(
                camera.zoom(),
                camera.across(),
                camera.down(),
                bench.playback.atEnd() ? -1 : bench.playback.step.get(),
                bench.selection.topShare.get(),
                bench.selection.showLeverage.get(),
                bench.tab.get(),
                bench.precision.get());
        Diagram diagram = bench.editor.diagram();
        Diagram found = built != null && Methods.isSearch(built.method())
                ? built.scheme().diagram()
                : null;
        if (built == null && arriving != null) {
            diagram = arriving.diagram();
            found = arriving.searchResult();
        }
        Document document = bench.study.document();
        return new Workspace(document.title(), document.reading(), bench.study.settings(), diagram, found, view);
    }

    /** Returns whether it was saved. */
    public boolean save() {
        return file == null ? saveAs() : saveTo(file);
    }

    public boolean saveAs() {
        Optional<Path> chosen =
                bench.prompts.fileToSave("Save the workspace", bench.fileStem(), WorkspaceFile.EXTENSION);
        return chosen.isPresent() && saveTo(chosen.get());
    }

    private boolean saveTo(Path target) {
        Workspace workspace = snapshot();
        try {
            WorkspaceFile.write(target, workspace);
        } catch (InputException | OutOfMemoryError e) {
            bench.notices.fail(e);
            return false;
        }
        file = target;
        onDisk = workspace.diagram();
        documentUnsaved = false;
        update();
        bench.preferences.remember(target);
        bench.notices.status.set("Saved " + target);
        return true;
    }

    /** Whether the Hamiltonian and its diagram may go: nothing is unsaved, or the user has saved or let go of it. */
    public boolean mayClose() {
        return !unsaved.get() || settled(weightsUnsaved() ? "Your edited weights" : "Your Hamiltonian");
    }

    /** Whether the diagram alone may go. */
    boolean mayRebuild() {
        return !weightsUnsaved() || settled("Your edited weights");
    }

    private boolean settled(String what) {
        return switch (bench.prompts.aboutUnsaved(bench.study.document().title(), what + " will be lost otherwise.")) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }
}
