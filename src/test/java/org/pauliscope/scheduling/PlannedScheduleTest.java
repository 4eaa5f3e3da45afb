package org.pauliscope.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Samples;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

class PlannedScheduleTest {
    /** The last of the three circuits measures no term. */
    private static JsonNode circuits(String method) throws IOException {
        Hamiltonian hamiltonian = Examples.parse("1 ZZ\n0.5 XX\n");
        Schedule schedule = new Schedule(
                Map.of(PauliString.parse("ZZ"), 20L, PauliString.parse("XX"), 10L, PauliString.parse("XZ"), 1L));
        byte[] json = PlannedSchedule.of(
                        Circuits.of(schedule),
                        Examples.problem(hamiltonian).scheme(Methods.byId(method), Progress.NONE),
                        Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.AVERAGED),
                        Progress.NONE)
                .content(
                        new ScheduleFile(ScheduleFormat.JSON, null),
                        Samples.byId("h2").read(ReadOptions.DEFAULT))
                .bytes();
        return new ObjectMapper().readTree(json).get("circuits");
    }

    @Test
    void everyCircuitOfASplitScheduleHasCoefficientsEvenIfItMeasuresNothing() throws IOException {
        assertThat(circuits("ics").findValues("coefficients"))
                .extracting(JsonNode::size)
                .containsExactlyInAnyOrder(1, 1, 0);
    }

    @Test
    void noCircuitHasCoefficientsWhereTermsAreReadWhole() throws IOException {
        assertThat(circuits("si")).hasSize(3).noneMatch(circuit -> circuit.has("coefficients"));
    }
}
