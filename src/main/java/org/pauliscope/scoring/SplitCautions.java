package org.pauliscope.scoring;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.split.FittedRule;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** What a split scheme's values would otherwise keep quiet about. */
@API(status = INTERNAL)
public final class SplitCautions {
    /** Smaller differences between two variances are not worth a word. */
    public static final double NOTICEABLE = 1.005;

    public static final Note ON_THE_GUESS =
            Note.caveat("Scoring on the guess flatters ics and split, which are fitted to it.");

    private SplitCautions() {}

    /** Says so where the scheme was fitted to the very ground state that it is scored on. */
    public static Optional<Note> exactGuess(Scheme scheme, Variance variance) {
        PairTable table = variance.table();
        return scheme.rule() instanceof FittedRule fitted
                        && variance.conditions().state().equals(StateChoice.GROUND)
                        && Math.abs(fitted.splitter().guessedEnergy() - table.measuredEnergy())
                                <= 1e-9 * table.hamiltonian().l1Norm()
                ? Optional.of(Note.caveat("Here the guess is the exact ground state, which flatters ICS and Split."))
                : Optional.empty();
    }

    /** The variance of the search that {@code split} starts from, and that needs no guess. */
    private static double ofSearch(Problem problem, Variance variance, Progress progress) {
        return MethodVariance.of(
                problem.with(problem.estimator(), SearchSize.FULL), Methods.SEARCH, variance, progress);
    }

    /** Says so where {@code split} has ended behind that search. */
    public static Optional<Note> behindSearch(double split, double search, Conditions conditions) {
        return split > NOTICEABLE * search && search > 0
                ? Optional.of(Note.caveat("Split needs " + Numbers.trimmed(split / search)
                        + " times the shots of Search, which uses no guess, on the "
                        + conditions.stateAndDevice() + "."))
                : Optional.empty();
    }

    /** All that holds for one method's scheme. Its evaluation is asked for only if it is needed. */
    public static List<Note> on(
            Method method,
            Scheme scheme,
            Problem problem,
            Variance variance,
            Supplier<Evaluation> evaluation,
            Progress progress) {
        Optional<Note> behind = method.equals(Methods.SPLIT) && scheme.rule().splits()
                ? behindSearch(
                        evaluation.get().variance(), ofSearch(problem, variance, progress), variance.conditions())
                : Optional.empty();
        return Stream.concat(exactGuess(scheme, variance).stream(), behind.stream())
                .toList();
    }
}
