package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pauliscope.format.Readings.energy;
import static org.pauliscope.format.Readings.read;
import static org.pauliscope.format.Readings.spelt;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

/** Inputs that have broken other tools. Those that must be refused are in refused.txt. */
class AwkwardInputsTest {
    private static List<Double> variances(Hamiltonian hamiltonian) {
        Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED);
        return Methods.all().stream()
                .map((Method method) -> Examples.problem(hamiltonian)
                        .scheme(method, Progress.NONE)
                        .evaluate(variance, Progress.NONE)
                        .variance())
                .toList();
    }

    @Test
    void termOrderDoesNotMatter() {
        for (String text : List.of("2 [Z1] + 1 [Z0] + 5 []", "5 [] + 2 [Z1] + 1 [Z0]", "1 [Z0] + 5 [] + 2 [Z1]")) {
            assertThat(energy(read(text).hamiltonian(), "00")).isEqualTo(8);
            assertThat(energy(read(text).hamiltonian(), "01")).isEqualTo(4);
        }
    }

    @Test
    void aConstantHasNothingToMeasure() {
        Hamiltonian constant = read("3.5 []").hamiltonian();
        assertThat(constant.terms()).isEmpty();
        assertThat(energy(constant, "ground")).isEqualTo(3.5);
        assertThat(variances(constant)).containsOnly(0.0);
    }

    @Test
    void duplicatesAreSummedBeforeAnythingIsDropped() {
        assertThat(spelt(read("0.25 [Z0 Z2] + 2 [Z2 Z0]"))).isEqualTo("2.25 ZIZ");
        Reading small = read("1e-9 ZZ\n".repeat(1000));
        assertThat(small.hamiltonian().coefficients()).containsExactly(new double[] {1e-6}, within(1e-21));
        assertThat(small.warnings()).containsExactly("Summed 999 repeated terms.");
        assertThat(spelt(read("1e16 Z + 1 Z - 1e16 Z"))).isEqualTo("1.0 Z");
    }

    @Test
    void imaginaryPartsAreCheckedAfterSummingAndEachStepIsReported() {
        Reading reading = read("(0.3+0.4j) [X0] + (0.2-0.4j) [X0] + 0 [Y0] + (2+1e-17j) [Z0]");
        assertThat(spelt(reading)).isEqualTo("0.5 X, 2.0 Z");
        assertThat(reading.warnings())
                .containsExactly(
                        "Summed 1 repeated term.",
                        "Dropped 1 term with the coefficient zero.",
                        "Dropped 1 imaginary part small enough to be rounding.");
        assertThat(spelt(read("(0.3+1e-17j) [X0]"))).isEqualTo("0.3 X");
    }

    @Test
    void aSignMayStandApartFromItsNumber() {
        assertThat(spelt(read("1.0 * ZI\n- 0.5 * XX"))).isEqualTo("1.0 ZI, -0.5 XX");
    }

    @Test
    void qiskitPutsQubitZeroOnTheRight() {
        Reading qiskit = read("[('IZ', 1)]");
        assertThat(energy(qiskit.hamiltonian(), "01")).isEqualTo(-1);
        assertThat(energy(qiskit.hamiltonian(), "10")).isEqualTo(1);
        assertThat(HamiltonianWriter.OPENFERMION.write(qiskit.hamiltonian(), qiskit.order()))
                .contains("1.0 [Z0]");

        Reading flipped = HamiltonianReader.read("[('IZ', 1)]", new ReadOptions(Encoding.JW, null, true));
        assertThat(flipped.order()).isEqualTo(QubitOrder.LEFT);
        assertThat(flipped.hamiltonian()).isEqualTo(read("Z0 I1").hamiltonian());
        assertThat(energy(flipped.hamiltonian(), "10")).isEqualTo(-1);
    }

    @Test
    void oneQubitIsEnough() {
        assertThat(energy(read("2 X").hamiltonian(), "ground")).isCloseTo(-2, within(1e-12));
    }

    @Test
    void everyMethodCopesWithAnIdleQubit() {
        Reading reading = read("1 [Z0] + 1 [Z2]");
        assertThat(spelt(reading)).isEqualTo("1.0 ZII, 1.0 IIZ");
        assertThat(variances(reading.hamiltonian())).allMatch(variance -> variance > -1e-12 && variance < 5);
    }

    @Test
    void aDegenerateGroundLevelIsNoticed() {
        assertThat(States.prepare(read("Z0 + Z1 + Z0 Z1").hamiltonian(), StateChoice.GROUND, Progress.NONE)
                        .degenerate())
                .isTrue();
    }

    @Test
    void fortyThousandStringsAreGrouped() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 40_000; i++) {
            text.append("1 ").append(PauliString.of(30, k -> random.nextInt(4))).append('\n');
        }
        Hamiltonian hamiltonian = read(text.toString()).hamiltonian();
        Grouping grouping =
                Examples.problem(hamiltonian).scheme(Methods.LDF, Progress.NONE).grouping();
        assertThat(grouping.groupOf()).hasSize(40_000);
        for (int t = 0; t < 40_000; t++) {
            PauliString group = grouping.groups().get(grouping.groupOf()[t]).string();
            assertThat(group.union(hamiltonian.terms().get(t).string())).isEqualTo(group);
        }
    }
}
