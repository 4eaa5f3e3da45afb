package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.HamiltonianWriter;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.amplitudes.StateFile;
import org.pauliscope.format.internal.circuits.ImportedBases;
import org.pauliscope.format.internal.text.HamiltonianText;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.plausibility.DeviceAdvice;
import org.pauliscope.plausibility.Electrons;
import org.pauliscope.plausibility.Plausibility;
import org.pauliscope.scheduling.PlannedSchedule;
import org.pauliscope.scoring.MethodVariance;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;

/**
 * A Hamiltonian, with all that its plans are made for and scored on. At first that is the ground state, a perfect device
 * and the weighted estimator.
 *
 * <p>Scenarios that come from one another remember their recent plans and states, so asking twice costs nothing.
 */
public final class Scenario {
    /** What stays while the settings change. The note on the state is dropped when the state is replaced, and so is that on the guess. */
    private record Subject(
            String title,
            Reading reading,
            ResultCache cache,
            boolean keepsSteps,
            Optional<Note> onState,
            Optional<Note> onGuess) {
        Subject noting(Optional<Note> state, Optional<Note> guess) {
            return new Subject(title, reading, cache, keepsSteps, state, guess);
        }
    }

    private final Subject subject;
    private final Settings settings;
    private final DeviceSetup device;
    private final @Nullable Variance prepared;
    private final Progress progress;

    private Scenario(
            Subject subject, Settings settings, DeviceSetup device, @Nullable Variance prepared, Progress progress) {
        this.subject = subject;
        this.settings = settings;
        this.device = device;
        this.prepared = prepared;
        this.progress = progress;
    }

    static Scenario of(
            String title,
            Reading reading,
            Settings settings,
            DeviceSetup device,
            ResultCache cache,
            Progress progress) {
        return new Scenario(
                new Subject(title, reading, cache, true, Optional.empty(), Optional.empty()),
                settings,
                device,
                null,
                progress);
    }

    /** Reads a Hamiltonian in any format that PauliScope knows. */
    public static Scenario read(Path file) {
        return read(file, ReadOptions.DEFAULT, Progress.NONE);
    }

    /** Likewise, with a choice of encoding, active space or key. Reading reports to the progress, and so does all later work. */
    public static Scenario read(Path file, ReadOptions options, Progress progress) {
        if (WorkspaceFile.isOne(file)) {
            throw new InputException(file.getFileName() + " is a workspace. Open it as one.");
        }
        HamiltonianFile read = HamiltonianFile.read(file, options, progress);
        return of(read.title(), read.reading()).withProgress(progress);
    }

    /** Reads a Hamiltonian from text, such as {@code "0.5 XX - 1.2 ZI"}. */
    public static Scenario parse(String text) {
        return parse(text, ReadOptions.DEFAULT, Progress.NONE);
    }

    /** Likewise, with the choices of {@link #read(Path, ReadOptions, Progress)}. */
    public static Scenario parse(String text, ReadOptions options, Progress progress) {
        HamiltonianFile read = HamiltonianFile.parse("Hamiltonian", text, options, progress);
        return of(read.title(), read.reading()).withProgress(progress);
    }

    /** Takes the coefficient of each label, such as "XZ", and where qubit 0 is in those labels. */
    public static Scenario of(Map<String, ? extends Number> terms, QubitOrder order) {
        return of("Hamiltonian", PlainValues.reading(terms, order));
    }

    /** Takes a Hamiltonian that was read before. The title names it in figures and workspaces. */
    public static Scenario of(String title, Reading reading) {
        return of(title, reading, Settings.DEFAULT, DeviceSetup.PERFECT, new ResultCache(), Progress.NONE);
    }

    /** The Hamiltonian's name. */
    public String title() {
        return subject.title();
    }

    /** The terms and the constant. */
    public Hamiltonian hamiltonian() {
        return reading().hamiltonian();
    }

    /** The Hamiltonian with its format and qubit order. */
    public Reading reading() {
        return subject.reading();
    }

