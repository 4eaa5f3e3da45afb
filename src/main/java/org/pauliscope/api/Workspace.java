package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QubitMeaning;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.format.workspace.Workspace.View;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.method.Method;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.Traits;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.FileContent;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;

/**
 * What the window saves: one Hamiltonian, its named diagrams, the state and device that they are scored on, and an
 * experiment. Each diagram is called a variant, and may have its own encoding. All values here are those that the window shows.
 */
public final class Workspace {
    private final BenchFile content;
    private final ResultCache cache;
    private final Progress progress;

    private Workspace(BenchFile content, ResultCache cache, Progress progress) {
        this.content = content;
        this.cache = cache;
        this.progress = progress;
    }

    /** Opens a workspace that any release has saved. */
    public static Workspace open(Path file) {
        return open(file, Progress.NONE);
    }

    /** Likewise. Opening reports to the progress, and so does all later work. */
    public static Workspace open(Path file, Progress progress) {
        if (Files.isRegularFile(file) && Files.isReadable(file) && !WorkspaceFile.isOne(file)) {
            throw new InputException(file.getFileName() + " is not a workspace.");
        }
        return new Workspace(BenchFile.read(file, progress), new ResultCache(), progress);
    }

    /** A workspace whose one variant is this plan, scored as its scenario says. The variance of a grouping changes on the way, as {@link #plan(String)} explains. */
    public static Workspace of(Plan plan) {
        Scenario scenario = plan.scenario();
        Bench bench = Bench.of(scenario.title(), scenario.reading(), scenario.settings())
                .with(plan.variant().keptAs(0, plan.variant().name()));
        return new Workspace(
                new BenchFile(bench.with(setupOf(scenario)), View.DEFAULT), scenario.cache(), scenario.progress());
    }

    /**
     * For a bench that the window has opened.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Workspace of(Bench bench) {
        return of(new BenchFile(bench, View.DEFAULT));
    }

    /** Writes the file. It holds either all of its old content or all of the new, whatever happens. */
    public void save(Path file) {
        content.write(file);
    }

    /** The names of the variants, in the window's order. */
    public List<String> variants() {
        return bench().variants().stream().map(this::nameOf).toList();
    }

    /** The name of the variant that is on show. */
    public String activeVariant() {
        return nameOf(bench().active());
    }

    /** A variant's form of the Hamiltonian and its options, with the workspace's state, estimator and device. */
    public Scenario scenario(String variant) {
        return scenario(variant(variant));
    }

    /** A variant's diagram with its edits. It is scored as it is drawn: even under LDF, a basis counts for every term that it covers. */
    public Plan plan(String variant) {
        return plan(variant(variant));
    }

    /** Adds a plan as a variant of this name, and puts it on show. It must be for one of the workspace's forms of the Hamiltonian, or for the same integrals. */
    public Workspace withVariant(String name, Plan plan) {
        requireOwn(plan.scenario().reading());
        if (name.isBlank() || !name.equals(Quotes.printable(name)) || variants().contains(name)) {
            throw new InputException(
                    "A variant needs a printable name that no other has, unlike " + Source.quote(name) + ".");
        }
        return with(bench().adding(plan.variant().keptAs(bench().freeId(), name)));
    }

    /** Scores every variant on the state, estimator and device of this scenario. As in the window, untouched variants are planned for them. */
    public Workspace scoredOn(Scenario scenario) {
        return withStateOf(scenario).with(scenario.settings().estimator(), scenario.device());
    }

    /**
     * Scores every variant on the scenario's state.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Workspace withStateOf(Scenario scenario) {
        requireOwn(scenario.reading());
        return with(bench().with(bench().scoringSetup().with(scenario.settings().state(), scenario.reading())));
    }

    /**
     * Scores every variant with this estimator on this device, and plans the untouched ones for them.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Workspace with(Estimator estimator, DeviceModel device) {
        ScoringSetup old = bench().scoringSetup();
        return estimator == old.estimator() && device.setup().equals(old.device())
                ? this
                : with(bench().with(old.with(estimator).with(device.setup())).replanned());
    }

    /** Keeps these circuits. Counts that come later are read for the Hamiltonian that they were written for. */
    public Workspace withCircuits(ShotSchedule schedule) {
        Experiment.Saved saved = schedule.saved();
        requireOwn(saved.target().reading());
        return with(bench().with(bench().experiment().withSaved(saved)));
    }

