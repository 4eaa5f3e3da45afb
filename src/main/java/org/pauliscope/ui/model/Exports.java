package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.task.FileContent;
import org.pauliscope.task.Progress;

/** Writes the window's figures, charts and schedules to files. */
@API(status = INTERNAL)
public record Exports(Study study, Prompts prompts, Jobs jobs, Notices notices) {
    /** Asks where to, suggesting the Hamiltonian's name with this suffix. Returns whether the user chose a file. */
    public boolean ask(String purpose, String suffix, String extension, Function<Progress, byte[]> content) {
        return askNamed(purpose, study.document().fileStem() + suffix, extension, content);
    }

    /** Likewise, for what is not of the open Hamiltonian. */
    public boolean askNamed(String purpose, String name, String extension, Function<Progress, byte[]> content) {
        Optional<Path> file = prompts.fileToSave(purpose, name, extension);
        file.ifPresent(target -> write(target, content));
        return file.isPresent();
    }

    /** Like {@link #ask}, for a file that may be too large to hold. */
    public boolean askToStream(String purpose, String suffix, String extension, Supplier<FileContent> content) {
        Optional<Path> file = prompts.fileToSave(purpose, study.document().fileStem() + suffix, extension);
        file.ifPresent(target -> stream(target, job -> content.get()));
        return file.isPresent();
    }

    void write(Path file, Function<Progress, byte[]> content) {
        stream(file, content.andThen(FileContent::of));
    }

    private void stream(Path file, Function<Progress, FileContent> content) {
        jobs.lane(Lane.Kind.ASKED)
                .run(
                        "Writing " + file.getFileName(),
                        job -> {
                            AtomicFiles.write(file, content.apply(job), job);
                            return file;
                        },
                        written -> notices.status.set("Wrote " + written));
    }
}
