package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.experiment.Counts;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.internal.InputReader;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

@Tag("slow")
class SplitCommandsTest extends CommandFixture {
    private static final String HYDROGEN = "samples/h2-631g.fcidump";

    @Test
    void theSchedulesFragmentsAddUpAndGiveWhatEstimateSplitGives() throws IOException {
        succeed("schedule " + HYDROGEN + " --method split --shots 20000 -o @s.json --simulate @c.json");
        assertThat(err.toString()).contains("estimate --split");
        Hamiltonian hamiltonian = Examples.sample("h2-631g");
        Map<String, Double> left = new HashMap<>();
        hamiltonian.terms().forEach(term -> left.put(term.string().toString(), term.coefficient()));
        Counts counts = InputReader.counts(folder.resolve("c.json"));
        double energy = hamiltonian.constant();
        for (JsonNode circuit : json.readTree(content("s.json")).get("circuits")) {
            for (Map.Entry<String, JsonNode> part : circuit.get("coefficients").properties()) {
                left.merge(part.getKey(), -part.getValue().asDouble(), Double::sum);
                for (Map.Entry<String, Long> outcome : counts.byBasis()
                        .get(PauliString.parse(circuit.get("basis").asText()))
                        .entrySet()) {
                    long minuses = IntStream.range(0, 8)
                            .filter(k -> part.getKey().charAt(k) != 'I'
                                    && outcome.getKey().charAt(k) == '1')
                            .count();
                    energy += part.getValue().asDouble()
                            * (1 - 2 * (minuses % 2))
                            * outcome.getValue()
                            / circuit.get("shots").asDouble();
                }
            }
        }
        assertThat(left.values())
                .hasSizeGreaterThan(hamiltonian.terms().size())
                .allMatch(rest -> Math.abs(rest) < 1e-10);
        JsonNode split = printed("estimate " + HYDROGEN + " @c.json --split");
        assertThat(split.get("energy").asDouble())
                .isCloseTo(energy, within(1e-9))
                .isCloseTo(-1.1516978, within(4 * split.get("standardError").asDouble()));
        assertThat(split.get("standardError").asDouble())
                .isLessThan(0.6
                        * printed("estimate " + HYDROGEN + " @c.json")
                                .get("standardError")
                                .asDouble());
    }

    @Test
    void noScheduleDependsOnTheStateThatScoresIt() throws IOException {
        write("h.txt", "1 XXI\n0.5 YZY\n-2 ZZI\n0.7 IZZ\n0.3 XIZ\n0.2 IIX");
        for (Method method : Methods.all()) {
            succeed("schedule @h.txt --shots 500 -o @ground.json --method " + method.id());
            succeed("schedule @h.txt --shots 500 -o @other.json --state 101 --method " + method.id());
            assertThat(content("other.json")).as(method.id()).isEqualTo(content("ground.json"));
        }
    }

    @Test
    void theUsersGuessIsUsedOrSaysWhyNot() throws IOException {
        write("h.txt", "1 XX\n0.5 ZI\n-2 ZZ\n0.7 IX");
        write("g.txt", "[0.6, 0, 0.8, 0]");
        String call = "report @h.txt --estimator averaged --state-file @g.txt --methods ";
        assertThat(printed(call + "ics --guess-file @g.txt")
                        .at("/methods/ics/variance")
                        .asDouble())
                .isLessThan(printed(call + "ics").at("/methods/ics/variance").asDouble());
        assertThat(printed(call + "dd --guess-file @g.txt").get("warnings").toString())
                .contains("--guess-file was not used");
        assertThat(printed("report @h.txt --state guess --guess-file @g.txt")
                        .at("/state/energy")
                        .asDouble())
                .isCloseTo((0.5 - 2) * -0.28, within(1e-12));
    }

    /** Near LiH's guess, but far from every eigenstate. */
    private void writeAnsatz() throws IOException {
        Amplitudes guess = States.guess(Examples.sample("lih"), null, Progress.NONE);
        Random random = new Random(1);
        write(
                "ansatz.json",
                IntStream.range(0, guess.size())
                        .mapToObj(i -> "\"" + Outcomes.text(new long[] {guess.word(i, 0)}, 12) + "\": "
                                + (guess.real(i) + 0.017 * random.nextGaussian()))
                        .collect(Collectors.joining(", ", "{", "}")));
    }

