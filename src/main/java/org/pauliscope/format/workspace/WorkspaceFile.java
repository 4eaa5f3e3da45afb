package org.pauliscope.format.workspace;

import java.nio.file.Path;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.format.internal.FileMark;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.state.StateChoice;

/** Saves and opens workspaces. */
public final class WorkspaceFile {
    public static final String EXTENSION = "pauliscope";

    private WorkspaceFile() {}

    /** Whether the file is meant as a workspace, by its name or by how it begins. */
    public static boolean isOne(Path file) {
        return FileMark.isOn(file, "." + EXTENSION, 256, opening -> opening.contains('"' + BenchFile.MARK + '"'));
    }

    /**
     * The workspace's active variant.
     *
     * @deprecated It drops the other variants. Call {@link org.pauliscope.api.Workspace#open(Path)}.
     */
    @Deprecated
    public static Workspace read(Path file) {
        BenchFile saved = BenchFile.read(file);
        Variant active = saved.bench().active();
        ScoringSetup scoringSetup = saved.bench().scoringSetup();
        Settings settings = active.settings()
                .with(scoringSetup.stateOn(active.reading()).orElse(StateChoice.GROUND))
                .with(scoringSetup.estimator())
                .with(scoringSetup.device().on(active.reading()));
        boolean irreplaceable = active.method().traits().costly() || OwnDiagrams.includes(active.method());
        return new Workspace(
                saved.bench().title(),
                active.reading(),
                settings,
                active.diagram(),
                irreplaceable ? active.original() : null,
                saved.view());
    }

    /**
     * Writes a workspace of one variant.
     *
     * @deprecated Call {@link org.pauliscope.api.Workspace#save}, which writes every variant.
     */
    @Deprecated
    public static void write(Path file, Workspace workspace) {
        new BenchFile(workspace.bench(), workspace.view()).write(file);
    }
}
