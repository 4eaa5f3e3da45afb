package org.pauliscope.plausibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;

class ElectronsTest {
    private static Reading strings(Encoding encoding) {
        Hamiltonian molecule = HamiltonianReader.read(
                        Path.of("samples/h2.fcidump"), new ReadOptions(encoding, null, false))
                .hamiltonian();
        return new Reading(molecule, "test", QubitOrder.LEFT, List.of(), null).inSector(null);
    }

    private static double ground(Reading reading) {
        return Examples.variance(reading.hamiltonian(), StateChoice.GROUND, Estimator.WEIGHTED)
                .energy();
    }

    /** A penalty on the number of 1s leaves the dense solver no other sector. */
    private static double lowestWith(int electrons) {
        Hamiltonian plain = strings(Encoding.JW).hamiltonian();
        String excess = "(" + (2 - electrons) + " - 0.5 Z0 - 0.5 Z1 - 0.5 Z2 - 0.5 Z3)";
        String terms = plain.terms().stream()
                .map(term -> "(" + term.coefficient() + ") "
                        + IntStream.of(term.string().support())
                                .mapToObj(k -> term.string().letter(k) + "" + k)
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" + "));
        return plain.constant()
                + BruteForce.ground(Examples.parse(terms + " + 5 * " + excess + " * " + excess))
                        .energy();
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void theGroundStateKeepsToTheNumberInEveryEncodingAndOrder(Encoding encoding) {
        for (int electrons = 0; electrons <= 4; electrons++) {
            Reading reading = strings(encoding);
            for (Reading form : List.of(reading, reading.mirrored())) {
                assertThat(ground(Electrons.fixed(form, electrons, encoding)))
                        .isCloseTo(lowestWith(electrons), within(1e-7));
            }
        }
    }

    @Test
    void anOperatorThatChangesTheNumberIsRefused() {
        assertThatThrownBy(
                        () -> Electrons.fixed(HamiltonianReader.read("X0 + Z0 Z1 + X1", ReadOptions.DEFAULT), 1, null))
                .hasMessageContaining("does not conserve");
        assertThatThrownBy(() -> Electrons.fixed(strings(Encoding.PARITY), 1, null))
                .hasMessageContainingAll("does not conserve", "It does in");
        assertThatThrownBy(() -> Electrons.fixed(strings(Encoding.JW), 5, null)).hasMessageContaining("do not fit");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void movingTheModesOfPauliStringsGivesWhatTheIntegralsWould(boolean interleaved) {
        Function<Boolean, Hamiltonian> lih = order -> HamiltonianReader.read(
                        Path.of("samples/lih.fcidump"),
                        new ReadOptions(Encoding.JW, null, false, new IntegralOptions(0, order, 0, 0)))
                .inSector(null)
                .hamiltonian();
        Map<PauliString, Double> wanted =
                lih.apply(interleaved).terms().stream().collect(Collectors.toMap(Term::string, Term::coefficient));
        assertThat(SpinOrders.guessed(lih.apply(!interleaved))
                        .get(interleaved ? 0 : 1)
                        .terms())
                .hasSize(wanted.size())
                .allSatisfy(term -> assertThat(term.coefficient()).isCloseTo(wanted.get(term.string()), within(1e-12)));
    }
}
