package org.pauliscope.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.pauliscope.bench.Bench;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Pauli;

/** The view-models without a window, on queues that the test runs by hand. */
@Tag("slow")
public abstract class WorkbenchFixture implements Prompts {
    protected static final int ROOT_Z = Diagram.edge(0, Pauli.Z);

    @TempDir
    protected Path folder;

    protected final Deque<Runnable> background = new ArrayDeque<>();
    protected final Deque<Runnable> foreground = new ArrayDeque<>();
    protected final Deque<Answer> answers = new ArrayDeque<>();
    protected final Deque<Path> chosen = new ArrayDeque<>();
    protected Workbench workbench;

    @Override
    public Answer aboutUnsaved(String title, String loss) {
        return answers.remove();
    }

    @Override
    public Optional<Path> fileToOpen(String purpose) {
        return Optional.ofNullable(chosen.poll());
    }

    @Override
    public Optional<Path> fileToSave(String purpose, String suggestedName, String extension) {
        return Optional.of(folder.resolve("saved." + extension));
    }

    @Override
    public Optional<String> entry(String fileName, List<String> keys) {
        return Optional.empty();
    }

    @BeforeEach
    protected void start() {
        workbench = new Workbench(background::add, foreground::add, new Preferences(folder.resolve("home")), this);
        drain();
    }

    protected void drain() {
        while (!background.isEmpty() || !foreground.isEmpty()) {
            step();
        }
    }

    List<Path> recoveryCopies() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("home/recovery"))) {
            return files.toList();
        }
    }

    protected void step() {
        (foreground.isEmpty() ? background : foreground).remove().run();
    }

    protected Bench shown() {
        return workbench.variants.bench();
    }

    protected List<String> names() {
        return shown().variants().stream().map(workbench.variants::nameOf).toList();
    }

    /** Starts another program beside this one's recovery copy, as after a crash, and asks to restore it. */
    void crashAndRestore() throws IOException {
        Path own = recoveryCopies().get(0);
        Files.move(own, own.resolveSibling(ProcessHandle.current().pid() + "-1.pauliscope"));
        start();
        workbench.opening.offerRecovery();
        workbench.notices.banner.get().choices().get(0).action().run();
    }
}
