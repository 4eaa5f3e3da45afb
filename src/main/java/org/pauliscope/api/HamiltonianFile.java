package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.InputReader;
import org.pauliscope.format.internal.text.Opened;
import org.pauliscope.task.Progress;

/**
 * A Hamiltonian that was read, with the others that its input holds.
 *
 * @param key of the one that was read; empty if there was no choice, or if all were summed
 * @param keys of all of them, if there are several
 * @hidden
 */
@API(status = INTERNAL)
public record HamiltonianFile(String title, Reading reading, String key, List<String> keys) {
    public static HamiltonianFile read(Path file, ReadOptions options, Progress progress) {
        return of(String.valueOf(file.getFileName()), InputReader.read(file, options, progress), options);
    }

    public static HamiltonianFile parse(String name, String text, ReadOptions options, Progress progress) {
        return of(name, InputReader.read(text, options, progress), options);
    }

    private static HamiltonianFile of(String name, Opened opened, ReadOptions options) {
        return new HamiltonianFile(
                opened.title(name),
                options.flipOrder() ? opened.reading().mirrored() : opened.reading(),
                opened.key(),
                opened.keys());
    }
}
