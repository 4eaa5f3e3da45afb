package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.DeviceModel;
import org.pauliscope.api.HamiltonianFile;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.StateVector;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Sample;
import org.pauliscope.format.internal.LessonMark;
import org.pauliscope.format.workspace.FileVersion;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.format.workspace.Workspace.View;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.method.Method;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;
import org.pauliscope.sweep.Sweep;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Notices.Choice;

/** The ways a Hamiltonian comes in. What is open stays untouched until the new one has been read. */
public final class Opening {
    /** The sample that shows all three identity rules, the first of which cannot fire on a reduced list. */
    private static final String UNREDUCED_SAMPLE = "identity-rules";

    private final BenchHistory history;
    private final Saving saving;
    private final Study study;
    private final Variants variants;
    private final Display display;
    private final Prompts prompts;
    private final Preferences preferences;
    private final Notices notices;

    private final Lane lane;
    private final AskingReader asking;
    private @Nullable Consumer<Path> lessons;

    Opening(Workbench workbench) {
        history = workbench.history;
        saving = workbench.saving;
        study = workbench.study;
        variants = workbench.variants;
        display = workbench.display;
        prompts = workbench.prompts;
        preferences = workbench.preferences;
        notices = workbench.notices;
        lane = workbench.jobs.lane(Lane.Kind.ASKED);
        asking = new AskingReader(lane, workbench.jobs, prompts, notices, study.subject);
    }

    public void chooseFile() {
        prompts.fileToOpen("Open a Hamiltonian, a workspace or a lesson").ifPresent(this::file);
    }

    /** From here on, a lesson's file is read in the background and then started. */
    @API(status = INTERNAL)
    public <T> void takeLessons(Function<Path, T> reader, Consumer<T> start) {
        lessons = file -> read(String.valueOf(file.getFileName()), job -> reader.apply(file), lesson -> {
            preferences.remember(file);
            start.accept(lesson);
        });
    }

    public void file(Path file) {
        String name = String.valueOf(file.getFileName());
        if (lessons != null && LessonMark.isOn(file)) {
            lessons.accept(file);
        } else if (WorkspaceFile.isOne(file)) {
            // The version comes first, so that a change during the reading counts as a later one.
            read(name, job -> Map.entry(FileVersion.now(file), Workspace.open(file, job)), read -> {
                if (restore(read.getValue(), read.getKey(), false)) {
                    preferences.remember(file);
                }
            });
        } else {
            asking.read(new AskingReader.Request(
                    name,
                    (options, job) -> HamiltonianFile.read(file, options, job),
                    opened -> {
                        boolean shown = open(new Document(opened.title(), opened.reading()), false);
                        if (shown) {
                            preferences.remember(file);
                        }
                        return shown;
                    },
                    failure -> failToOpen(name, failure)));
        }
    }

    public void sample(Sample sample) {
        read(
                sample.title(),
                job -> sample.read(ReadOptions.DEFAULT),
                reading -> open(
                        new Document(sample.title(), reading),
                        settingsFor(sample, freshSettings()),
                        false,
                        false,
                        true));
    }

    public static Settings settingsFor(Sample sample, Settings usual) {
        ConstructionOptions options = usual.construction();
        return sample.id().equals(UNREDUCED_SAMPLE)
                ? usual.with(new ConstructionOptions(options.floor(), options.mergeByMass(), false))
                : usual;
    }

    /** Opens pasted text, or tells {@code otherwise} why it is not a Hamiltonian. */
    public void text(String text, Consumer<Throwable> otherwise) {
        asking.read(new AskingReader.Request(
                "the pasted text",
                (options, job) -> HamiltonianFile.parse("Pasted Hamiltonian", text, options, job),
                opened -> open(new Document(opened.title(), opened.reading()), false),
                otherwise));
    }