    /** Keeps these counts, in place of any others. They belong to the saved circuits, or without those to the variant on show. */
    public Workspace withCounts(Measurements counts) {
        Experiment experiment = bench().experiment();
        Experiment.Saved saved = experiment.saved();
        Variant active = bench().active();
        Method scheduled = Objects.requireNonNullElse(experiment.method(), active.method());
        Experiment.Target target = saved != null
                ? saved.target()
                : scenario(active).target(scheduled.traits().family() == Traits.Family.SPLITTING);
        return with(bench().with(experiment.with(counts.resultsFor(target, saved == null ? null : saved.circuits()))));
    }

    /** The energy of the kept counts. Simulated ones are corrected for the device that made them, and others for the workspace's. */
    public Energy estimate() {
        Experiment.Results results = results();
        Measured measured = measured(results.target(), results.ran(), deviceOf(results));
        return measured.estimate(measured.scenario(), measured.split(), counts());
    }

    /**
     * The kept counts.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Measurements counts() {
        return Measurements.of(results());
    }

    /**
     * What these counts were measured for. If they are the counts that the workspace keeps, that is recorded with them. Other counts are taken to come from the saved circuits, and without any the result is absent.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Optional<Measured> measuredFor(Measurements counts) {
        Experiment.Results kept = bench().experiment().results();
        Experiment.Saved saved = bench().experiment().saved();
        if (kept != null && kept.text().strip().equals(counts.text().strip())) {
            return Optional.of(measured(kept.target(), kept.ran(), deviceOf(kept)));
        }
        return Optional.ofNullable(saved)
                .map(circuits -> measured(
                        circuits.target(),
                        circuits.circuits(),
                        bench().scoringSetup().device()));
    }

    private Measured measured(Experiment.Target target, @Nullable Circuits ran, DeviceSetup device) {
        Settings settings = Settings.DEFAULT.guessing(target.guess()).with(device.on(target.reading()));
        return new Measured(
                Scenario.of(bench().title(), target.reading(), settings, device, cache, progress),
                target.split(),
                ran,
                bench().active().reading().hasSameTermsAs(target.reading()),
                bench().variants().stream()
                        .anyMatch(variant -> !variant.reading().hasSameTermsAs(target.reading())));
    }

    /**
     * The Hamiltonian, guess and device that counts belong to, with the circuits that ran.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public record Measured(
            Scenario scenario, boolean split, @Nullable Circuits ran, boolean onShow, boolean hasOtherForms) {
        /** Names the form of the Hamiltonian by its encoding, or without one by its qubit order. */
        public String form() {
            return scenario.reading()
                    .encoding()
                    .orElse(scenario.reading().order().description());
        }

