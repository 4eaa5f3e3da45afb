package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Traits;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Quotes;

/** What can be done to the row of variants. Nothing here asks first, since all of it can be undone. */
@API(status = INTERNAL)
public final class Variants {
    public static final int LONGEST_NAME = 60;
    private static final int NOT_SLIDING = -1;

    private final BenchHistory history;
    private final Lineage lineage;
    private final List<Runnable> followers = new ArrayList<>();
    private final Map<Lane, IntSupplier> workers = new HashMap<>();

    /** The diagram that a search has taken the place of, to hold its results against. */
    private @Nullable Diagram beforeSearch;

    private int searchingId;
    /** The history's revision at the first step of a slider's drag, for as long as it lasts. */
    private int sliding = NOT_SLIDING;

    public Variants(BenchHistory history, Lineage lineage) {
        this.history = history;
        this.lineage = lineage;
        history.onChange(this::noteSearchResult);
    }

    public Bench bench() {
        return history.bench();
    }

    public Workspace workspace() {
        return history.workspace();
    }

    public DeviceSetup device() {
        return bench().scoringSetup().device();
    }

    /** Runs the action now, and whenever the bench changes or work on a variant starts or ends. */
    public void follow(Runnable action) {
        history.onChange(action);
        followers.add(action);
        action.run();
    }

    /** While the lane is busy, it is improving the variant with this id. */
    void watch(Lane lane, IntSupplier id) {
        workers.put(lane, id);
        lane.busy.addListener((property, old, now) -> List.copyOf(followers).forEach(Runnable::run));
    }

    public boolean isRunning(Variant variant) {
        return workers.entrySet().stream()
                .anyMatch(worker ->
                        worker.getKey().busy.get() && worker.getValue().getAsInt() == variant.id());
    }

    /** The state that was asked for is taken to be the one in use. */
    public String nameOf(Variant variant) {
        return nameOf(variant, bench().scoringSetup().on(variant.reading()));
    }

    String nameOf(Variant variant, Conditions conditions) {
        return VariantNames.under(conditions, bench(), variant, this::isRunning);
    }

    public void select(int id) {
        if (id != bench().activeId()) {
            history.show(bench().selecting(id));
        }
    }

    /** The next variant in the row, or with -1 the one before. */
    public void cycle(int direction) {
        select(neighbour(direction).id());
    }

    private Variant neighbour(int direction) {
        List<Variant> all = bench().variants();
        return all.get(Math.floorMod(all.indexOf(history.active()) + direction, all.size()));
    }

    public void showBeside(int id) {
        history.show(bench().besides(id));
    }

    public void toggleSideBySide() {
        showBeside(bench().beside().isPresent() ? Bench.NONE : neighbour(-1).id());
    }

    public void keep(Variant variant) {
        history.apply(bench().with(variant.keptAs(variant.id(), variant.name())));
    }

    /** An empty name goes back to the automatic one. */
    public void rename(Variant variant, String name) {
        String plain = Quotes.printable(name).strip();
        history.apply(bench().with(
                        variant.keptAs(variant.id(), plain.substring(0, Math.min(LONGEST_NAME, plain.length())))));
    }

    /** The original is kept too, since two of a kind are no use if one gives way. */
    public void duplicate(Variant variant) {
        history.apply(bench().with(variant.keptAs(variant.id(), variant.name()))
                .adding(variant.keptAs(bench().freeId(), variant.name())));
    }

    public void remove(Variant variant) {
        history.apply(bench().without(variant.id()));
    }

    public void addChain() {
        Variant active = history.active();
        add(Variant.of(bench().freeId(), active.reading(), active.settings().with(OwnDiagrams.BY_HAND)));
    }

    public void addImported(String name, Reading reading, Diagram diagram) {
        add(Variant.of(bench().freeId(), reading, history.active().settings().with(OwnDiagrams.IMPORTED))
                .built(diagram, false)
                .keptAs(bench().freeId(), name));
    }

    private void add(Variant variant) {
        history.apply(bench().adding(variant));
    }

    /** The active variant's method on another form of the Hamiltonian, side by side with it. */
    public void addBeside(Reading reading) {
        Variant active = history.active();
        history.apply(bench().with(active.keptAs(active.id(), active.name()))
                .switching(reading, rebuildable(active, reading))
                .besides(active.id()));
    }

    /** The active variant's method on another form of the Hamiltonian. */
    public void switchTo(Reading reading) {
        if (!reading.equals(history.active().reading())) {
            history.apply(bench().switching(reading, rebuildable(history.active(), reading)));
        }
    }

    /** A variant's settings for another form of the Hamiltonian. The user's guess goes along, unless the orbitals change. */
    private Settings rebuildable(Variant variant, Reading reading) {
        Settings carried = workspace()
                .scenario(variant)
                .withState(StateChoice.GROUND)
                .withReading(reading)
                .settings();
        return OwnDiagrams.includes(carried.method()) ? carried.with(Methods.DD) : carried;
    }

