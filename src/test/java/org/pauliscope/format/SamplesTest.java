package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pauliscope.format.Readings.energy;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;

class SamplesTest {
    private static Hamiltonian molecule(String id, Encoding encoding) {
        return Samples.byId(id).read(new ReadOptions(encoding, null, false)).hamiltonian();
    }

    @Test
    void everySampleReadsWithoutAWarning() {
        assertThat(Samples.all().stream().map(Sample::id)).doesNotHaveDuplicates();
        for (Sample sample : Samples.all()) {
            Reading reading = sample.read(ReadOptions.DEFAULT);
            assertThat(reading.warnings()).as(sample.id()).isEmpty();
            assertThat(reading.hamiltonian().terms()).isNotEmpty();
            assertThat(reading.integrals() != null).isEqualTo(sample.group().equals(Samples.MOLECULES));
            assertThat(sample.read(new ReadOptions(Encoding.JW, null, true)).hamiltonian())
                    .isEqualTo(reading.hamiltonian().mirrored());
        }
        assertThatThrownBy(() -> Samples.byId("benzene"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("h2-jw");
    }

    /** The first five energies and term counts are the benchmark's; the other energies are Psi4's own full CI. */
    @ParameterizedTest
    @CsvSource({
        "h2, 14, -1.1373060358, 0",
        "h2-631g, 184, -1.1516978499, 0",
        "lih, 630, -7.8827622010, 0",
        "beh2, 665, -19.0450496028, 3.4499204561",
        "h2o, 1085, -75.0232914998, 0",
        "nh3, , -55.5191012921, 0",
        "heh-cation, , -2.8516005066, 0",
        "h3, , -1.5710709995, 0"
    })
    void moleculesGiveTheirFullCiEnergyInEveryEncoding(String id, Integer terms, double energy, double repulsion) {
        for (Encoding encoding : Encoding.values()) {
            Hamiltonian molecule = molecule(id, encoding);
            assertThat(groundEnergy(molecule)).as("%s", encoding).isCloseTo(energy + repulsion, within(1e-7));
            if (terms != null) {
                assertThat(molecule.terms()).hasSize(terms);
            }
        }
    }

    private static double groundEnergy(Hamiltonian hamiltonian) {
        double[] means = States.prepare(hamiltonian, StateChoice.GROUND, Progress.NONE)
                .expectations(PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings()), Progress.NONE);
        double energy = hamiltonian.constant();
        for (int t = 0; t < means.length; t++) {
            energy += hamiltonian.terms().get(t).coefficient() * means[t];
        }
        return energy;
    }

    @Test
    void theIonKeepsItsElectronsAlthoughAnotherSectorLiesLower() {
        for (Encoding encoding : Encoding.values()) {
            Hamiltonian ion = molecule("heh-cation", encoding);
            assertThat(BruteForce.ground(ion).energy()).isLessThan(-2.9);
            assertThat(energy(ion.mirrored(), "ground")).isCloseTo(-2.8516005066, within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "h2, JW, 1010, 1.97108, 1.85558",
        "h2, PARITY, 1100, 3.99713, 0.541034",
        "h2, BK, 1110, 10.0236, 0.541034",
        "h2-631g, JW, 10001000, 51.3998, 17.7421",
        "h2-631g, PARITY, 11110000, 70.7615, 18.9247",
        "h2-631g, BK, 11011100, 168.866, 19.5169"
    })
    void hydrogenGivesTheBenchmarksVariances(String id, Encoding encoding, String bits, double uniform, double lbcs) {
        Hamiltonian molecule = molecule(id, encoding);
        Variance variance = Examples.variance(molecule, StateChoice.GROUND, Estimator.WEIGHTED);
        List<Double> variances = List.of("uniform", "lbcs").stream()
                .map(method -> variance.of(Examples.diagram(molecule, method), Progress.NONE)
                        .variance())
                .toList();
        assertThat(variances.get(0)).isCloseTo(uniform, withinPercentage(0.1));
        assertThat(variances.get(1)).isCloseTo(lbcs, withinPercentage(0.1));
        assertThat(energy(molecule, bits)).isEqualTo(energy(molecule, "reference"));
    }

    @ParameterizedTest
    @CsvSource({"lih, lih-12", "beh2, beh2-14", "h2o, h2o-14"})
    void moleculesHaveTheBenchmarksStrings(String id, String file) {
        for (Encoding encoding : Encoding.values()) {
            Hamiltonian benchmark =
                    Examples.benchmark(file + "-" + encoding.name().toLowerCase(Locale.ROOT) + ".txt");
            Hamiltonian molecule = molecule(id, encoding);
            assertThat(new HashSet<>(molecule.strings())).isEqualTo(new HashSet<>(benchmark.strings()));
            assertThat(molecule.l1Norm()).isCloseTo(benchmark.l1Norm(), withinPercentage(0.001));
        }
    }
}
