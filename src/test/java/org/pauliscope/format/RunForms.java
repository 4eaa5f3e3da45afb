package org.pauliscope.format;

import static org.pauliscope.testing.ResultForms.each;
import static org.pauliscope.testing.ResultForms.quoted;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.task.FileContent;
import org.pauliscope.testing.Npy;
import org.pauliscope.testing.ResultForms;

/** One random run of four qubits in the Z basis, and all the ways to write it. Digit k of a shot is qubit k. */
final class RunForms {
    static final int QUBITS = 4;

    /** No two orders of the qubits give the same energy. */
    static final String HAMILTONIAN = "1 Z0 + 10 Z1 + 100 Z2 + 1000 Z3";

    static final int SHOTS = 32;

    final List<String> shots;
    private final Untidy untidy;
    private final List<Integer> shuffled = new ArrayList<>(List.of(0, 1, 2, 3));

    RunForms(Untidy untidy) {
        this.untidy = untidy;
        Random random = untidy.random();
        shots = Stream.generate(() -> IntStream.range(0, QUBITS)
                        .mapToObj(k -> random.nextDouble() < 0.1 + 0.25 * k ? "1" : "0")
                        .collect(Collectors.joining()))
                .limit(SHOTS)
                .toList();
        Collections.shuffle(shuffled, random);
    }

    double energy() {
        return shots.stream()
                .mapToDouble(shot -> IntStream.range(0, QUBITS)
                        .mapToDouble(k -> Math.pow(10, k) * (shot.charAt(k) == '1' ? -1 : 1))
                        .sum())
                .average()
                .orElseThrow();
    }

    private static String mirrored(String bits) {
        return new StringBuilder(bits).reverse().toString();
    }

    private String inShuffledOrder(String shot) {
        return shuffled.stream().map(k -> shot.substring(k, k + 1)).collect(Collectors.joining());
    }

    private Map<String, Long> counts() {
        return shots.stream().collect(Collectors.groupingBy(shot -> shot, TreeMap::new, Collectors.counting()));
    }

    private String eachCount(BiFunction<String, Long, String> item) {
        return each(List.copyOf(counts().entrySet()), count -> item.apply(count.getKey(), count.getValue()));
    }

    private String map(UnaryOperator<String> key) {
        return "{" + eachCount((bits, count) -> quoted(key.apply(bits)) + ": ~" + count + "~") + "}";
    }

    private List<List<String>> table(List<String> header, BiFunction<String, Long, List<String>> row) {
        return Stream.concat(
                        Stream.of(header),
                        counts().entrySet().stream().map(count -> row.apply(count.getKey(), count.getValue())))
                .filter(cells -> !cells.isEmpty())
                .toList();
    }

