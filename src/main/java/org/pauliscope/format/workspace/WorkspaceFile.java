package org.pauliscope.format.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.task.InputException;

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
                            .contains('"' + WorkspaceJson.MARK + '"');
        } catch (IOException e) {
            // The Hamiltonian reader will meet the same fault, and name it.
            return false;
        }
    }

    public static Workspace read(Path file) {
        try {
            return WorkspaceJson.read(Files.readAllBytes(file), String.valueOf(file.getFileName()));
        } catch (IOException e) {
            throw new InputException("Cannot read the workspace " + file + ": " + e.getMessage(), e);
        }
    }

    public static void write(Path file, Workspace workspace) {
        AtomicFiles.write(file, WorkspaceJson.write(workspace));
    }
}
