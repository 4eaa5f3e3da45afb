package org.pauliscope.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;

class ModelTest {
    private static double energyInSector(Hamiltonian hamiltonian) {
        return Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED)
                .table()
                .energy();
    }

    @Test
    void isingRingHasTheFreeFermionEnergy() {
        double exact = 0;
        for (int k = 0; k < 6; k++) {
            exact -= Math.sqrt(1.5 * 1.5 + 0.7 * 0.7 - 2 * 1.5 * 0.7 * Math.cos(Math.PI * (2 * k + 1) / 6));
        }
        assertThat(BruteForce.ground(Model.ISING.build(6, true, 1.5, 0.7)).energy())
                .isCloseTo(exact, within(1e-9));
        assertThat(Model.ISING.build(2, true, 1.5, 0.7).terms())
                .containsExactly(Term.of("ZZ", -1.5), Term.of("XI", -0.7), Term.of("IX", -0.7));
    }

    @Test
    void heisenbergRingOfFourHasTheSingletEnergy() {
        assertThat(BruteForce.ground(Model.HEISENBERG.build(4, true)).energy()).isCloseTo(-8, within(1e-9));
        assertThat(Model.HEISENBERG.build(2, false, 1, 2, 3, 4).terms())
                .containsExactly(
                        Term.of("XX", 1), Term.of("YY", 2), Term.of("ZZ", 3), Term.of("ZI", 4), Term.of("IZ", 4));
    }

    @Test
    void hubbardHasTheExactEnergiesAtHalfFilling() {
        assertThat(energyInSector(Model.HUBBARD.build(2, false, 1.5, 4))).isCloseTo(2 - Math.sqrt(13), within(1e-9));
        // Free electrons on a ring of six fill the levels −2, −1 and −1, which needs the signs across the seam.
        assertThat(energyInSector(Model.HUBBARD.build(6, true, 1, 0))).isCloseTo(-8, within(1e-9));
    }

    @Test
    void thePapersOperatorsAreAsPrinted() {
        assertThat(Model.XX_ZZ.build(6, false)).isEqualTo(Examples.sample("xx-zz"));
        assertThat(Model.STAR_BELL.build(3, false).terms())
                .containsExactly(Term.of("XZZ", 1), Term.of("ZXI", 0.5), Term.of("ZIX", 0.5));
    }

    @ParameterizedTest
    @EnumSource
    void theWholeRangeIsBuiltAndNothingElse(Model model) {
        int qubitsPerSite = model == Model.HUBBARD ? 2 : 1;
        assertThat(model.build(model.minSize(), true).qubits()).isEqualTo(qubitsPerSite * model.minSize());
        assertThat(model.build(model.maxSize(), true).qubits()).isEqualTo(1000);
        assertThat(model.build(4, true).equals(model.build(4, false))).isNotEqualTo(model.canBePeriodic());
        assertThatThrownBy(() -> model.build(model.maxSize() + 1, false)).isInstanceOf(InputException.class);
        double[] couplings = new double[model.couplings().size()];
        assertThatThrownBy(() -> model.build(4, false, couplings)).hasMessageContaining("zero");
        couplings[0] = Double.NaN;
        assertThatThrownBy(() -> model.build(4, false, couplings)).hasMessageContaining("must be a number");
    }
}
