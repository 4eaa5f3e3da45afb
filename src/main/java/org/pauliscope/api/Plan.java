package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jgrapht.Graph;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.bench.Variant;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramGraph;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.export.PictureChoices;
import org.pauliscope.format.internal.circuits.ImportedBases;
import org.pauliscope.method.Method;
import org.pauliscope.method.Optimiser;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.Traits;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.TermNames;
import org.pauliscope.scheduling.CapCurve;
import org.pauliscope.scheduling.SchedulePlanner;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.scoring.Tuning;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;

/** A way to measure a Hamiltonian: a diagram from which bases are drawn, and the rule by which their outcomes count. */
public final class Plan {
    /**
     * Where a plan came from.
     *
     * @param tunedOn the state that its weights were tuned for, or empty
     * @param saved whether it is a workspace's variant. Those are scored as drawn, with a basis counting for every term that it covers
     */
    record Origin(String name, Variant variant, String tunedOn, boolean saved, List<Note> notes) {}

    private final Scenario scenario;
    private final Scheme scheme;
    private final Origin origin;

    Plan(Scenario scenario, Scheme scheme, Origin origin) {
        this.scenario = scenario;
        this.scheme = scheme;
        this.origin = origin;
    }

    static Plan built(Scenario scenario, Method method, Scheme scheme) {
        return built(scenario, method, scheme, List.of());
    }

    static Plan imported(Scenario scenario, ImportedBases bases) {
        return built(scenario, OwnDiagrams.IMPORTED, Scheme.of(bases.diagram()), bases.notes());
    }

    private static Plan built(Scenario scenario, Method method, Scheme scheme, List<Note> notes) {
        Variant variant = Variant.of(0, scenario.reading(), scenario.settings().with(method))
                .built(scheme.diagram(), false);
        return new Plan(scenario, scheme, new Origin(method.title(), variant, "", false, notes));
    }

    /** The method's title, or the name of a workspace's variant. */
    public String name() {
        return origin.name();
    }

    /** What the plan is scored on. */
    public Scenario scenario() {
        return scenario;
    }

    /** The diagram. Each path from its root to its terminal is a basis. */
    public Diagram diagram() {
        return scheme.diagram();
    }

    /** The diagram as a JGraphT graph that cannot be changed. The root is vertex 0, the terminal is the last, and an edge's weight is its probability. */
    public Graph<Integer, Edge> graph() {
        Diagram diagram = diagram();
        return DiagramGraph.of(
                diagram,
                edge -> new Edge(
                        Diagram.source(edge),
                        diagram.target(edge),
                        diagram.level(Diagram.source(edge)),
                        Diagram.letter(edge),
                        diagram.weight(edge)));
    }

    /**
     * An edge of the diagram.
     *
     * @param level the place in the labels, from 0, whose letter this edge chooses
     * @param probability that a walk at the source takes this edge
     */
    public record Edge(int source, int target, int level, Pauli letter, double probability) {}

    /** How the method fared, such as that it had to fall back to another. */
    public List<Note> notes() {
        return Stream.concat(origin.notes().stream(), scheme.remarks().stream()).toList();
    }

    /** The same diagram, to be scored on another state, device or estimator. The Hamiltonian must be the same. */
    public Plan scoredOn(Scenario other) {
        if (!other.reading().hasSameTermsAs(scenario.reading())) {
            throw new InputException("This plan was made for the terms of another Hamiltonian.");
        }
        return new Plan(other, scheme, origin);
    }

    /** The exact variance, and where it comes from. */
    public Score score() {
        Variance variance = scenario.variance();
        return new Score(this, variance, scoredScheme().evaluate(variance, scenario.progress()));
    }

    /** The same paths, with the weights that give the least variance near the present ones. Unlike a method, this knows the state. */
    public Plan tuned() {
        Score before = score();
        if (before.isBiased()) {
            throw new InputException("The weights cannot be tuned while a term is not covered: "
                    + TermNames.abridged(before.uncovered()) + ".");
        }
        Conditions conditions = before.conditions();
        Scheme tuned = Tuning.of(scheme, scenario.variance(), scenario.progress());
        Variant variant = origin.variant()
                .tuned(tuned.diagram(), TuningConditions.under(conditions).finished(true));
        List<Note> notes = origin.notes().stream()
                .filter(note -> !note.callsFor(Remedy.Action.TUNE))
                .toList();
        return new Plan(
                scenario,
                tuned,
                new Origin(
                        name() + ", tuned on the " + conditions.stateAndDevice(),
                        variant,
                        conditions.stateAndDevice(),
                        origin.saved(),
                        notes));
    }

