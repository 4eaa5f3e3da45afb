package org.pauliscope.method;

import java.util.List;
import java.util.function.Consumer;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.split.FittedRule;
import org.pauliscope.split.Splitter;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** The two methods that split coefficients. Where the input is too large for that, the nearest method without a guess stands in. */
final class Splitting {
    private Splitting() {}

    static Scheme iterate(Problem problem, Progress progress) {
        try {
            Splitter splitter = splitter(problem, Methods.ICS, progress);
            return scheme(
                    splitter.iterate(
                            FirstFit.widened(
                                    problem.hamiltonian(),
                                    FirstFit.sortedInsertion(problem.hamiltonian(), progress),
                                    progress),
                            progress),
                    splitter);
        } catch (TooLargeException e) {
            return noted(problem.scheme(Methods.SI, progress), Methods.ICS, e);
        }
    }

    static Scheme search(Problem problem, Consumer<Scheme> listener, Progress progress) {
        Problem unlimited = problem.with(problem.estimator(), SearchSize.FULL);
        Splitter splitter;
        try {
            splitter = splitter(problem, Methods.SPLIT, progress);
        } catch (TooLargeException e) {
            return noted(
                    unlimited.search(
                            Methods.SEARCH_REF, scheme -> listener.accept(noted(scheme, Methods.SPLIT, e)), progress),
                    Methods.SPLIT,
                    e);
        }
        Diagram start = unlimited.scheme(Methods.SEARCH, progress).diagram();
        Scheme found = scheme(
                splitter.search(start, diagram -> listener.accept(scheme(diagram, splitter)), progress), splitter);
        listener.accept(found);
        return found;
    }

    /** The scheme of a diagram that the method found at another time. */
    static Scheme adopt(Problem problem, Method method, Diagram found, Progress progress) {
        try {
            return scheme(found, splitter(problem, method, progress));
        } catch (TooLargeException e) {
            return noted(
                    method.equals(Methods.ICS)
                            ? problem.scheme(Methods.SI, progress).with(found)
                            : problem.adopt(Methods.SEARCH_REF, found, progress),
                    method,
                    e);
        }
    }

    private static Splitter splitter(Problem problem, Method method, Progress progress) {
        return method.equals(Methods.ICS)
                ? Splitter.trusting(problem.hamiltonian(), problem.guess(), progress)
                : Splitter.wary(problem.hamiltonian(), problem.guess(), problem.estimator(), progress);
    }

    private static Scheme scheme(Diagram diagram, Splitter splitter) {
        return new Scheme(diagram, null, new FittedRule(splitter), null, splitter.notes());
    }

    private static Scheme noted(Scheme standIn, Method method, TooLargeException refusal) {
        return new Scheme(
                standIn.diagram(),
                null,
                standIn.rule(),
                standIn.reference(),
                List.of(refusal.getMessage() + " So " + method.id() + " falls back to "
                        + (method.equals(Methods.ICS) ? Methods.SI : Methods.SEARCH_REF).id() + "."));
    }
}
