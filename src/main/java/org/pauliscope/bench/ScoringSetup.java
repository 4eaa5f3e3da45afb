package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;

/**
 * What every variant is scored with.
 *
 * @param reading the encoding and order in which the state is spelt out, if it is
 */
@API(status = INTERNAL)
public record ScoringSetup(StateChoice state, @Nullable Reading reading, Estimator estimator, DeviceSetup device) {
    public ScoringSetup {
        reading = state.isSpeltOut() ? reading : null;
    }

    public ScoringSetup with(StateChoice changed, Reading spelling) {
        return new ScoringSetup(changed, spelling, estimator, device);
    }

    public ScoringSetup with(Estimator changed) {
        return new ScoringSetup(state, reading, changed, device);
    }

    public ScoringSetup with(DeviceSetup changed) {
        return new ScoringSetup(state, reading, estimator, changed);
    }

    /** What a variant is scored under. A state that belongs to other orbitals gives way to the ground state. */
    public Conditions on(Reading other) {
        return new Conditions(stateOn(other).orElse(StateChoice.GROUND), estimator, device.on(other));
    }

    private boolean fits(Reading other) {
        ElectronSector from = reading == null ? null : reading.hamiltonian().molecule();
        ElectronSector to = other.hamiltonian().molecule();
        return reading == null
                || from == null
                || to == null
                || (from.orbitals() == to.orbitals()
                        && reading.integralOptions().frozen()
                                == other.integralOptions().frozen());
    }

    /** The same physical state on another variant's qubits, or nothing if they are those of other orbitals. */
    public Optional<StateChoice> stateOn(Reading other) {
        if (reading == null || reading.hamiltonian().equals(other.hamiltonian())) {
            return Optional.of(state);
        }
        ElectronSector from = reading.hamiltonian().molecule();
        ElectronSector to = other.hamiltonian().molecule();
        int qubits = other.hamiltonian().qubits();
        if (from == null || to == null) {
            return Optional.of(
                    reading.hasSameTermsAs(other)
                            ? state
                            : relabelled("mirrored", ones -> Outcomes.mirrored(ones, qubits), ones -> false));
        }
        if (!fits(other)) {
            return Optional.empty();
        }
        return Optional.of(relabelled(
                List.of(from, to),
                ones -> from.occupation(ones).stream()
                        .mapToObj(to::positionsHolding)
                        .collect(BitSet::new, BitSet::xor, BitSet::xor),
                ones -> from.interleaved() != to.interleaved()
                        && hasOddCrossings(from.occupation(ones), from.orbitals())));
    }

    /** Interleaving takes each spin-down electron past the spin-up ones in later orbitals, and each swap turns the sign. */
    private static boolean hasOddCrossings(BitSet occupied, int orbitals) {
        return occupied.get(orbitals, 2 * orbitals).stream()
                                .map(down -> occupied.get(down + 1, orbitals).cardinality())
                                .sum()
                        % 2
                == 1;
    }

    private StateChoice relabelled(Object change, UnaryOperator<BitSet> newState, Predicate<BitSet> turnsSign) {
        Amplitudes amplitudes = state.amplitudes();
        if (amplitudes != null) {
            return StateChoice.of(amplitudes.relabelledOnce(change, newState, turnsSign));
        }
        int qubits = state.bits().length();
        return StateChoice.parse(Outcomes.text(newState.apply(Outcomes.ones(state.bits())), qubits));
    }
}