    /** Turns the plan into a list of circuits with their shots, and predicts its error. */
    public ShotSchedule schedule(ScheduleOptions options) {
        return new ShotSchedule(this, planner().plan(options.request(), options.error(), scenario.progress()));
    }

    /** A figure of the finished diagram. */
    public Picture draw() {
        return new Picture(this, null, PictureChoices.USUAL);
    }

    /**
     * The same plan, whose later work reports to this progress.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan withProgress(Progress progress) {
        return new Plan(scenario.withProgress(progress), scheme, origin);
    }

    /**
     * The same plan after an edit.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Plan withDiagram(Diagram edited) {
        return new Plan(
                scenario,
                scheme.with(edited),
                new Origin(name(), origin.variant().with(edited), origin.tunedOn(), origin.saved(), origin.notes()));
    }

    /**
     * Tunes like {@link #tuned}, for someone who watches each round.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public void tune(Optimiser.Listener listener) {
        Tuning.run(scenario.variance(), scheme, listener, scenario.progress());
    }

    /**
     * The error under ever fewer circuits, for the shots of a schedule that has no limit on them.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public CapCurve capCurve(ScheduleOptions options, ShotSchedule unlimited, Consumer<CapCurve> listener) {
        return CapCurve.trace(planner(), options.request(), unlimited.planned(), listener, scenario.progress());
    }

    /**
     * The diagram with its rule and its construction.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Scheme scheme() {
        return scheme;
    }

    /**
     * The method that it came from.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Method method() {
        return origin.variant().method();
    }

    /**
     * The state that its weights were tuned for, as it is called after "the", or empty.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public String tunedOn() {
        TuningConditions tuned = variant().tuned();
        StateChoice state = scenario.settings().state();
        return tuned == null || tuned.isFor(state) || !tuned.state().equals(state.description())
                ? origin.tunedOn()
                : tuned.stateBeside(state);
    }

    /**
     * Whether each term counts only in its own group, in the method that it came from.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public boolean isGrouping() {
        return scheme.grouping() != null;
    }

    /**
     * The number of steps in its construction, or 0 if it has none.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public int steps() {
        return scheme.construction() == null ? 0 : scheme.construction().steps().size();
    }

    /**
     * Warnings on how it suits the scenario's state, such as that it was tuned for another.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public List<Note> cautions() {
        return cautions(() -> score().evaluation());
    }

    List<Note> cautions(Supplier<Evaluation> evaluation) {
        Variance variance = scenario.variance();
        TuningConditions tuned = variant().tuned();
        StateChoice state = variance.conditions().state();
        Optional<Note> tunedElsewhere = tuned == null || tuned.isFor(state)
                ? Optional.empty()
                : Optional.of(Note.caveat("The weights of " + name() + " were tuned for the " + tuned.stateBeside(state)
                        + ", and not for the " + state.description() + " that is scored here."));
        return Stream.concat(
                        Stream.concat(guessCaution().stream(), tunedElsewhere.stream()),
                        SplitCautions.on(
                                method(), scheme, scenario.problem(), variance, evaluation, scenario.progress())
                                .stream())
                .toList();
    }

    /**
     * Its name, if it is a workspace's variant.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Optional<String> variantName() {
        return Optional.of(name()).filter(name -> origin.saved());
    }

    /** It goes by the state that is really used, since a guess that is out of reach gives way to the reference state. */
    Optional<Note> guessCaution() {
        return Optional.of(SplitCautions.ON_THE_GUESS)
                .filter(note -> scenario.variance().conditions().state().kind() == StateChoice.Kind.GUESS
                        && method().traits().dependsOn(Traits.Setting.GUESS));
    }

    Scheme scoredScheme() {
        return origin.saved() ? scheme.ungrouped() : scheme;
    }

    Variant variant() {
        return origin.variant();
    }

    private SchedulePlanner planner() {
        return new SchedulePlanner(
                scheme, !tunedOn().isEmpty(), scenario.variance().under(Estimator.AVERAGED));
    }
}
