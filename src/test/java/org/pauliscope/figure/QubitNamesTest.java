package org.pauliscope.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;

class QubitNamesTest {
    private static Reading lih(Encoding encoding, boolean flipped, IntegralOptions options) {
        return Samples.byId("lih").read(new ReadOptions(encoding, null, flipped, options));
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, 0, 1↑ 1↓ 2↑ 2↓",
        "true, false, 0, 1↑ 1↓ 2↑ 2↓",
        "false, true, 0, 1↑ 1↓ 2↑ 2↓",
        "true, true, 1, 2↑ 2↓"
    })
    void theLowestOrbitalsAreTheOnesThatTheReferenceStateFills(
            boolean flipped, boolean interleaved, int frozen, String filled) {
        Reading reading = lih(Encoding.JW, flipped, new IntegralOptions(0, interleaved, frozen, 0));
        List<String> orbitals = QubitNames.of(reading).orbitals();
        List<PauliString> singles = IntStream.range(0, orbitals.size())
                .mapToObj(k -> PauliString.parse("I".repeat(k) + "Z" + "I".repeat(orbitals.size() - k - 1)))
                .toList();
        double[] z = States.prepare(reading.hamiltonian(), StateChoice.REFERENCE, Progress.NONE)
                .expectations(PackedStrings.of(orbitals.size(), singles), Progress.NONE);

        assertThat(orbitals).hasSize(12 - 2 * frozen).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, orbitals.size()).filter(k -> z[k] < 0).mapToObj(orbitals::get))
                .containsExactlyInAnyOrder(filled.split(" ", -1));
    }

    @Test
    void aQubitThatHoldsAParityHasNoOrbital() {
        assertThat(QubitNames.of(lih(Encoding.BK, false, IntegralOptions.DEFAULT))
                        .orbitals())
                .isEmpty();
    }
}
