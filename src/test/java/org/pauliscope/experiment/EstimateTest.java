package org.pauliscope.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.format.CountsFile;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

@SuppressWarnings("deprecation") // Released fronts must keep working.
class EstimateTest {
    @Test
    void termsMeasuredTogetherAddOrCancelTheirErrors() {
        String counts = "{\"ZZ\": {\"00\": 50, \"11\": 50}}";
        assertThat(estimate("1 ZI\n1 IZ", counts).standardError()).isCloseTo(2 / Math.sqrt(99), within(1e-12));
        assertThat(estimate("1 ZI\n-1 IZ", counts).standardError()).isZero();
    }

    @Test
    void poolsEveryBasisThatCoversATermAndNamesTheRest() {
        Estimate estimate = estimate("5 II\n2 ZI\n1 IX\n-0.25 YY", "{\"ZZ\": {\"10\": 3}, \"ZX\": {\"01\": 1}}");
        assertThat(estimate.energy()).isEqualTo(5 + 2 * -0.5 - 1);
        assertThat(estimate.terms()).extracting(Estimate.TermEstimate::shots).containsExactly(4L, 1L, 0L);
        assertThat(estimate.terms().get(0).standardError()).isEqualTo(0.5);
        assertThat(estimate.standardError()).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(estimate.unmeasured()).containsExactly(Term.of("YY", -0.25));
        assertThat(estimate.biasBound()).isEqualTo(0.25);
    }

    @Test
    void readsWhatQiskitPrintsAndWhatItWrites() {
        Counts counts = CountsFile.read("{'XYZ': {'0 01': 2, '0x1': 3.0, '110': 1}, 'XYZ': {'110': 1}}");
        assertThat(CountsFile.text(counts)).isEqualTo("{\n  \"XYZ\": {\"001\": 5, \"110\": 2}\n}\n");
        assertThat(CountsFile.read(CountsFile.text(counts))).isEqualTo(counts);
        assertThat(counts.withBitsReversed()).isEqualTo(CountsFile.read("{'XYZ': {'100': 5, '011': 2}}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                          | no JSON object
            [1, 2]                      | no JSON object
            {'ZZ': {'00': 1}            | not valid JSON
            {'ZZ': {'00': 1}} {}        | more text
            {'00': 5}                   | do not say in which basis they were measured. Give
            {'ZZ': 5}                   | no object of outcomes
            {'ZI': {'00': 5}}           | has an I
            {'ZZZ': {'000': 5}}         | 3 letters, but the Hamiltonian has 2 qubits
            {'ZZ': {'000': 5}}          | 3 bits
            {'ZZ': {'0x7': 5}}          | 3 bits
            {'ZZ': {'02': 5}}           | not a string of 0s and 1s
            {'ZZ': {'00': -5}}          | not a whole number
            {'ZZ': {'00': 0.5}}         | not a whole number
            {'ZZ': {'00': 'five'}}      | not a number
            {'ZZ': {'00': 1e30}}        | more than 10^15
            {'ZZ': {'00': 0}}           | no shots
            {}                          | no shots
            {'XX': {'00': 5}}           | None of the measured bases
            """)
    void refusesCountsThatDoNotFitWithTheCause(String counts, String cause) {
        assertThatThrownBy(() -> estimate("1 ZZ", counts))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Estimate estimate(String hamiltonian, String counts) {
        return Estimate.of(Examples.parse(hamiltonian), CountsFile.read(counts), Progress.NONE);
    }
}
