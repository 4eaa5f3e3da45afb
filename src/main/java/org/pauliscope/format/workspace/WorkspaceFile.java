package org.pauliscope.format.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.Yardstick;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.state.StateChoice;

/** Saves and opens workspaces. */
public final class WorkspaceFile {
    public static final String EXTENSION = "pauliscope";

    private WorkspaceFile() {}

    /** Whether the file is meant as a workspace, by its name or by how it begins. */
    public static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION)
                    || new String(in.readNBytes(256), StandardCharsets.ISO_8859_1)
                            .replace("\0", "")
                            .contains('"' + BenchFile.MARK + '"');
        } catch (IOException e) {
            // The Hamiltonian reader will meet the same fault, and name it.
            return false;
        }
    }

    /**
     * The workspace's active variant.
     *
     * @deprecated It drops the other variants. Call {@code Opening.file}, or name the file to a command with {@code --variant}.
     */
    @Deprecated
    public static Workspace read(Path file) {
        BenchFile saved = BenchFile.read(file);
        Variant active = saved.bench().active();
        Yardstick yardstick = saved.bench().yardstick();
        Settings settings = active.settings()
                .with(yardstick.stateOn(active.reading()).orElse(StateChoice.GROUND))
                .with(yardstick.estimator())
                .with(yardstick.device().on(active.reading()));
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
     * @deprecated Call {@code Saving.save}, which writes every variant.
     */
    @Deprecated
    public static void write(Path file, Workspace workspace) {
        new BenchFile(workspace.bench(), workspace.view()).write(file);
    }
}