    /** {@code shown} are the settings in force. With {@code afresh} the method's own diagram is shown even if they stay. */
    public void change(Settings shown, Settings wanted, boolean afresh) {
        Variant active = history.active();
        ScoringSetup old = bench().scoringSetup();
        ScoringSetup scoring = (wanted.state().equals(shown.state()) ? old : old.with(wanted.state(), active.reading()))
                .with(wanted.estimator());
        Bench next = bench().with(
                        wanted.device().equals(shown.device())
                                ? scoring
                                : scoring.with(DeviceSetup.of(wanted.device())));
        // A diagram that the user has made their own is only scored anew when the estimator or the device changes.
        Settings own = active.isDisposable()
                ? wanted
                : wanted.with(active.settings().estimator())
                        .with(active.settings().device());
        if (afresh || own.shapesDifferentlyFrom(active.settings())) {
            next = next.switching(active.reading(), wanted);
            // A split diagram's variance is not that of the same paths read whole.
            boolean comparable = !active.method().traits().dependsOn(Traits.Setting.GUESS);
            beforeSearch = Methods.isSearch(wanted.method()) && comparable ? active.diagram() : null;
            searchingId = next.activeId();
        } else {
            next = next.with(active.with(active.reading(), own));
        }
        history.apply(
                wanted.estimator() == old.estimator() && wanted.device().equals(shown.device())
                        ? next
                        : next.replanned());
    }

    private void noteSearchResult() {
        Variant active = history.active();
        if (beforeSearch == null) {
            return;
        }
        if (active.id() != searchingId || !Methods.isSearch(active.method()) || active.edited()) {
            beforeSearch = null;
        } else if (active.original() != null) {
            lineage.record(active.original(), new Lineage.Baseline("The search", beforeSearch));
            beforeSearch = active.stopped() ? beforeSearch : null;
        }
    }

    /** Untouched variants are planned for the device. This ends any drag, as the same step to undo. */
    public void runOn(DeviceSetup device) {
        Bench next = bench().with(bench().scoringSetup().with(device)).replanned();
        boolean continuing = isSliding();
        sliding = NOT_SLIDING;
        if (continuing) {
            history.extend(next);
        } else {
            history.apply(next);
        }
    }

    /** A step of a slider's drag. Every diagram is scored on the device, and none is planned again yet. */
    public void slideTo(DeviceSetup device) {
        Bench next = bench().with(bench().scoringSetup().with(device));
        if (isSliding()) {
            history.extend(next);
        } else if (!device.equals(device())) {
            sliding = history.revision() + 1;
            history.apply(next);
        }
    }

    public boolean isSliding() {
        return sliding == history.revision();
    }

    public void update(UnaryOperator<Experiment> change) {
        history.apply(bench().with(change.apply(bench().experiment())));
    }

    /** The same, and in the same step {@link #switchTo}. */
    public void update(UnaryOperator<Experiment> change, Reading reading) {
        Bench next = bench().with(change.apply(bench().experiment()));
        history.apply(
                reading.equals(history.active().reading())
                        ? next
                        : next.switching(reading, rebuildable(history.active(), reading)));
    }

    public void scoreOn(StateChoice state, Reading reading) {
        history.apply(bench().with(bench().scoringSetup().with(state, reading)));
    }

    /** Takes the user's state to have meant another, on this form of the Hamiltonian. Where it was the guess too, that follows. */
    void reread(Amplitudes was, Amplitudes meant, Reading reading) {
        Variant active = history.active();
        boolean guessed = was.equals(active.settings().guess());
        Bench next = bench().with(bench().scoringSetup().with(StateChoice.of(meant), reading));
        Settings settings = rebuildable(active, reading);
        history.apply(
                guessed || !reading.equals(active.reading())
                        ? next.switching(reading, guessed ? settings.guessing(meant) : settings)
                        : next);
    }

    /** The labels and the diagrams stay, and only the qubits' numbers change. Mirrored variants run the other way. */
    public void stateOrder(QubitOrder order) {
        Variant active = history.active();
        Map<IdentityKey, Reading> stated = new HashMap<>();
        UnaryOperator<Reading> restate = reading -> stated.computeIfAbsent(new IdentityKey(reading), unused -> {
            boolean alike = VariantNames.isFlipped(reading, active.reading())
                    == VariantNames.isFlipped(active.reading(), active.reading());
            return reading.withOrder(alike ? order : order.mirrored());
        });
        history.apply(bench().map(variant -> variant.with(restate.apply(variant.reading()), variant.settings()))
                .with(bench().experiment().reread(restate))
                .replanned());
    }
}