    /** Opens typed text that holds several operators. */
    @API(status = INTERNAL)
    public void typed(String text, boolean flipped) {
        asking.read(new AskingReader.Request(
                "the typed text",
                (options, job) -> HamiltonianFile.parse("Typed Hamiltonian", text, options, job),
                opened -> open(
                        new Document(opened.title(), flipped ? opened.reading().mirrored() : opened.reading()), true),
                notices::fail));
    }

    /** Returns whether it opened. {@code typed} marks a Hamiltonian that would be lost unless it is saved. */
    public boolean open(Document document, boolean typed) {
        return open(document, freshSettings(), typed, false, true);
    }

    /** Opens a lesson's example. Edits to it are exercises: they are replaced or closed without a question. */
    public boolean practise(Document document, Settings settings) {
        return open(document, settings, false, true, false);
    }

    private boolean open(Document document, Settings settings, boolean typed, boolean exercises, boolean keepsDevice) {
        if (!saving.mayClose()) {
            return false;
        }
        saving.expect(null, exercises);
        Bench opened = Bench.of(document.title(), document.reading(), settings);
        DeviceSetup device = history.bench().scoringSetup().device();
        // A layout belongs to one Hamiltonian, and the device does not.
        boolean fits = device.layout().size() == document.hamiltonian().qubits();
        show(
                keepsDevice
                        ? opened.with(opened.scoringSetup().with(fits ? device : device.withLayout(List.of())))
                                .replanned()
                        : opened,
                typed,
                null);
        return true;
    }

    /** Only the estimator carries over, beside the device: the other settings belong to one Hamiltonian. */
    private Settings freshSettings() {
        return Settings.DEFAULT.with(study.settings().estimator());
    }

    /** Shows the open molecule in another encoding. {@code otherwise} is called if its integrals cannot be mapped. */
    public void encode(Encoding encoding, Runnable otherwise) {
        remap(encoding, study.document().reading().integralOptions(), variants::switchTo, otherwise);
    }

    /** Keeps the active variant, and shows its method in another encoding beside it. */
    public void compareWith(Encoding encoding) {
        remap(encoding, study.document().reading().integralOptions(), variants::addBeside, () -> {});
    }

    /** Asks for another active space, spin order or symmetry. */
    public void chooseIntegralOptions() {
        Reading reading = study.document().reading();
        ElectronSector sector = reading.hamiltonian().sector();
        if (sector != null) {
            prompts.integralOptions(reading, reading.integralOptions())
                    .ifPresent(options -> remap(sector.encoding(), options, variants::switchTo, () -> {}));
        }
    }

    private void remap(Encoding encoding, IntegralOptions options, Consumer<Reading> then, Runnable otherwise) {
        Document document = study.document();
        if (document.reading().integrals() != null) {
            asking.read(
                    new AskingReader.Request(
                            document.title(),
                            (chosen, job) -> new HamiltonianFile(
                                    document.title(),
                                    Scenario.of(document.title(), document.reading())
                                            .withProgress(job)
                                            .remapped(encoding, chosen.integrals())
                                            .reading(),
                                    "",
                                    List.of()),
                            opened -> {
                                then.accept(opened.reading());
                                return true;
                            },
                            failure -> {
                                failToOpen(document.title(), failure);
                                otherwise.run();
                            }),
                    new ReadOptions(encoding, null, false, options));
        }
    }

    /** Asks where qubit 0 is. Returns whether the user answered. */
    public boolean chooseQubitOrder() {
        Optional<QubitOrder> answer = prompts.qubitOrder(study.document().reading());
        answer.ifPresent(variants::stateOrder);
        return answer.isPresent();
    }

    /** Returns whether the qubit order is known, after asking for it if need be. */
    public boolean settleQubitOrder() {
        return !study.document().reading().isOrderInDoubt() || chooseQubitOrder();
    }

    public void flipOrder() {
        variants.switchTo(study.document().reading().mirrored());
    }

