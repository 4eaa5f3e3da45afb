package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Sample;
import org.pauliscope.format.internal.integrals.IntegralChoiceNeeded;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.model.Notices.Choice;

/** The ways a Hamiltonian comes in. What is open stays untouched until the new one has been read. */
public final class Opening {
    /** The sample that shows all three identity rules, the first of which cannot fire on a reduced list. */
    private static final String UNREDUCED_SAMPLE = "identity-rules";

    private final Workbench bench;
    private final Lane lane;

    Opening(Workbench bench) {
        this.bench = bench;
        lane = bench.jobs.lane(Lane.Kind.ASKED);
    }

    public void chooseFile() {
        bench.prompts.fileToOpen("Open a Hamiltonian or a workspace").ifPresent(this::file);
    }

    public void file(Path file) {
        String name = String.valueOf(file.getFileName());
        if (WorkspaceFile.isOne(file)) {
            read(name, () -> WorkspaceFile.read(file), workspace -> {
                if (bench.saving.mayClose()) {
                    restore(workspace, file);
                    bench.preferences.remember(file);
                }
            });
        } else {
            read(name, () -> HamiltonianReader.keys(file), keys -> {
                if (keys.size() <= 1) {
                    entry(file, name, null);
                } else {
                    bench.prompts
                            .entry(name, keys)
                            .ifPresent(key -> entry(file, key.substring(key.lastIndexOf('/') + 1), key));
                }
            });
        }
    }

    private void entry(Path file, String title, @Nullable String key) {
        readAsking(
                title,
                IntegralOptions.DEFAULT,
                options -> HamiltonianReader.read(file, new ReadOptions(Encoding.JW, key, false, options)),
                reading -> {
                    if (open(new Document(title, reading), false)) {
                        bench.preferences.remember(file);
                    }
                },
                failure -> failToOpen(title, failure));
    }

    /** Where a molecule's integrals cannot be mapped as they are, asks how and tries again. */
    private void readAsking(
            String name,
            IntegralOptions options,
            Function<IntegralOptions, Reading> reader,
            Consumer<Reading> then,
            Consumer<Throwable> failed) {
        lane.run("Reading " + name, job -> reader.apply(options), then, failure -> {
            if (failure.getCause() instanceof IntegralChoiceNeeded) {
                bench.prompts
                        .integralOptions(Failures.describe(failure), options)
                        .ifPresent(chosen -> readAsking(name, chosen, reader, then, failed));
            } else {
                failed.accept(failure);
            }
        });
    }

    public void sample(Sample sample) {
        read(
                sample.title(),
                () -> sample.read(ReadOptions.DEFAULT),
                reading -> open(new Document(sample.title(), reading), settingsFor(sample, freshSettings()), false));
    }

    public static Settings settingsFor(Sample sample, Settings usual) {
        ConstructionOptions options = usual.construction();
        return sample.id().equals(UNREDUCED_SAMPLE)
                ? usual.with(new ConstructionOptions(options.floor(), options.mergeByMass(), false))
                : usual;
    }

    /** Opens pasted text, or tells {@code otherwise} why it is not a Hamiltonian. */
    public void text(String text, Consumer<Throwable> otherwise) {
        readAsking(
                "the pasted text",
                IntegralOptions.DEFAULT,
                options -> HamiltonianReader.read(text, new ReadOptions(Encoding.JW, null, false, options)),
                reading -> open(new Document("Pasted Hamiltonian", reading), false),
                otherwise);
    }

    /** Returns whether it opened. {@code typed} marks a Hamiltonian that would be lost unless it is saved. */
    public boolean open(Document document, boolean typed) {
        return open(document, freshSettings(), typed);
    }

    /** Opens a lesson's example. Edits to it are exercises: they are replaced or closed without a question. */
    public boolean practise(Document document, Settings settings) {
        if (!bench.saving.mayClose()) {
            return false;
        }
        bench.saving.expectPractice();
        show(document, settings, null);
        return true;
    }

    private boolean open(Document document, Settings settings, boolean typed) {
        if (!bench.saving.mayClose()) {
            return false;
        }
        bench.saving.expect(null, null, typed);
        show(document, settings, null);
        return true;
    }

    /** Only the estimator carries over: the other settings belong to one Hamiltonian. */
    private Settings freshSettings() {
        return Settings.DEFAULT.with(bench.study.settings().estimator());
    }

