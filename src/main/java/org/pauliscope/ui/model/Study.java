package org.pauliscope.ui.model;

import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Failures;

/** The open Hamiltonian and its settings, and the building of the chosen method's diagram. */
public final class Study {
    /** A method's diagram. {@code partial} marks a search that is still running, or was stopped. */
    public record Built(
            Method method, Scheme scheme, @Nullable Storyboard story, Version version, boolean partial) {}

    /** Everything at once, so that no listener sees one file's settings with another's Hamiltonian. */
    public record Subject(Document document, Settings settings, Problem problem) {
        /** Whether a Hamiltonian was opened since the earlier subject, even if it is the same one again. */
        @SuppressWarnings(
                "ReferenceEquality") // A Hamiltonian is new whenever it is opened, and comparing terms is slow.
        public boolean openedSince(Subject earlier) {
            return document.hamiltonian() != earlier.document.hamiltonian();
        }
    }

    /** The shortest time for which each of a search's improvements stays on screen. */
    private static final int IMPROVEMENT_MILLIS = 60;

    public final ObjectProperty<Subject> subject;
    public final ObjectProperty<@Nullable Built> built = new SimpleObjectProperty<>();
    public final Lane building;

    private final Editor editor;
    private final Notices notices;

    Study(Document first, Editor editor, Jobs jobs, Notices notices) {
        this.editor = editor;
        this.notices = notices;
        building = jobs.lane(Lane.Kind.NEEDED);
        subject = new SimpleObjectProperty<>(subjectOf(first, Settings.DEFAULT));
        editor.beforeEdit(() -> {
            if (building.busy.get()) {
                building.cancel();
            }
        });
    }

    public Document document() {
        return subject.get().document();
    }

    public Settings settings() {
        return subject.get().settings();
    }

    /** The scheme that the user's diagram stands for: the method's own, until it is edited. */
    public @Nullable Scheme currentScheme() {
        Built made = built.get();
        Diagram diagram = editor.diagram();
        if (made == null || diagram == null) {
            return null;
        }
        return editor.edited.get()
                ? new Scheme(diagram, null, null, made.scheme().reference())
                : made.scheme();
    }

    /** {@code saved} is shown as an edit of the method's diagram; {@code searchResult} spares a search its run. */
    void open(Document document, Settings settings, @Nullable Diagram saved, @Nullable Diagram searchResult) {
        clear();
        subject.set(subjectOf(document, settings));
        build(saved, searchResult);
    }

    void change(Settings settings, boolean rebuild) {
        Subject old = subject.get();
        if (rebuild) {
            clear();
        }
        subject.set(
                settings.construction().equals(old.settings().construction())
                        ? new Subject(
                                old.document(),
                                settings,
                                old.problem().with(settings.estimator(), settings.searchSize()))
                        : subjectOf(old.document(), settings));
        if (rebuild) {
            build(null, null);
        }
    }

    /** The labels and the diagram stay. Only the qubits' numbers change. */
    void stateOrder(QubitOrder order) {
        Subject old = subject.get();
        Document document =
                new Document(old.document().title(), old.document().reading().withOrder(order));
        subject.set(new Subject(document, old.settings(), old.problem()));
        Built made = built.get();
        if (made != null && made.story() != null) {
            built.set(new Built(
                    made.method(),
                    made.scheme(),
                    new Storyboard(made.story().construction(), document.names()),
                    made.version(),
                    made.partial()));
        }
    }

    private static Subject subjectOf(Document document, Settings settings) {
        Problem problem = new Problem(document.hamiltonian(), settings.construction());
        return new Subject(document, settings, problem.with(settings.estimator(), settings.searchSize()));
    }

    private void clear() {
        building.cancel();
        editor.clear();
        built.set(null);
    }

    private record Outcome(Built built, @Nullable Version saved) {}

    private void build(@Nullable Diagram saved, @Nullable Diagram searchResult) {
        Subject target = subject.get();
        Method method = target.settings().method();
        building.run(
                "Building " + method.title(),
                job -> {
                    Built made = present(target, scheme(target, searchResult, job), false);
                    if (saved == null || made.version().isSameAs(saved)) {
                        return new Outcome(made, null);
                    }
                    return new Outcome(
                            made,
                            made.version().diagram().hasShapeOf(saved)
                                    ? made.version().with(saved)
                                    : Version.of(saved));
                },
                outcome -> {
                    show(outcome.built());
                    if (outcome.saved() != null) {
                        editor.restore(outcome.saved());
                    }
                },
                failure -> fallBack(method, saved, failure));
    }

    private Scheme scheme(Subject target, @Nullable Diagram searchResult, Lane.Job job) {
        Method method = target.settings().method();
        Problem problem = target.problem();
        if (!Methods.isSearch(method)) {
            return problem.scheme(method, job);
        }
        if (searchResult != null) {
            return problem.adopt(method, searchResult, job);
        }
        if (problem.built(method).isPresent()) {
            return problem.scheme(method, job);
        }
        long[] lastShown = {System.nanoTime()};
        return problem.search(
                method,
                best -> {
                    Built interim = present(target, best, true);
                    job.pause(IMPROVEMENT_MILLIS - (System.nanoTime() - lastShown[0]) / 1_000_000);
                    lastShown[0] = System.nanoTime();
                    job.publish(() -> {
                        building.forgoResuming();
                        show(interim);
                    });
                },
                job);
    }

    private static Built present(Subject target, Scheme scheme, boolean partial) {
        Storyboard story = scheme.construction() == null
                ? null
                : new Storyboard(scheme.construction(), target.document().names());
        return new Built(target.settings().method(), scheme, story, Version.of(scheme.diagram()), partial);
    }

    private void show(Built made) {
        Version shown = editor.current.get();
        built.set(made);
        if (shown == null || !shown.isSameAs(made.version().diagram())) {
            editor.begin(made.version());
        }
    }

    /** LBCS is small for any input, so there is always something to look at. */
    private void fallBack(Method failed, @Nullable Diagram saved, Throwable failure) {
        if (built.get() != null || Objects.equals(failed, Methods.LBCS)) {
            notices.fail(failure);
        } else {
            notices.warn(Failures.describe(failure) + " Showing LBCS instead of " + failed.title() + ".");
            change(settings().with(Methods.LBCS), false);
            build(saved, null);
        }
    }
}