    private static List<String> bits(String shot) {
        return List.of(shot.split(""));
    }

    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(
                "table",
                untidy.table(table(List.of("outcome", "count"), (bits, count) -> List.of(bits, "" + count)), true));
        texts.put(
                "table with bases",
                untidy.table(
                        table(
                                List.of("basis", "bitstring", "shots"),
                                (bits, count) -> List.of("ZZZZ", bits, "" + count)),
                        true));
        texts.put(
                "table of probabilities",
                untidy.table(
                        table(
                                List.of("state", "probability"),
                                (bits, count) -> List.of(bits, "" + count / (double) SHOTS)),
                        true));
        texts.put(
                "column for each basis",
                untidy.laidOut(table(List.of("", "XXXX", "ZZZZ"), (bits, count) -> List.of(bits, "", "" + count))));
        texts.put(
                "table without a header", untidy.laidOut(table(List.of(), (bits, count) -> List.of(bits, "" + count))));
        texts.put("lines", untidy.titled(String.join("\n", shots)));
        texts.put(
                "lines from the other end",
                untidy.titled("# qubit 0 is rightmost\n"
                        + shots.stream().map(RunForms::mirrored).collect(Collectors.joining("\n"))));
        texts.put(
                "rows of bits",
                untidy.laidOut(shots.stream().map(RunForms::bits).toList()));
        texts.put(
                "savetxt",
                untidy.titled(shots.stream()
                        .map(shot -> shot.replaceAll("[01]", "$0.000000000000000000e+00 "))
                        .collect(Collectors.joining("\n"))));
        texts.put(
                "columns of qubits",
                untidy.table(
                        Stream.concat(
                                        Stream.of(shuffled.stream()
                                                .map(k -> "q" + k)
                                                .toList()),
                                        shots.stream()
                                                .map(this::inShuffledOrder)
                                                .map(RunForms::bits))
                                .toList(),
                        false));
        texts.put(
                "shadows",
                untidy.titled(shots.stream()
                        .map(shot -> shot.replace("1", "Z -1 ").replace("0", "Z 1 "))
                        .collect(Collectors.joining("\n"))));
        texts.put("own", untidy.nested("{\"ZZZZ\": " + map(bits -> bits) + "}"));
        texts.put("bare", untidy.nested(map(bits -> bits)));
        texts.put("list of shots", untidy.nested("{\"memory\": [" + each(shots, ResultForms::quoted) + "]}"));
        texts.put(
                "stated order",
                untidy.nested("{\"bit_order\": \"little-endian\", \"counts\": " + map(RunForms::mirrored) + "}"));
        texts.put(
                "wires",
                untidy.nested("{\"wires\": [" + each(shuffled, k -> "~" + k + "~") + "], \"counts\": "
                        + map(this::inShuffledOrder) + "}"));
        texts.put(
                "records",
                untidy.nested("["
                        + eachCount((bits, count) -> "{\"outcome\": " + quoted(bits) + ", \"count\": ~" + count + "~}")
                        + "]"));
        texts.put(
                "columns",
                untidy.nested("{\"bitstrings\": [" + eachCount((bits, count) -> quoted(bits)) + "], \"counts\": ["
                        + eachCount((bits, count) -> "~" + count + "~") + "]}"));
        List<String> seen = List.copyOf(counts().keySet());
        texts.put(
                "data frame",
                untidy.nested("{\"outcome\": {"
                        + each(seen, bits -> quoted("" + seen.indexOf(bits)) + ": " + quoted(bits)) + "}, \"counts\": {"
                        + eachCount((bits, count) -> quoted("" + seen.indexOf(bits)) + ": ~" + count + "~") + "}}"));
        texts.putAll(ofServices());
        return texts;
    }

    /** PauliScope's circuits measure qubit k into classical bit 3 − k, and those of pytket and Azure here into bit k. */
    private Map<String, String> ofServices() {
        Map<String, String> texts = new LinkedHashMap<>();
        List<String> moved = shots.stream().map(this::inShuffledOrder).toList();
        texts.put(
                "Qiskit",
                "{\"results\": [{\"header\": {\"memory_slots\": 4}, \"data\": {\"counts\": "
                        + map(bits -> "0x" + Integer.toHexString(Integer.parseInt(bits, 2))) + "}}]}");
        texts.put(
                "SamplerV2",
                ResultForms.download(List.of(ResultForms.pub(List.of("c"), List.of(ResultForms.bitArray(shots))))));
        texts.put("REST", "{\"results\": [{\"data\": {\"c\": " + ResultForms.samples(shots) + "}}]}");
        texts.put("Executor", executor(false));
        texts.put("twirled Executor", executor(true));
        texts.put(
                "Braket",
                "{\"measurements\": " + ResultForms.rows(moved) + ", \"measuredQubits\": ["
                        + each(shuffled, k -> "~" + k + "~") + "]}");
        texts.put("Cirq", "{\"records\": {\"m\": " + ResultForms.packedDigits(shots) + "}}");
        texts.put(
                "Cirq's importer",
                "{\"records\": {"
                        + each(
                                shuffled,
                                k -> quoted("c_" + (3 - k)) + ": "
                                        + ResultForms.packedDigits(shots.stream()
                                                .map(shot -> shot.substring(k, k + 1))
                                                .toList()))
                        + "}}");
        texts.put(
                "IQM",
                "[{\"measurement_keys\": [" + each(shuffled, k -> quoted("c_4_0_" + (3 - k))) + "], \"counts\": "
                        + map(this::inShuffledOrder) + "}]");
        texts.put(
                "IonQ",
                "{\"status\": \"completed\", \"target\": \"qpu.aria-1\", \"qubits\": ~4~, \"data\": {\"histogram\": "
                        + map(bits -> "" + Integer.parseInt(mirrored(bits), 2)) + "}}");
        String tketBits = "{\"bits\": [" + each(shuffled, k -> "[\"c\", [" + k + "]]") + "], ";
        Function<String, String> tketRow = shot -> "[" + (Integer.parseInt(inShuffledOrder(shot), 2) << 4) + "]";
        texts.put("pytket's shots", tketBits + "\"shots\": {\"width\": 4, \"array\": [" + each(shots, tketRow) + "]}}");
        texts.put(
                "pytket's counts",
                tketBits + "\"counts\": ["
                        + eachCount((bits, count) -> "{\"outcome\": {\"width\": 4, \"array\": [" + tketRow.apply(bits)
                                + "]}, \"count\": ~" + count + "~}")
                        + "]}");
        texts.put(
                "Azure 1",
                "{\"Histogram\": ["
                        + eachCount((bits, count) ->
                                quoted(bits(bits).toString().replace(" ", "")) + ", " + count / (double) SHOTS)
                        + "]}");
        texts.put(
                "Azure 2",
                "{\"DataFormat\": \"microsoft.quantum-results.v2\", \"Results\": [{\"Histogram\": ["
                        + eachCount((bits, count) -> "{\"Outcome\": " + bits(bits) + ", \"Display\": "
                                + quoted(bits(bits).toString().replace(" ", "")) + ", \"Count\": ~" + count + "~}")
                        + "], \"Shots\": " + ResultForms.rows(shots) + "}]}");
        texts.replaceAll((name, json) -> untidy.nested(json));
        return texts;
    }

    /** The twirled one has two randomisations, and is compressed. */
    private String executor(boolean twirled) {
        String flips = twirled ? "1000" + "0110" : "0000" + "0000";
        String bits = IntStream.range(0, SHOTS * QUBITS)
                .mapToObj(i -> mirrored(shots.get(i / QUBITS)).charAt(i % QUBITS)
                                == flips.charAt(i / (SHOTS * QUBITS / 2) * QUBITS + i % QUBITS)
                        ? "0"
                        : "1")
                .collect(Collectors.joining());
        return "{\"data\": [{\"results\": {\"c\": " + tensor(bits, twirled ? "2, 16, 4" : "32, 4", twirled)
                + (twirled ? ", \"measurement_flips.c\": " + tensor(flips, "2, 1, 4", true) : "") + "}}]}";
    }

    private static String tensor(String bits, String shape, boolean compressed) {
        byte[] bytes = Arrays.copyOf(Outcomes.ones(bits).toByteArray(), bits.length() / 8);
        FileContent zipped = out -> {
            try (OutputStream deflated = new DeflaterOutputStream(out)) {
                deflated.write(bytes);
            }
        };
        return "{\"data\": " + quoted(Base64.getEncoder().encodeToString(compressed ? zipped.bytes() : bytes))
                + ", \"shape\": [" + shape + "], \"dtype\": \"bool\"}";
    }

    byte[] npy() {
        byte[] bits = new byte[SHOTS * QUBITS];
        IntStream.range(0, bits.length)
                .forEach(i -> bits[i] = (byte) (shots.get(i / QUBITS).charAt(i % QUBITS) - '0'));
        return Npy.of("|b1", SHOTS + ", " + QUBITS, bits);
    }
}