    /** What was assumed of the Hamiltonian and the device, and any doubt about amplitudes that were given. */
    public List<Note> notes() {
        return Stream.of(
                        reading().notes(),
                        DeviceAdvice.of(device, reading()),
                        subject.onState().stream().toList(),
                        subject.onGuess().stream().toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Says where qubit 0 is in the labels, which stay as they are. */
    public Scenario withQubitOrder(QubitOrder order) {
        return withReading(reading().withOrder(order));
    }

    /** Seeks the ground state and the guess of Pauli strings among the states with so many electrons. A null encoding is the file's, or else Jordan-Wigner. */
    public Scenario withElectrons(int count, @Nullable Encoding encoding) {
        if (hamiltonian().molecule() != null) {
            throw new InputException("A molecule's integrals bring their own numbers of electrons.");
        }
        return withReading(Electrons.fixed(reading(), count, encoding));
    }

    /** Scores on the ground state, the guess, the reference state, the mixed state or a bit string. */
    public Scenario withState(StateChoice state) {
        return withState(state, Optional.empty());
    }

    Scenario withState(StateChoice state, Optional<Note> note) {
        state.requireFits(hamiltonian().qubits());
        return new Scenario(subject.noting(note, subject.onGuess()), settings.with(state), device, null, progress);
    }

    /** Scores on these amplitudes. */
    public Scenario withState(StateVector state) {
        StateFile read = state.on(reading(), progress);
        return withState(StateChoice.of(read.amplitudes()), doubt(read));
    }

    /** Fits split coefficients to these amplitudes, in place of the guess that the Hamiltonian gives. */
    public Scenario withGuess(StateVector guess) {
        StateFile read = guess.on(reading(), progress);
        return new Scenario(
                subject.noting(subject.onState(), doubt(read)),
                settings.guessing(read.amplitudes()),
                device,
                prepared,
                progress);
    }

    private Optional<Note> doubt(StateFile read) {
        Remedy.Action reversal = read.orderStated() ? Remedy.Action.GIVE_QUBIT_ORDER : Remedy.Action.REVERSE_STATE;
        return Plausibility.of(reading(), read.amplitudes(), progress).map(doubt -> doubt.note(reversal));
    }

    /** Plans for this device, scores on it, and undoes its readout errors in counts. */
    public Scenario withDevice(DeviceModel model) {
        model.setup().requireFits(reading());
        return new Scenario(subject, settings.with(model.setup().on(reading())), model.setup(), prepared, progress);
    }

    /** Plans for this estimator, and scores with it. Schedules and counts always use the averaged one. */
    public Scenario withEstimator(Estimator estimator) {
        return withSettings(settings.with(estimator));
    }

    /** Changes the options of the paper's construction. */
    public Scenario withConstruction(ConstructionOptions options) {
        return withSettings(settings.with(options));
    }

    /** Limits the size of a searched diagram. */
    public Scenario withSearchSize(SearchSize size) {
        return withSettings(settings.with(size));
    }

    /** All long work on this scenario, and on the plans that come from it, reports here. An exception from the report stops the work. */
    public Scenario withProgress(Progress changed) {
        return new Scenario(subject, settings, device, prepared, changed);
    }

    /** Builds the diagram of a method, such as "lbcs", "dd" or "split". No method sees the state that is scored on. */
    public Plan plan(String method) {
        return plan(Methods.byId(method));
    }

    /**
     * Likewise, for a method of the registry.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan plan(Method method) {
        return Plan.built(this, method, problem().scheme(method, progress));
    }

    /** Makes a plan of your own bases. Each is drawn in proportion to its value. */
    public Plan planOf(Map<String, ? extends Number> sharesByBasis) {
        ImportedBases bases = ImportedBases.of(
                PlainValues.rows(sharesByBasis),
                "the given table",
                hamiltonian().qubits());
        return Plan.imported(this, bases);
    }

    /**
     * Likewise, from a table of bases and shots.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan readPlan(Path table) {
        return Plan.imported(this, ImportedBases.read(table, hamiltonian().qubits(), progress));
    }

    /**
     * The plan of a variant whose scheme is at hand, such as one that is being edited.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan planOf(Variant variant, Scheme scheme) {
        return new Plan(
                this, scheme, new Plan.Origin(variant.method().title(), variant, variant.tunedOn(), true, List.of()));
    }

    /** The exact energy of the state, as the device prepares it. */
    public double energy() {
        return variance().energy();
    }

    /** Estimates the energy from counts. Each term is the mean of the shots that cover it. */
    public Energy estimate(Measurements counts) {
        return Energy.of(target(false), counts, null, device, progress);
    }

    /** Estimates the energy with each coefficient split among the circuits, which suits the schedules of "ics" and "split". */
    public Energy estimateSplit(Measurements counts) {
        return Energy.of(target(true), counts, null, device, progress);
    }

    /**
     * Another form of the Hamiltonian, to which the state, the guess and the device are carried over.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scenario withReading(Reading other) {
        ScoringSetup setup = new ScoringSetup(settings.state(), reading(), settings.estimator(), device);
        Amplitudes guess = Optional.ofNullable(settings.guess())
                .flatMap(own -> setup.with(StateChoice.of(own), reading()).stateOn(other))
                .map(StateChoice::amplitudes)
                .orElse(null);
        Conditions carried = setup.on(other);
        return new Scenario(
                new Subject(title(), other, cache(), subject.keepsSteps(), subject.onState(), subject.onGuess()),
                settings.with(carried.state()).with(carried.device()).guessing(guess),
                device,
                null,
                progress);
    }

    /**
     * The molecule mapped again, from its integrals.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scenario remapped(Encoding encoding, IntegralOptions options) {
        return withReading(reading().remapped(encoding, options, progress));
    }

    /**
     * Takes the estimator, the guess and the methods' options of these settings. The state and the device stay.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scenario withSettings(Settings other) {
        return new Scenario(subject, other.with(settings.state()).with(settings.device()), device, prepared, progress);
    }

    /**
     * For a caller that will never show the steps of a construction, which take time and memory to record.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scenario withoutSteps() {
        return new Scenario(
                new Subject(title(), reading(), cache(), false, subject.onState(), subject.onGuess()),
                settings,
                device,
                prepared,
                progress);
    }

    /**
     * Scores on a state that is prepared already, such as one that stands in for a slow ground state.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scenario preparedAs(Variance variance) {
        return new Scenario(subject, settings, device, variance, progress);
    }

    /**
     * All the choices as one value. A scenario does not use the method in it, which is a variant's own if it came from one.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Settings settings() {
        return settings;
    }

    /**
     * The device as it was described.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public DeviceModel device() {
        return DeviceModel.of(device);
    }

    /**
     * What the methods are given, with the schemes that were built so far.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Problem problem() {
        return cache().problem(hamiltonian(), settings.construction(), subject.keepsSteps())
                .with(settings.estimator(), settings.searchSize())
                .guessing(settings.guess())
                .on(settings.device());
    }

    /**
     * Lines amplitudes up with the labels, and does not judge them.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Amplitudes amplitudesOf(StateVector state) {
        return state.on(reading(), progress).amplitudes();
    }

    /**
     * Runs a search from its start. The listener gets the best plan so far, and last of all the result.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan search(Method method, Consumer<Plan> listener) {
        return Plan.built(
                this,
                method,
                problem().search(method, best -> listener.accept(Plan.built(this, method, best)), progress));
    }

    /**
     * A method's variance, or NaN where it is too large to build.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public double varianceOf(Method method) {
        return MethodVariance.of(problem(), method, variance(), progress);
    }

    /**
     * The proven floor under the diagonal cost.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public CostFloor costFloor() {
        return problem().costFloor(progress);
    }

    /**
     * Prepares the state, and says what it turned out to be.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public PreparedState prepare() {
        return new PreparedState(reading(), variance(), progress);
    }

    /**
     * Like {@link #prepare}, but the mixed state stands in where memory runs out.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public PreparedState prepareOrMix() {
        try {
            return prepare();
        } catch (OutOfMemoryError e) {
            Note fallback = Note.fallback(Failures.describe(e) + " Using the maximally mixed state instead.");
            Variance mixed = withState(StateChoice.MIXED).variance().noting(fallback);
            cache().keep(hamiltonian(), settings.state(), mixed);
            return prepare();
        }
    }

    /**
     * Whether {@link #prepare} will take no time.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public boolean isPrepared() {
        return prepared != null || cache().table(hamiltonian(), settings.state()) != null;
    }

    /**
     * The counts that the device might return for these circuits, which a workspace may have {@code saved}.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Measurements simulate(Circuits circuits, boolean saved, long seed) {
        Variance variance = variance();
        DeviceSetup used = device.misfit(reading()).isPresent() ? DeviceSetup.of(variance.device()) : device;
        return Measurements.simulated(
                PlannedSchedule.simulate(circuits, variance, seed, progress), saved, variance, used);
    }

    /**
     * Writes the Hamiltonian as Pauli strings, and returns what the text had to assume or leave behind.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public List<Note> save(Path file, HamiltonianWriter writer) {
        HamiltonianText text = HamiltonianText.of(reading(), writer);
        AtomicFiles.write(file, text.text());
        return text.notes();
    }

    Variance variance() {
        Variance known = prepared != null ? prepared : cache().table(hamiltonian(), settings.state());
        Variance table = known != null
                ? known
                : cache().keep(
                                hamiltonian(),
                                settings.state(),
                                settings.conditions().on(hamiltonian(), progress));
        return table.under(settings.estimator()).on(settings.device());
    }

    Experiment.Target target(boolean split) {
        return new Experiment.Target(reading(), split, settings.guess());
    }

    ResultCache cache() {
        return subject.cache();
    }

    Progress progress() {
        return progress;
    }
}