    @Test
    void theStateThatIsMeasuredIsTheBestGuess() throws IOException {
        writeAnsatz();
        String call = "report samples/lih.fcidump --estimator averaged --state-file @ansatz.json --methods split";
        double untold = printed(call).at("/methods/split/variance").asDouble();
        JsonNode told = printed(call + " --guess-file @ansatz.json");
        assertThat(told.at("/methods/split/variance").asDouble()).isLessThan(0.8 * untold);
        assertThat(told.get("warnings").toString()).doesNotContain("far above", "little use", "times the shots");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "report @@ --methods ics",
                "schedule @@ --method split --shots 9 -o @s.csv",
                "export @@ --method split -o @d.json",
                "estimate @@ @c.json --split"
            })
    void aGuessFarAboveTheReferenceStateIsWarnedOfEverywhere(String call) throws IOException {
        write("c.json", "{\"ZZZZ\": {\"1010\": 9}}");
        for (String bits : List.of("0000", "0101", "1010")) {
            write("g.json", "{\"" + bits + "\": 1}");
            succeed(call.replace("@@", "samples/h2.fcidump") + " --guess-file @g.json");
            assertThat(err.toString().contains("far above the reference state's -1.117"))
                    .as(bits)
                    .isEqualTo(!bits.equals("1010"));
        }
    }

    @Test
    void aSplitThatEndsBehindThePlainWaySaysSo() throws IOException {
        write("g.json", "{\"00000000\": 1}");
        String wrong = " --guess-file @g.json";
        JsonNode report = printed("report " + HYDROGEN + " --estimator averaged --methods split,search" + wrong);
        double ratio = report.at("/methods/split/variance").asDouble()
                / report.at("/methods/search/variance").asDouble();
        String warning = "Split needs " + Numbers.trimmed(ratio) + " times the shots of Search";
        assertThat(report.get("warnings").toString()).contains(warning).doesNotContain("exact ground state");
        succeed("schedule " + HYDROGEN + " --method split --shots 20000 -o @s.csv" + wrong);
        assertThat(err.toString()).contains(warning);

        succeed("schedule " + HYDROGEN + " --shots 20000 -o @s.csv --simulate @c.json");
        write("g.json", "{\"00100001\": 0.6, \"01000010\": 0.8}");
        String estimate = "estimate " + HYDROGEN + " @c.json";
        String plain = String.format(
                Locale.ROOT,
                "plain averaging, which gives %.8g",
                printed(estimate).get("energy").asDouble());
        assertThat(printed(estimate + " --split" + wrong).get("warnings").toString())
                .contains(plain);
        assertThat(printed(estimate + " --split").get("warnings").toString()).doesNotContain("plain averaging");
    }

    @ParameterizedTest
    @CsvSource({"h2-631g.fcidump, true", "h2-bk.txt, true", "lih.fcidump, false", "h2-631g.fcidump --state mixed, false"
    })
    void aGuessThatIsTheGroundStateIsNamed(String input, boolean exact) throws IOException {
        assertThat(printed("report samples/" + input + " --methods ics")
                        .get("warnings")
                        .toString()
                        .contains("the guess is the exact ground state"))
                .isEqualTo(exact);
    }

    @Test
    void onlyTheQuickRivalsRunUnaskedAndTheBoundLiesBelowEveryCost() throws IOException {
        JsonNode report = printed("report " + HYDROGEN + " --bound");
        assertThat(report.get("methods").fieldNames())
                .toIterable()
                .contains("qwc", "si")
                .doesNotContain("ics", "split");
        assertThat(report.get("methods"))
                .allMatch(method ->
                        method.get("cost").asDouble() > report.at("/bound/cost").asDouble());
        assertThat(report.at("/bound/cost").asDouble())
                .isGreaterThan(0.97
                        * printed("report " + HYDROGEN + " --methods search")
                                .at("/methods/search/cost")
                                .asDouble());
    }

    @Test
    void beyondExactGroundStatesTheGuessIsOffered() throws IOException {
        write(
                "h.txt",
                "1 Z0 Z39\n0.1 X0"
                        + IntStream.range(1, 40).mapToObj(k -> "\n0.5 Z" + k).collect(Collectors.joining()));
        assertThat(printed("report @h.txt --methods dd").get("warnings").toString())
                .contains("--state guess");
        assertThat(printed("report @h.txt --methods dd --state guess")
                        .at("/state/energy")
                        .asDouble())
                .isCloseTo(-19.5 - Math.sqrt(1.01), within(1e-10));
    }

    @Test
    void qwcDealsEqualShots() throws IOException {
        succeed("schedule samples/h2-jw.txt --method qwc --shots 1000 -o @s.csv");
        assertThat(content("s.csv").lines().skip(1)).hasSize(5).allMatch(row -> row.endsWith(",200"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5 III", "2 X", "1 ZII\n1 IIZ", "1e100 XZ\n1e-150 ZY\n1 YY", "1e-200 XX\n2e-200 ZI"})
    void degenerateInputIsSplitToo(String text) throws IOException {
        write("h.txt", text);
        JsonNode report = printed("report @h.txt --methods qwc,si,ics,split --state guess --bound");
        assertThat(report.get("methods"))
                .hasSize(4)
                .allMatch(method -> method.get("variance").isNumber());
        succeed("schedule @h.txt --method split --state guess --shots 5000 -o @s.json --simulate @c.json");
        JsonNode estimate = printed("estimate @h.txt @c.json --split");
        assertThat(estimate.get("energy").asDouble())
                .isCloseTo(report.at("/state/energy").asDouble(), withinPercentage(5));
    }

    @Test
    void aMinuteHamiltonianHasItsGroundEnergy() throws IOException {
        write("h.txt", "1e-200 XX\n2e-200 ZI");
        assertThat(printed("report @h.txt --methods dd").at("/state/energy").asDouble() / 1e-200)
                .isCloseTo(-Math.sqrt(5), within(1e-8));
    }

    @Test
    void aFewShotsGiveAWideErrorBarAndAWarning() throws IOException {
        succeed("schedule samples/lih.fcidump --method ics --shots 10 -o @s.json --simulate @c.json");
        JsonNode estimate = printed("estimate samples/lih.fcidump @c.json --split");
        assertThat(estimate.get("standardError").asDouble()).isGreaterThan(0.025);
        assertThat(estimate.get("warnings").toString()).contains("leans on the guess");
        assertThat(printed("estimate samples/lih.fcidump @c.json --schedule @s.json")
                        .get("warnings")
                        .toString())
                .contains("Add --split");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ics", "split"})
    void aVanishingTermOnANearlyUselessDeviceIsScoredLikeNone(String method) throws IOException {
        write("h.txt", "5e-324 ZZ + 1 XX");
        // One term of two letters has the variance 1/f⁴ − 1, where f = 0.0002.
        assertThat(printed("report @h.txt --readout 0.4999 --methods " + method)
                        .at("/methods/" + method + "/variance")
                        .asDouble())
                .isCloseTo(6.25e14, withinPercentage(0.001));
    }
}
