package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.cache.LruCache;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;

/** The active variant's Hamiltonian and settings, and the building of its method's diagram. */
public final class Study {
    /** A method's diagram. {@code partial} marks a search that is still running, or was stopped. */
    public record Built(
            Method method, Scheme scheme, @Nullable Storyboard story, Version version, boolean partial) {}

    /** Everything at once, so that no listener sees one file's settings with another's Hamiltonian. */
    public record Subject(Document document, Settings settings, Problem problem) {
        /** Whether a Hamiltonian was opened since the earlier subject, even if it is the same one again. */
        public boolean openedSince(Subject earlier) {
            return !new IdentityKey(document.hamiltonian()).equals(new IdentityKey(earlier.document.hamiltonian()));
        }
    }

    /** All that a {@link Built} depends on. */
    private record Origin(
            IdentityKey reading, Method method, @Nullable Diagram original, boolean stopped) {
        static Origin of(Variant variant) {
            return new Origin(
                    new IdentityKey(variant.reading()), variant.method(), variant.original(), variant.stopped());
        }
    }

    /** The shortest time for which each of a search's improvements stays on screen. */
    private static final int IMPROVEMENT_MILLIS = 60;

    private static final int REMEMBERED = 12;

    public final ObjectProperty<Subject> subject;
    public final ObjectProperty<@Nullable Built> built = new SimpleObjectProperty<>();
    public final Lane building;

    private final BenchHistory history;
    private final Lineage lineage;
    private final Editor editor;
    private final Notices notices;
    private final LruCache<Origin, Built> builds = new LruCache<>(REMEMBERED);
    private Scenario scenario;

    /** The variant that {@link #building} works on, as far as it has come. */
    private @Nullable Variant underWay;

    private int searchedId = Bench.NONE;

    Study(BenchHistory history, Lineage lineage, Editor editor, Jobs jobs, Notices notices) {
        this.history = history;
        this.lineage = lineage;
        this.editor = editor;
        this.notices = notices;
        building = jobs.lane(Lane.Kind.NEEDED);
        Variant first = history.active();
        scenario = history.workspace().scenario(first);
        subject = new SimpleObjectProperty<>(new Subject(
                new Document(history.bench().title(), first.reading()), first.settings(), scenario.problem()));
        history.onChange(this::follow);
        editor.beforeEdit(() -> {
            if (building.busy.get()) {
                building.cancel();
            }
        });
    }

    public Document document() {
        return subject.get().document();
    }

    @API(status = INTERNAL)
    public Hamiltonian hamiltonian() {
        return document().hamiltonian();
    }

    @API(status = INTERNAL)
    public QubitNames names() {
        return document().names();
    }

    /** Runs the action whenever another Hamiltonian, or another form of it, comes on show. */
    @API(status = INTERNAL)
    public void whenOpened(Runnable action) {
        subject.addListener((property, old, now) -> {
            if (now.openedSince(old)) {
                action.run();
            }
        });
    }

    public Settings settings() {
        return subject.get().settings();
    }

    /** The scheme that the user's diagram stands for: the method's own, until it is edited. */
    public @Nullable Scheme currentScheme() {
        Built made = built.get();
        Diagram diagram = editor.diagram();
        return made == null || diagram == null ? null : made.scheme().with(diagram);
    }

    /** Whether the active variant shares each coefficient among its paths. */
    public boolean splits() {
        Built made = built.get();
        return made != null && made.scheme().rule().splits();
    }

    /** The active variant's Hamiltonian under the conditions in force. */
    @API(status = INTERNAL)
    public Scenario scenario() {
        return scenario;
    }

    /** The variant whose diagram is being searched for or built, as opposed to read back. */
    int searchedId() {
        return searchedId;
    }

    /** Called before another Hamiltonian opens. */
    void forget() {
        building.cancel();
        builds.keepOnly(origin -> false);
    }

    private void follow() {
        Variant variant = history.active();
        boolean continuing =
                underWay != null && (building.busy.get() || building.canResume()) && isSameJob(underWay, variant);
        if (!continuing) {
            building.cancel();
        }
        Diagram diagram = variant.diagram();
        Built ready = diagram != null && lineage.isLaidOut(diagram) ? builds.get(Origin.of(variant)) : null;
        Scenario inForce = history.workspace().scenario(variant);
        Subject next = subjectOf(inForce);
        if (ready == null || next.openedSince(subject.get())) {
            editor.show(null);
            built.set(null);
        }
        scenario = inForce;
        subject.set(next);
        if (ready != null && diagram != null) {
            built.set(ready);
            editor.show(lineage.version(diagram));
        } else if (!continuing) {
            build(variant);
        }
    }

