package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;

/**
 * One diagram on the bench, with where it came from.
 *
 * @param name what the user called it, or empty
 * @param kept whether the user asked for it to stay, even if it is untouched
 * @param reading the Hamiltonian in this variant's encoding and order
 * @param settings what its method was given; they hold no state, and only as much of a device as it plans for
 * @param original the method's own diagram, absent until it is built
 * @param diagram as the user left it; the very same object as the original unless it differs
 * @param stopped whether the original is only the best that an unfinished search had found
 * @param tuned absent unless the weights were tuned knowing a state
 */
@API(status = INTERNAL)
public record Variant(
        int id,
        String name,
        boolean kept,
        Reading reading,
        Settings settings,
        @Nullable Diagram original,
        @Nullable Diagram diagram,
        boolean stopped,
        @Nullable TuningConditions tuned) {

    /** Up to this many terms a search takes a moment. */
    public static final int QUICK_SEARCH_TERMS = 200;

    public Variant {
        settings = settings.with(StateChoice.GROUND)
                .with(settings.method().traits().heeded(settings.device()));
        if (diagram == null || (original != null && diagram.isSameAs(original))) {
            diagram = original;
            tuned = null;
        }
    }

    /** A variant that is yet to be built. */
    public static Variant of(int id, Reading reading, Settings settings) {
        return new Variant(id, "", false, reading, settings, null, null, false, null);
    }

    public Method method() {
        return settings.method();
    }

    public boolean edited() {
        return !Objects.equals(diagram, original);
    }

    /** Whether its method would simply give it again, and the user never asked to keep it. */
    public boolean isDisposable() {
        return !kept && !edited() && !OwnDiagrams.includes(method());
    }

    /** Whether it has a diagram that would take its method a while to find again. */
    public boolean holdsCostlyResult() {
        return original != null && method().traits().costly();
    }

    /** Whether it is untouched, and too quickly made to be missed when another method or encoding takes its place. */
    public boolean isPassing() {
        return isDisposable()
                && !(holdsCostlyResult() && reading.hamiltonian().terms().size() > QUICK_SEARCH_TERMS);
    }

    public boolean comesFrom(Reading other, Settings otherSettings) {
        return reading.hamiltonian().equals(other.hamiltonian()) && !settings.shapesDifferentlyFrom(otherSettings);
    }

    public Variant built(Diagram own, boolean unfinished) {
        return new Variant(id, name, kept, reading, settings, own, edited() ? diagram : null, unfinished, tuned);
    }

    public Variant with(@Nullable Diagram changed) {
        return tuned(changed, tuned == null ? null : tuned.finished(false));
    }

    public Variant tuned(@Nullable Diagram changed, @Nullable TuningConditions how) {
        return new Variant(id, name, kept, reading, settings, original, changed, stopped, how);
    }

    /** The state that the weights were tuned for, or empty. */
    public String tunedOn() {
        return tuned == null ? "" : tuned.state();
    }

    /** Whether its method would plan otherwise for this estimator. */
    public boolean isPlannedForAnotherThan(Estimator estimator) {
        return settings.shapesDifferentlyFrom(settings.with(estimator));
    }

    public boolean isPlannedForAnotherThan(Device device) {
        return settings.shapesDifferentlyFrom(settings.with(device));
    }

    /** An untouched variant follows the estimator and the device, and is built again if it depends on them. */
    Variant following(Estimator estimator, Device device) {
        Settings wanted = settings.with(estimator).with(device);
        return !isDisposable()
                ? this
                : settings.shapesDifferentlyFrom(wanted) ? of(id, reading, wanted) : with(reading, wanted);
    }

    /** For a change that leaves the diagram as it is. */
    public Variant with(Reading sameTerms, Settings sameShape) {
        return new Variant(id, name, kept, sameTerms, sameShape, original, diagram, stopped, tuned);
    }

    public Variant keptAs(int newId, String newName) {
        return new Variant(newId, newName, true, reading, settings, original, diagram, stopped, tuned);
    }

    /** For a chart's column, beside a value on this state. */
    public String knowledge(StateChoice scored) {
        return tuned == null ? method().traits().knowledge().brief : tuned.isFor(scored) ? "the state" : "other state";
    }

    public Problem problem() {
        return settings.problem(reading.hamiltonian());
    }

    /** The method's own scheme, with the steps that led to it. What was searched for or brought is not made again. */
    public Scheme ownScheme(Problem problem, Progress progress) {
        if (original == null) {
            return problem.scheme(method(), progress);
        }
        return method().traits().costly() || OwnDiagrams.includes(method())
                ? problem.adopt(method(), original, progress)
                : problem.scheme(method(), progress).with(original);
    }

    /** The scheme with the user's changes. */
    public Scheme scheme(Problem problem, Progress progress) {
        Scheme own = ownScheme(problem, progress);
        return diagram == null ? own : own.with(diagram);
    }

    /** Equal in all that a file holds. A diagram that is yet to be built equals the one that it will be. */
    public boolean isSameAs(Variant other) {
        boolean sameDiagrams = (original == null || other.original == null || original.isSameAs(other.original))
                && edited() == other.edited()
                && (!edited() || Objects.requireNonNull(diagram).isSameAs(Objects.requireNonNull(other.diagram)));
        return sameDiagrams && rest().equals(other.rest());
    }

    private List<Object> rest() {
        return List.of(id, name, kept, reading, settings, stopped, Optional.ofNullable(tuned));
    }
}
