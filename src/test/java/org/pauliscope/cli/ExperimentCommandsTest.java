package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;

class ExperimentCommandsTest extends CommandFixture {
    /** One operator three ways. Character k of this first form is qubit k. */
    private static final String PLAIN = "1 XYI\n-0.8 ZIZ\n0.7 IYZ\n0.5 YZX\n-0.9 ZII\n0.6 IXI\n";

    private static final Map<String, String> INPUTS = Map.of(
            "as written",
            PLAIN,
            "leftmost",
            "1 [X0 Y1] +\n-0.8 [Z0 Z2] +\n0.7 [Y1 Z2] +\n0.5 [Y0 Z1 X2] +\n-0.9 [Z0] +\n0.6 [X1]",
            "rightmost",
            "SparsePauliOp(['IYX', 'ZIZ', 'ZYI', 'XZY', 'IIZ', 'IXI'], coeffs=[1, -0.8, 0.7, 0.5, -0.9, 0.6])");

    private final BruteForce.Ground ground = BruteForce.ground(Examples.parse(PLAIN));

    @ParameterizedTest
    @ValueSource(strings = {"leftmost", "rightmost"})
    void simulatedCountsRecoverTheEnergyOnlyInTheRightBitOrder(String order) throws IOException {
        Files.writeString(folder.resolve("h.txt"), INPUTS.get(order));
        assertThat(run("schedule @h.txt --shots 50000 -o @s.json --simulate @c.json"))
                .isZero();
        assertThat(json.readTree(folder.resolve("s.json").toFile())
                        .get("qubitOrder")
                        .asText())
                .contains(order);
        JsonNode estimate = estimate("");
        double error = estimate.get("standardError").asDouble();
        assertThat(error).isBetween(0.001, 0.02);
        assertThat(estimate.get("energy").asDouble()).isCloseTo(ground.energy(), within(4 * error));
        assertThat(estimate(" --reverse-bits").get("energy").asDouble())
                .isNotCloseTo(ground.energy(), within(10 * error));
    }

    /** The same physical state whatever the input's order, so a wrong qubit or bit in the circuits would show. */
    @ParameterizedTest
    @CsvSource({"as written,zip", "leftmost,zip", "rightmost,zip", "leftmost,qasm", "rightmost,qasm"})
    void runningTheCircuitsAndPrintingCountsAsQiskitDoesRecoversTheEnergy(String order, String format)
            throws IOException {
        Files.writeString(folder.resolve("h.txt"), INPUTS.get(order));
        assertThat(run("schedule @h.txt --method dd --shots 1000 -o @s." + format))
                .isZero();
        Map<String, Map<String, Long>> counts = new TreeMap<>();
        for (String program : programs(folder.resolve("s." + format))) {
            assertThat(program).startsWith("OPENQASM 3.0;").contains(order);
            counts.put(matches("// basis (\\w+)", program).get(0).group(1), execute(program));
        }
        json.writeValue(folder.resolve("c.json").toFile(), counts);
        assertThat(estimate("").get("energy").asDouble()).isCloseTo(ground.energy(), within(1e-6));
    }

    @Test
    void writesExactlyTheTableAndReportsWhatACapLeavesOut() throws IOException {
        Files.writeString(folder.resolve("h.txt"), "3 XX\n1 ZZ");
        assertThat(run("schedule @h.txt --shots 100 -o @s.csv")).isZero();
        assertThat(folder.resolve("s.csv")).content().isEqualTo("basis,shots\nXX,75\nZZ,25\n");
        assertThat(run("schedule @h.txt --shots 100 --max-circuits 1 -o @s.csv --simulate @c.json"))
                .isZero();
        assertThat(out.toString()).contains("Bias         1.00000", "1 term: ZZ");
        assertThat(run("estimate @h.txt @c.json")).isZero();
        assertThat(out.toString()).contains("Energy          -3.0000", "1 term: ZZ", "by up to 1.0");
    }

    @ParameterizedTest
    @CsvSource({
        "schedule @h.txt -o @s.csv, 2, --shots",
        "schedule @h.txt --shots 0 -o @s.csv, 2, --shots must be at least 1",
        "schedule @h.txt --shots 5 --max-circuits 0 -o @s.csv, 2, --max-circuits must be at least 1",
        "schedule @h.txt --shots 5 --search-size huge -o @s.csv, 2, not a search size",
        "schedule @h.txt --shots 5 -o @s.pdf, 2, must end in",
        "schedule @h.txt --shots 5 -o @s.csv --simulate @h.txt, 2, different files",
        "schedule @h.txt --shots 5 --state 01 -o @s.csv, 1, 2 bits",
        "estimate @h.txt @missing.json, 1, no such file",
        "estimate @h.txt @h.txt, 1, no JSON object"
    })
    void refusesWithTheCauseAndWritesNothing(String call, int status, String cause) throws IOException {
        Files.writeString(folder.resolve("h.txt"), PLAIN);
        assertThat(run(call)).isEqualTo(status);
        assertThat(err.toString()).contains(cause);
        assertThat(out.toString()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("h.txt");
    }

    /** Each circuit as a program of its own: for a single file, what is left when only one branch is taken. */
    private static List<String> programs(Path file) throws IOException {
        List<String> programs = new ArrayList<>();
        if (file.toString().endsWith(".qasm")) {
            String text = Files.readString(file);
            List<MatchResult> branches = matches("// basis .*\nif \\(circuit == \\d+\\) \\{[^}]*}", text);
            String tail = text.substring(branches.get(branches.size() - 1).end());
            branches.forEach(
                    branch -> programs.add(text.substring(0, branches.get(0).start()) + branch.group() + tail));
            return programs;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (int i = 0; i < zip.size() - 1; i++) {
                byte[] bytes = zip.getInputStream(zip.getEntry("circuit-" + i + ".qasm"))
                        .readAllBytes();
                programs.add(new String(bytes, StandardCharsets.UTF_8));
            }
        }
        return programs;
    }

    /** Applies the gates to the ground state, and gives a billion shots their exact shares with c[0] rightmost. */
    private Map<String, Long> execute(String program) {
        double[] state = ground.vector().clone();
        for (MatchResult gate : matches("(?m)^ *(h|sdg) q\\[(\\d)];", program)) {
            int bit = 1 << Integer.parseInt(gate.group(2));
            double[] before = state.clone();
            // Index 8 + b is the imaginary part of amplitude b.
            Arrays.setAll(
                    state,
                    i -> gate.group(1).equals("h")
                            ? (before[i & ~bit] + ((i & bit) == 0 ? 1 : -1) * before[i | bit]) / Math.sqrt(2)
                            : (i & bit) == 0 ? before[i] : (i < 8 ? 1 : -1) * before[i ^ 8]);
        }
        Map<String, Long> counts = new TreeMap<>();
        for (int b = 0; b < 8; b++) {
            char[] printed = new char[3];
            for (MatchResult measure : matches("c\\[(\\d)] = measure q\\[(\\d)];", program)) {
                printed[2 - Integer.parseInt(measure.group(1))] =
                        (b >> Integer.parseInt(measure.group(2)) & 1) == 0 ? '0' : '1';
            }
            counts.put(new String(printed), Math.round(1e9 * (state[b] * state[b] + state[8 + b] * state[8 + b])));
        }
        return counts;
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private JsonNode estimate(String flags) throws IOException {
        assertThat(run("estimate @h.txt @c.json --json" + flags)).isZero();
        return json.readTree(out.toString());
    }
}