    private static boolean isSameJob(Variant job, Variant variant) {
        return job.id() == variant.id()
                && Origin.of(job).equals(Origin.of(variant))
                && !job.settings().shapesDifferentlyFrom(variant.settings())
                && Objects.equals(job.diagram(), variant.diagram());
    }

    private Subject subjectOf(Scenario inForce) {
        Subject old = subject.get();
        boolean same = new IdentityKey(inForce.reading())
                        .equals(new IdentityKey(old.document().reading()))
                && inForce.settings().equals(old.settings())
                && inForce.title().equals(old.document().title());
        return same
                ? old
                : new Subject(new Document(inForce.title(), inForce.reading()), inForce.settings(), inForce.problem());
    }

    private void build(Variant variant) {
        underWay = variant;
        searchedId = variant.diagram() == null ? variant.id() : Bench.NONE;
        Workspace workspace = history.workspace();
        QubitNames names = document().names();
        building.run(
                "Building " + variant.method().title(),
                job -> {
                    Built made = present(
                            variant,
                            names,
                            scheme(variant, workspace.withProgress(job), names, job),
                            variant.stopped());
                    if (variant.diagram() != null) {
                        lineage.record(made.version().diagram(), variant.diagram());
                        lineage.version(variant.diagram());
                    }
                    return made;
                },
                this::arrive,
                failure -> fallBack(variant, failure));
    }

    private Scheme scheme(Variant variant, Workspace workspace, QubitNames names, Lane.Job job) {
        Scenario planned = workspace.plannedFor(variant);
        Method method = variant.method();
        if (!Methods.isSearch(method)
                || variant.diagram() != null
                || planned.problem().built(method).isPresent()) {
            return workspace.ownPlan(variant).scheme();
        }
        long[] lastShown = {System.nanoTime()};
        AtomicReference<@Nullable Diagram> last = new AtomicReference<>();
        return planned.search(method, best -> {
                    Diagram previous = last.getAndSet(best.diagram());
                    if (previous != null) {
                        lineage.record(previous, best.diagram());
                    }
                    Built interim = present(variant, names, best.scheme(), true);
                    job.pause(IMPROVEMENT_MILLIS - (System.nanoTime() - lastShown[0]) / 1_000_000);
                    lastShown[0] = System.nanoTime();
                    job.publish(() -> {
                        building.forgoResuming();
                        arrive(interim);
                    });
                })
                .scheme();
    }

    private Built present(Variant variant, QubitNames names, Scheme scheme, boolean partial) {
        Storyboard story = scheme.construction() == null ? null : new Storyboard(scheme.construction(), names);
        Diagram diagram = Objects.requireNonNullElse(variant.original(), scheme.diagram());
        lineage.openingShare(diagram);
        return new Built(variant.method(), scheme, story, lineage.version(diagram), partial);
    }

    /** Writes a result into the variant that asked for it, wherever in the history that stands. */
    private void arrive(Built made) {
        Variant asking = Objects.requireNonNull(underWay);
        Variant filled = asking.built(made.version().diagram(), made.partial());
        underWay = filled;
        builds.put(Origin.of(filled), made);
        history.amend(variant ->
                isSameJob(asking, variant) ? variant.built(made.version().diagram(), made.partial()) : variant);
    }

    /** LBCS is small for any input, so there is always something to look at. */
    private void fallBack(Variant failed, Throwable failure) {
        Diagram saved = failed.diagram();
        if (built.get() != null || (saved == null && failed.method().equals(Methods.LBCS))) {
            notices.fail(failure);
        } else if (saved != null) {
            notices.warn(WindowRemedies.text(failure) + " The saved diagram is shown without its construction.");
            lineage.version(saved);
            arrive(present(failed, document().names(), Scheme.of(saved), failed.stopped()));
        } else {
            notices.warn(WindowRemedies.text(failure) + " Showing LBCS instead of "
                    + failed.method().title() + ".");
            history.amend(variant -> isSameJob(failed, variant)
                    ? variant.with(variant.reading(), variant.settings().with(Methods.LBCS))
                    : variant);
        }
    }
}