    /** Opens a point of a sweep. One that only changes the open Hamiltonian's settings leaves the bench in place. */
    @API(status = INTERNAL)
    public void sweepStop(Sweep.Stop stop, Method method) {
        read(stop.title(), stop.reading(), reading -> {
            if (reading.equals(study.document().reading())) {
                variants.change(study.settings(), stop.settings().with(method), false);
            } else {
                open(new Document(stop.title(), reading), stop.settings().with(method), false, false, false);
            }
        });
    }

    /** Scores every variant on the user's own amplitudes. */
    public void chooseState() {
        Scenario scenario = study.scenario();
        ask(
                "Open a state: .npy, a list or a map of amplitudes",
                (file, job) -> scenario.withProgress(job).amplitudesOf(StateVector.read(file)),
                (name, amplitudes) -> variants.scoreOn(StateChoice.of(amplitudes), scenario.reading()));
    }

    /** Puts every variant on the device that a calibration file describes. {@code then} hears why it could not, or nothing. */
    @API(status = INTERNAL)
    public void calibration(Path file, Consumer<String> then) {
        lane.run(
                "Reading " + file.getFileName(),
                job -> Objects.requireNonNull(
                        DeviceModel.PERFECT.withCalibration(file, job).setup().calibration()),
                calibration -> {
                    variants.runOn(variants.device().with(calibration));
                    then.accept("");
                },
                failure -> then.accept(WindowRemedies.text(failure)));
    }

    @API(status = INTERNAL)
    public void chooseCalibration(Consumer<String> then) {
        prompts.fileToOpen("Open a calibration of readout errors").ifPresent(file -> calibration(file, then));
    }

    /** Adds someone's table of bases and shots as a variant. */
    public void chooseBases() {
        Scenario scenario = study.scenario();
        ask(
                "Import a table of bases and shots",
                (file, job) -> scenario.withProgress(job).readPlan(file),
                (name, imported) -> {
                    variants.addImported(name, scenario.reading(), imported.diagram());
                    WindowRemedies.texts(imported.notes()).forEach(notices::warn);
                });
    }

    private <T> void ask(String purpose, BiFunction<Path, Progress, T> reader, BiConsumer<String, T> then) {
        prompts.fileToOpen(purpose).ifPresent(file -> {
            String name = String.valueOf(file.getFileName());
            read(name, job -> reader.apply(file, job), content -> then.accept(name, content));
        });
    }

    /** Offers the work that a crash left behind, if any. */
    public void offerRecovery() {
        new RecoveryOffer(saving.recovery, notices, prompts, this::recover).show(0);
    }

    private void recover(Path copy, Runnable then) {
        lane.run(
                "Reading the recovered work",
                job -> Workspace.open(copy, job),
                work -> {
                    if (restore(work, work.content().recoveryOf(), true)) {
                        saving.recovery.adopt(copy, work, then);
                    } else {
                        then.run();
                    }
                },
                failure -> notices.warn(
                        WindowRemedies.text(failure) + " It stays at " + copy + ".", new Choice("Back", then)));
    }

    private boolean restore(Workspace saved, @Nullable FileVersion file, boolean inNoFile) {
        if (!saving.mayClose()) {
            return false;
        }
        saving.expect(file, false);
        show(saved.bench(), inNoFile, saved.content().view());
        return true;
    }

    void show(Bench opened, boolean inNoFile, @Nullable View view) {
        lane.cancel();
        Notices.Notice notice = notices.banner.get();
        if (notice != null && notice.choices().isEmpty()) {
            notices.banner.set(null);
        }
        notices.status.set("");
        display.expect(view);
        study.forget();
        history.open(opened, inNoFile);
    }

    private <T> void read(String name, Function<Progress, T> reader, Consumer<T> then) {
        lane.run("Reading " + name, reader::apply, then, failure -> failToOpen(name, failure));
    }

    private void failToOpen(String name, Throwable failure) {
        Note cause = Failures.note(failure);
        notices.fail(
                new InputException(cause.facts().contains(name) ? cause : cause.after("Cannot open " + name + ". ")));
    }
}
