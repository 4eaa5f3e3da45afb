package org.pauliscope.method;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.split.FittedRule;
import org.pauliscope.split.Splitter;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** The recipe of a method that splits coefficients. Where the input is too large for that, a method without a guess stands in. */
record Splitting(String id, Method standIn, BiFunction<Problem, Progress, Splitter> splitters, Planner planner)
        implements Method.Costly {
    @FunctionalInterface
    interface Planner {
        Diagram plan(Splitter splitter, Problem problem, Consumer<Supplier<Diagram>> listener, Progress progress);
    }

    @Override
    public Scheme build(Problem problem, Consumer<Supplier<Scheme>> listener, Progress progress) {
        Problem unlimited = problem.with(problem.estimator(), SearchSize.FULL);
        try {
            Splitter splitter = splitters.apply(problem, progress).on(problem.device());
            Scheme found = scheme(
                    planner.plan(
                            splitter, unlimited, best -> listener.accept(() -> scheme(best.get(), splitter)), progress),
                    splitter);
            listener.accept(() -> found);
            return found;
        } catch (TooLargeException e) {
            return noted(
                    Methods.isSearch(standIn)
                            ? unlimited.search(standIn, scheme -> listener.accept(() -> noted(scheme, e)), progress)
                            : problem.scheme(standIn, progress),
                    e);
        }
    }

    @Override
    public Scheme adopt(Problem problem, Diagram found, Progress progress) {
        try {
            return scheme(found, splitters.apply(problem, progress).on(problem.device()));
        } catch (TooLargeException e) {
            return noted(
                    standIn.traits().costly()
                            ? problem.adopt(standIn, found, progress)
                            : problem.scheme(standIn, progress).with(found),
                    e);
        }
    }

    private static Scheme scheme(Diagram diagram, Splitter splitter) {
        return new Scheme(diagram, null, new FittedRule(splitter), null, splitter.notes());
    }

    private Scheme noted(Scheme other, TooLargeException refusal) {
        return new Scheme(
                other.diagram(),
                null,
                other.rule(),
                other.reference(),
                List.of(Note.fallback(refusal.getMessage() + " So " + id + " falls back to " + standIn.id() + ".")));
    }
}
