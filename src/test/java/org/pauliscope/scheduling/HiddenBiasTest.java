package org.pauliscope.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;

class HiddenBiasTest {
    private static final Hamiltonian LIH =
            Samples.byId("lih").read(ReadOptions.DEFAULT).hamiltonian();
    private static final Scheme SCHEME = Settings.DEFAULT.problem(LIH).scheme(Methods.DD, Progress.NONE);

    private static SchedulePlanner plannerOn(StateChoice state) {
        return new SchedulePlanner(SCHEME, false, new Conditions(state, Estimator.AVERAGED).on(LIH, Progress.NONE));
    }

    static Stream<StateChoice> hidingStates() {
        Amplitudes.Builder one = new Amplitudes.Builder(12);
        one.add(Outcomes.ones("110000110000"), 1, 0);
        return Stream.of(
                StateChoice.REFERENCE,
                StateChoice.parse("110000110000"),
                StateChoice.MIXED,
                StateChoice.of(one.normalised("bit string", List.of())));
    }

    @ParameterizedTest
    @MethodSource("hidingStates")
    void aPlanForAnErrorLeavesNoLargerBiasOnTheGroundState(StateChoice state) {
        PlannedSchedule planned = plannerOn(state).plan(ScheduleRequest.USUAL, 0.0016, Progress.NONE);
        PlannedSchedule onGround = PlannedSchedule.of(
                planned.circuits(), SCHEME, plannerOn(StateChoice.GROUND).variance(), Progress.NONE);

        assertThat(planned.schedule().circuits()).isGreaterThan(20);
        assertThat(Math.abs(onGround.prediction().bias())).isLessThan(0.0016);
    }

    @Test
    void oneCircuitIsRefusedForAnErrorAndFlaggedForAGivenNumberOfShots() {
        SchedulePlanner planner = plannerOn(StateChoice.REFERENCE);
        ScheduleRequest one = ScheduleRequest.USUAL.withCap(1);
        PlannedSchedule planned = planner.plan(one.withShots(1000), 0, Progress.NONE);
        double offDiagonal = LIH.terms().stream()
                .filter(term -> !term.string().isDiagonal())
                .mapToDouble(term -> Math.abs(term.coefficient()))
                .sum();

        assertThatThrownBy(() -> planner.plan(one, 0.0016, Progress.NONE))
                .hasMessageContaining("the reference state hides");
        assertThat(planned.prediction().bias()).isCloseTo(0, within(1e-12));
        assertThat(planned.guardedBias()).isCloseTo(offDiagonal, within(1e-12));
        assertThat(planned.hiddenBiasNote()).isPresent();
        assertThat(planned.diagonalTermsNote()).isPresent();
        assertThat(plannerOn(StateChoice.GROUND)
                        .plan(one.withShots(1000), 0, Progress.NONE)
                        .hiddenBiasNote())
                .isEmpty();
    }
}