    /** Maps the open molecule's integrals again. */
    public void encode(Encoding encoding, Runnable otherwise) {
        remap(encoding, bench.study.document().reading().integralOptions(), otherwise);
    }

    /** Asks for another active space, spin order or symmetry. */
    public void chooseIntegralOptions() {
        Reading reading = bench.study.document().reading();
        ElectronSector sector = reading.hamiltonian().sector();
        if (sector != null) {
            bench.prompts
                    .integralOptions("", reading.integralOptions())
                    .ifPresent(options -> remap(sector.encoding(), options, () -> {}));
        }
    }

    private void remap(Encoding encoding, IntegralOptions options, Runnable otherwise) {
        Document document = bench.study.document();
        if (document.reading().integrals() != null) {
            readAsking(
                    document.title(),
                    options,
                    chosen -> document.reading().remapped(encoding, chosen),
                    reading -> {
                        if (!replace(reading)) {
                            otherwise.run();
                        }
                    },
                    failure -> failToOpen(document.title(), failure));
        }
    }

    /** Asks where qubit 0 is. Returns whether the user answered. */
    public boolean chooseQubitOrder() {
        Optional<QubitOrder> answer =
                bench.prompts.qubitOrder(bench.study.document().reading());
        answer.ifPresent(bench.study::stateOrder);
        return answer.isPresent();
    }

    /** Returns whether the qubit order is known, after asking for it if need be. */
    public boolean settleQubitOrder() {
        return !bench.study.document().reading().isOrderInDoubt() || chooseQubitOrder();
    }

    public void flipOrder() {
        replace(bench.study.document().reading().mirrored());
    }

    private boolean replace(Reading reading) {
        if (!bench.saving.mayRebuild()) {
            return false;
        }
        Settings settings = bench.study.settings();
        bench.saving.forgetArriving();
        show(
                new Document(bench.study.document().title(), reading),
                settings.state().kind() == StateChoice.Kind.BITS ? settings.with(StateChoice.GROUND) : settings,
                null);
        return true;
    }

    /** Offers the work that a crash left behind, if any. */
    public void offerRecovery() {
        List<Path> orphans = bench.saving.recovery.orphans();
        if (orphans.isEmpty()) {
            return;
        }
        Path copy = orphans.get(0);
        bench.notices.warn(
                "PauliScope did not close properly, and has kept your unsaved work.",
                new Choice(
                        "Restore",
                        () -> read("the recovered work", () -> WorkspaceFile.read(copy), workspace -> {
                            if (bench.saving.mayClose()) {
                                restore(workspace, null);
                                bench.saving.recovery.adopt(copy, workspace);
                            }
                        })),
                new Choice("Discard", () -> bench.saving.recovery.discard(copy)));
    }

    private void restore(Workspace workspace, @Nullable Path file) {
        bench.saving.expect(file, workspace, file == null);
        show(new Document(workspace.title(), workspace.reading()), workspace.settings(), workspace);
        Workspace.View view = workspace.view();
        bench.selection.camera.set(new Camera(view.zoom(), view.across(), view.down()));
        bench.selection.topShare.set(view.topShare());
        bench.selection.showLeverage.set(view.leverage());
        bench.tab.set(view.tab());
        bench.precision.set(view.precision());
    }

    void show(Document document, Settings settings, @Nullable Workspace saved) {
        lane.cancel();
        Notices.Notice notice = bench.notices.banner.get();
        if (notice != null && notice.choices().isEmpty()) {
            bench.notices.banner.set(null);
        }
        bench.notices.status.set("");
        bench.selection.clear();
        bench.selection.camera.set(Camera.FIT);
        bench.selection.topShare.set(1);
        bench.playback.seekOnceBuilt(saved == null ? -1 : saved.view().step());
        bench.study.open(
                document,
                settings,
                saved == null ? null : saved.diagram(),
                saved == null ? null : saved.searchResult());
    }

    private <T> void read(String name, Supplier<T> reader, Consumer<T> then) {
        lane.run("Reading " + name, job -> reader.get(), then, failure -> failToOpen(name, failure));
    }

    private void failToOpen(String name, Throwable failure) {
        String cause = Failures.describe(failure);
        bench.notices.fail(new InputException(cause.contains(name) ? cause : "Cannot open " + name + ". " + cause));
    }
}
