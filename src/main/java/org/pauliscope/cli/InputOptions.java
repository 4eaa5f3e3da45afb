package org.pauliscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.method.Method;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Hamiltonian that a command works on, and how to read it. */
final class InputOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "A Hamiltonian or a workspace.")
    private Path file;

    @Option(names = "--encoding", paramLabel = "jw|parity|bk", description = "How FCIDUMP is mapped (default: jw).")
    private Encoding encoding = Encoding.JW;

    @Option(names = "--key", paramLabel = "KEY", description = "Which Hamiltonian of an HDF5 or JSON file.")
    private @Nullable String key;

    @Option(names = "--flip-order", description = "Mirror every label.")
    private boolean flipOrder;

    /** The file, if it is a workspace whose diagram fits the labels as they are read. */
    private @Nullable Workspace workspace;

    String name() {
        return String.valueOf(file.getFileName());
    }

    Reading read() {
        if (!WorkspaceFile.isOne(file)) {
            return HamiltonianReader.read(file, new ReadOptions(encoding, key, flipOrder));
        }
        Workspace saved = WorkspaceFile.read(file);
        workspace = flipOrder ? null : saved;
        return flipOrder ? saved.reading().mirrored() : saved.reading();
    }

    /** After {@link #read}: the method that was named, or else a workspace's, or else the usual one. */
    Method method(@Nullable Method named, Method usual) {
        return named != null ? named : workspace != null ? workspace.settings().method() : usual;
    }

    /** The scheme of {@link #method}. A workspace's own comes with its edits. */
    Scheme scheme(@Nullable Method named, Method usual, Problem problem, Progress progress) {
        return named == null && workspace != null
                ? workspace.scheme(progress)
                : problem.scheme(method(named, usual), progress);
    }

    /** Refuses an output that would replace the input. */
    void requireApartFrom(Path output) {
        try {
            if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
                throw new InputException("Writing " + output + " would replace the input. Choose another name.");
            }
        } catch (IOException e) {
            throw new InputException("Cannot write " + output + ": " + e.getMessage(), e);
        }
    }
}