        /** Estimates like {@link Workspace#estimate}, after a command's options have changed the scenario. */
        public Energy estimate(Scenario changed, boolean splitting, Measurements counts) {
            Energy energy = Energy.of(
                    changed.target(splitting), counts, ran, changed.device().setup(), changed.progress());
            energy = ran != null && hasOtherForms ? energy.checkedAgainst(ran) : energy;
            return onShow
                    ? energy
                    : energy.noting(Note.caveat("The counts are read for the Hamiltonian that they were measured for ("
                            + form()
                            + "), and not for the variant on show."));
        }
    }

    /**
     * The file of the saved circuits. Only the schedule that they came from still has their split coefficients.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static FileContent circuitsFile(Experiment.Saved saved, ScheduleFile form, @Nullable ShotSchedule latest) {
        Reading reading = saved.target().reading();
        return latest != null && latest.planned().circuits().equals(saved.circuits())
                ? latest.planned().content(form, reading)
                : form.content(saved.circuits(), QubitMeaning.of(reading), null);
    }

    /**
     * The variant of this name, with or without what the window adds in brackets.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Variant variant(String name) {
        List<String> names = variants();
        int place =
                names.contains(name) ? names.indexOf(name) : namesInTheWindow().indexOf(name);
        if (place < 0) {
            throw new InputException("The workspace has no variant of that name. It has "
                    + names.stream().map(Source::quote).collect(Collectors.joining(", ")) + ".");
        }
        return bench().variants().get(place);
    }

    /** The window adds to a name where the variant is unfinished, or was made for other conditions. */
    private List<String> namesInTheWindow() {
        return bench().variants().stream()
                .map(each ->
                        VariantNames.under(bench().scoringSetup().on(each.reading()), bench(), each, none -> false))
                .toList();
    }

    /**
     * Like {@link #scenario(String)}.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scenario scenario(Variant variant) {
        Conditions conditions = bench().scoringSetup().on(variant.reading());
        Scenario scenario = scenario(
                variant,
                variant.settings()
                        .with(conditions.state())
                        .with(conditions.estimator())
                        .with(conditions.device()));
        return conditions.state().kind() == bench().scoringSetup().state().kind()
                ? scenario
                : scenario.withState(
                        conditions.state(),
                        Optional.of(Note.fallback("The workspace's state belongs to other orbitals than those of "
                                + nameOf(variant) + ", so the ground state is used there.")));
    }

    /**
     * What the variant's method was given, which may be for another estimator or device than it is scored on.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scenario plannedFor(Variant variant) {
        return scenario(variant, variant.settings());
    }

    private Scenario scenario(Variant variant, Settings settings) {
        return Scenario.of(
                bench().title(),
                variant.reading(),
                settings,
                bench().scoringSetup().device(),
                cache,
                progress);
    }

    /**
     * Like {@link #plan(String)}.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan plan(Variant variant) {
        return plan(variant, variant.scheme(plannedFor(variant).problem(), progress));
    }

    /**
     * The variant's plan before any edit.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan ownPlan(Variant variant) {
        return plan(variant.with(null), variant.ownScheme(plannedFor(variant).problem(), progress));
    }

    /**
     * The variant's plan, only to be scored. A quick method's diagram needs nothing else for that, and constructing it again can be slow.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan planToScore(Variant variant) {
        return variant.diagram() != null && !variant.method().traits().costly()
                ? plan(variant, Scheme.of(variant.diagram()))
                : plan(variant);
    }

    /**
     * The variant's plan after a command's options have changed its scenario. Edits are never dropped: that is refused.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan plan(Variant variant, Scenario changed, boolean flipped) {
        return SavedPlans.under(this, variant, changed, flipped);
    }

    private Plan plan(Variant variant, Scheme scheme) {
        List<Note> notes = new ArrayList<>();
        if (variant.stopped()) {
            notes.add(Note.caveat("The workspace's search was stopped before it had finished.")
                    .with(Remedy.Action.BUILD_AFRESH, variant.method().id()));
        }
        if (variant.tuned() != null && !variant.tuned().finished()) {
            notes.add(Note.caveat("The workspace's weights are only partly tuned.")
                    .with(Remedy.Action.TUNE));
        }

        Variant built = variant.diagram() == null ? variant.built(scheme.diagram(), false) : variant;
        return new Plan(
                scenario(variant), scheme, new Plan.Origin(nameOf(variant), built, variant.tunedOn(), true, notes));
    }

    /**
     * The workspace's device.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public DeviceModel device() {
        return DeviceModel.of(bench().scoringSetup().device());
    }

    /**
     * All that it holds, as a value.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Bench bench() {
        return content.bench();
    }

    /**
     * The same with the view, and in a recovery copy the file that the work belongs to.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public BenchFile content() {
        return content;
    }

    /**
     * The workspace after a change. What was worked out for it is still remembered.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Workspace with(Bench changed) {
        return new Workspace(new BenchFile(changed, content.view(), content.recoveryOf()), cache, progress);
    }

    /**
     * For a bench that is to be saved with its view.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Workspace of(BenchFile content) {
        return new Workspace(content, new ResultCache(), Progress.NONE);
    }

    /**
     * The same workspace, whose later work reports to this progress.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Workspace withProgress(Progress changed) {
        return new Workspace(content, cache, changed);
    }

    /**
     * Lets go of the pair tables that no variant can use on this kind of state.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public void forgetTablesApartFrom(StateChoice.Kind kind) {
        cache.keepTablesOf(
                bench().variants().stream()
                        .map(variant -> variant.reading().hamiltonian())
                        .toList(),
                kind);
    }

    String nameOf(Variant variant) {
        return VariantNames.of(bench(), variant);
    }

    private Experiment.Results results() {
        Experiment.Results results = bench().experiment().results();
        if (results == null) {
            throw new InputException("The workspace holds no counts.");
        }
        return results;
    }

    private DeviceSetup deviceOf(Experiment.Results results) {
        return Objects.requireNonNullElse(
                results.simulatedOn(), bench().scoringSetup().device());
    }

    private static ScoringSetup setupOf(Scenario scenario) {
        return new ScoringSetup(
                scenario.settings().state(),
                scenario.reading(),
                scenario.settings().estimator(),
                scenario.device().setup());
    }

    private void requireOwn(Reading reading) {

        if (bench().variants().stream()
                .map(Variant::reading)
                .noneMatch(own -> own.hasSameTermsAs(reading)
                        || (own.integrals() != null && own.integrals().equals(reading.integrals()))
                        || own.mirrored().hasSameTermsAs(reading))) {
            throw new InputException("A workspace holds one Hamiltonian, and this is for another.");
        }
    }
}
