package org.pauliscope.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.pauli.Encoding;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Hamiltonian that a command works on, and how to read it. */
final class InputOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "A Hamiltonian, or a workspace for its Hamiltonian.")
    private Path file;

    @Option(names = "--encoding", paramLabel = "jw|parity|bk", description = "How FCIDUMP is mapped (default: jw).")
    private Encoding encoding = Encoding.JW;

    @Option(names = "--key", paramLabel = "KEY", description = "Which Hamiltonian of an HDF5 or JSON file.")
    private @Nullable String key;

    @Option(names = "--flip-order", description = "Mirror every label.")
    private boolean flipOrder;

    String name() {
        return String.valueOf(file.getFileName());
    }

    Reading read() {
        if (WorkspaceFile.isOne(file)) {
            Reading saved = WorkspaceFile.read(file).reading();
            return flipOrder ? saved.mirrored() : saved;
        }
        return HamiltonianReader.read(file, new ReadOptions(encoding, key, flipOrder));
    }
}
