package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.HamiltonianWriter;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.RandomHamiltonians;
import org.pauliscope.testing.ResultForms;

/** States and counts that mean something other than they were taken for. The advice must lead to the right energy. */
@Tag("slow")
class PlausibilityTest extends CommandFixture {
    private static final String LIH = "samples/lih.fcidump";
    private static final Pattern ADVICE = Pattern.compile("Try ([^.]*)");

    private static Reading lih(Encoding encoding, boolean interleaved) {
        return HamiltonianReader.read(
                Path.of(LIH), new ReadOptions(encoding, null, false, new IntegralOptions(0, interleaved, 0, 0)));
    }

    private double writeGuess(Reading reading, boolean mirrored) throws IOException {
        Amplitudes guess = States.guess(reading.hamiltonian(), null, Progress.NONE);
        Amplitudes written = mirrored ? guess.mirrored() : guess;
        write(
                "s",
                IntStream.range(0, written.size())
                        .mapToObj(
                                i -> "'" + Outcomes.text(written.state(i), written.qubits()) + "': " + written.real(i))
                        .collect(Collectors.joining(", ", "{", "}")));
        double[] vector = BruteForce.vector(guess);
        return reading.hamiltonian().constant()
                + reading.hamiltonian().terms().stream()
                        .mapToDouble(term -> term.coefficient()
                                * BruteForce.expectation(term.string().toString(), vector))
                        .sum();
    }

    /** The result of the call with the options that its warning advises, which must then have none to give. */
    private JsonNode fixed(String call, boolean needsFixing) throws IOException {
        JsonNode first = printed(call);
        Matcher advice = ADVICE.matcher(first.get("warnings").toString());
        assertThat(advice.find()).as("%s: %s", call, first.get("warnings")).isEqualTo(needsFixing);
        JsonNode result = needsFixing ? printed(call + " " + advice.group(1).replace(" and ", " ")) : first;
        assertThat(result.get("warnings").toString()).doesNotContain("may be wrong", "meant for");
        return result;
    }

    static Stream<Arguments> forms() {
        return Stream.of(Encoding.values())
                .flatMap(encoding ->
                        IntStream.range(0, 4).mapToObj(form -> Arguments.of(encoding, form / 2 == 1, form % 2 == 1)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aStateIsLedToItsEnergy(Encoding encoding, boolean interleaved, boolean mirrored) throws IOException {
        double energy = writeGuess(lih(encoding, interleaved), mirrored);
        assertThat(fixed(
                                "report " + LIH + " --methods none --state-file @s --encoding " + encoding,
                                interleaved || mirrored)
                        .at("/state/energy")
                        .asDouble())
                .isCloseTo(energy, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void noisyCountsAreLedToTheirEnergy(Encoding encoding, boolean interleaved, boolean mirrored) throws IOException {
        String molecule = LIH + " --readout 0.01 --encoding " + encoding;
        String meant = molecule + (interleaved ? " --spin-order interleaved" : "");
        succeed("schedule " + meant + " --method ldf --state reference --shots 4000 -o @s.csv --simulate @c");
        double energy = printed("estimate " + meant.replace(LIH, LIH + " @c"))
                .get("energy")
                .asDouble();
        if (mirrored) {
            write(
                    "c",
                    Pattern.compile("\"[01]{12}\"")
                            .matcher(content("c"))
                            .replaceAll(bits ->
                                    new StringBuilder(bits.group()).reverse().toString()));
        }
        assertThat(fixed("estimate " + molecule.replace(LIH, LIH + " @c"), interleaved || mirrored)
                        .get("energy")
                        .asDouble())
                .isCloseTo(energy, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pauliStringsOfAMoleculeAreTriedInTheOtherSpinOrderToo(boolean interleaved) throws IOException {
        succeed("convert " + LIH + " -o @h.txt --spin-order " + (interleaved ? "blocks" : "interleaved"));
        double energy = writeGuess(lih(Encoding.JW, interleaved), false);
        succeed("report @h.txt --methods none --state-file @s");
        assertThat(err.toString())
                .contains("order of the spins", String.format(Locale.ROOT, "falls to about −%.4g.", -energy))
                .doesNotContain("Try");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void manyShotsAreJudgedByASampleThatSpansThem(boolean mirrored) throws IOException {
        // Sorted, so that the first shots alone would give the wrong verdict.
        String right = mirrored ? "0101" : "1010";
        write(
                "c",
                ResultForms.bitArray(IntStream.range(0, 200_000)
                        .mapToObj(shot -> shot < 30_000
                                ? new StringBuilder(right).reverse().toString()
                                : right)
                        .toList()));
        assertThat(fixed("estimate samples/h2.fcidump @c --basis ZZZZ", mirrored)
                        .get("shots")
                        .asInt())
                .isEqualTo(200_000);
    }

    @Test
    void aGuessIsJudgedLikeAState() throws IOException {
        write("s", "{'0101': 1}");
        succeed("report samples/h2.fcidump --methods ics --guess-file @s");
        assertThat(err.toString()).contains("Try --reverse-state");
    }

    @Test
    void anIonIsNamedWhereNoOrderFixesIt() throws IOException {
        write("s", "{'1000': 1}");
        succeed("report samples/h2.fcidump --methods none --state-file @s");
        assertThat(err.toString()).contains("1 spin-up and 0 spin-down").doesNotContain("Try");
        write("c", "{'ZZZZ': {'1000': 90, '1010': 10}}");
        succeed("estimate samples/h2.fcidump @c");
        assertThat(err.toString()).contains("1 spin-up and 0 spin-down").doesNotContain("Try");
    }

    @Test
    void statesThatAreMerelyPoorRaiseNoDoubt() throws IOException {
        Random random = new Random(18);
        for (int trial = 0; trial < 20; trial++) {
            write("s", random.doubles(256, -1, 1).boxed().toList().toString());
            write("h", HamiltonianWriter.PLAIN.write(RandomHamiltonians.of(8, 40, trial), QubitOrder.LEFT));
            succeed("report @h --methods none --state-file @s");
            assertThat(err.toString()).doesNotContain("may be wrong");
        }
        succeed("schedule " + LIH
                + " --method ldf --state guess --mixing 0.7 --readout 0.05 --shots 4000 -o @s.csv --simulate @c");
        succeed("estimate " + LIH + " @c");
        assertThat(err.toString()).doesNotContain("may be wrong", "meant for");
    }

    @Test
    void aDomainWallIsNotTakenForInterleavedSpins() throws IOException {
        write(
                "h",
                IntStream.range(0, 5)
                        .mapToObj(k ->
                                "Xa Xb + Ya Yb + Za Zb".replace("a", "" + k).replace("b", "" + (k + 1)))
                        .collect(Collectors.joining(" + ")));
        write("s", "{'111000': 1}");
        assertThat(printed("report @h --methods none --state-file @s").get("warnings"))
                .isEmpty();
    }
}
