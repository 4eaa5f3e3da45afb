package org.pauliscope.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pauliscope.api.Workspace;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.task.InputException;

/** Keeps a copy of unsaved work on disk, named for the running process, so that a crash leaves it behind. */
final class Recovery {
    private static final String ENDING = "." + WorkspaceFile.EXTENSION;

    private final Path folder;
    private final Path own;
    private final Lane lane;
    private final Lane adopting;
    private final Consumer<String> warn;

    /** Counts discards, so that a copy still on its way to the disk does not outlive one. */
    private final AtomicLong generation = new AtomicLong();

    private boolean warned;

    Recovery(Path home, Jobs jobs, Consumer<String> warn) {
        folder = home.resolve("recovery");
        own = folder.resolve(nameOf(ProcessHandle.current()));
        lane = jobs.lane(Lane.Kind.QUIET);
        adopting = jobs.lane(Lane.Kind.QUIET);
        this.warn = warn;
    }

    private static String nameOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().orElse(Instant.EPOCH).getEpochSecond() + ENDING;
    }

    void keep(Workspace workspace) {
        long expected = generation.get();
        lane.runNext(job -> write(workspace, expected), fault -> {
            if (!fault.isEmpty() && !warned) {
                warned = true;
                warn.accept("Edits cannot be kept safe from a crash, so save often. " + fault);
            }
        });
    }

    /** Returns what went wrong, or nothing. */
    private synchronized String write(Workspace workspace, long expected) {
        try {
            if (generation.get() == expected) {
                Files.createDirectories(folder);
                workspace.save(own);
                // A discard does not wait for the disk, so it may have come meanwhile.
                if (generation.get() != expected) {
                    Files.deleteIfExists(own);
                }
            }
            return "";
        } catch (IOException e) {
            return "Cannot make the folder " + folder + ".";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    void discard() {
        generation.incrementAndGet();
        discard(own);
    }

    /** Like {@link #discard()}, but waits for a copy that is being written, since the process is about to end. */
    synchronized void close() {
        discard();
    }

    void discard(Path copy) {
        try {
            if (Files.exists(copy)) {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            warn.accept("Cannot remove " + copy + ", so it will be offered again.");
        }
    }

    /** Takes a dead process's copy over as this one's, so that there is no moment without one. */
    void adopt(Path copy, Workspace workspace, Runnable then) {
        long expected = generation.get();
        adopting.run("", job -> write(workspace, expected), fault -> {
            if (fault.isEmpty()) {
                discard(copy);
            }
            then.run();
        });
    }

    /** The copies whose processes are gone, newest first. */
    List<Path> orphans() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Recovery::isOrphan)
                    .sorted(Comparator.comparing(Recovery::timeOf).reversed().thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    static Instant timeOf(Path copy) {
        return Instant.ofEpochMilli(copy.toFile().lastModified());
    }

    private static boolean isOrphan(Path copy) {
        String name = String.valueOf(copy.getFileName());
        return name.matches("\\d{1,18}-\\d+\\" + ENDING)
                && ProcessHandle.of(Long.parseLong(name.substring(0, name.indexOf('-'))))
                        .filter(process -> nameOf(process).equals(name))
                        .isEmpty();
    }
}
