package org.pauliscope.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Counts;
import org.pauliscope.experiment.Lab;
import org.pauliscope.experiment.Run;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.State;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

/** Released fronts that the program itself no longer calls must give what their successors give. */
@SuppressWarnings("deprecation")
class DeprecatedFrontsTest {
    private final Hamiltonian hydrogen = Examples.sample("h2-jw");
    private final Variance variance =
            new Conditions(StateChoice.GROUND, Estimator.AVERAGED).on(hydrogen, Progress.NONE);

    @Test
    void aStateAloneGivesTheSameShots() {
        Scheme scheme = Examples.problem(hydrogen).scheme(Methods.DD, Progress.NONE);
        State state = variance.table().state();
        assertThat(new Lab(hydrogen, scheme, state, Progress.NONE).repeat(3, 50, 1, Progress.NONE))
                .isEqualTo(new Lab(scheme, variance, Progress.NONE).repeat(3, 50, 1, Progress.NONE));
        Schedule schedule = Schedule.deterministic(hydrogen, scheme, 100, Schedule.NO_CAP, Progress.NONE);
        assertThat(Counts.simulate(schedule, state, 1, Progress.NONE))
                .isEqualTo(Counts.simulate(schedule, variance, 1, Progress.NONE));
    }

    @Test
    void onlySplitCoefficientsHaveFragmentEstimatesAndTheyAddUp() {
        for (Method method : List.of(Methods.LDF, Methods.DD, Methods.SPLIT)) {
            Run run =
                    new Lab(Examples.problem(hydrogen).scheme(method, Progress.NONE), variance, Progress.NONE).start(1);
            run.shoot();
            List<Term> parts = run.fragmentEstimates(Estimator.WEIGHTED);
            assertThat(parts.isEmpty()).isEqualTo(!method.equals(Methods.SPLIT));
            if (!parts.isEmpty()) {
                assertThat(hydrogen.constant()
                                + parts.stream().mapToDouble(Term::coefficient).sum())
                        .isCloseTo(run.energy(Estimator.WEIGHTED), within(1e-12));
                assertThat(run.fragmentsWithoutShots()).isEqualTo(parts.size() - 1);
            }
        }
    }

    @Test
    void aTableStillFallsBackWithANote() {
        List<String> notes = new ArrayList<>();
        PairTable table = PairTable.withFallback(
                Examples.parse("2 " + "Z".repeat(40) + "\n1 X" + "I".repeat(39)),
                StateChoice.GROUND,
                notes,
                Progress.NONE);
        assertThat(table.energy()).isEqualTo(-2);
        assertThat(notes).singleElement().asString().contains("reference state instead");
    }

    @Test
    void everyDeprecationLinksToAJavaReplacement() throws IOException {
        List<String> notes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                List<String> own = Pattern.compile("@deprecated[^/]*")
                        .matcher(source)
                        .results()
                        .map(MatchResult::group)
                        .toList();
                assertThat(own).as("%s", file).hasSize((int)
                        Pattern.compile("@Deprecated").matcher(source).results().count());
                notes.addAll(own);
            }
        }
        assertThat(notes).isNotEmpty().allMatch(note -> note.contains("{@link "));
    }
}
