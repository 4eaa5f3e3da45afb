package org.pauliscope.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.testing.Npy;

/** One random Hamiltonian, and all the ways to write it. Letter k of a label is on qubit k. */
final class HamiltonianForms {
    static final int QUBITS = 3;

    final Map<String, Double> terms = new LinkedHashMap<>();
    private final Untidy untidy;

    HamiltonianForms(Untidy untidy) {
        this.untidy = untidy;
        Random random = untidy.random();
        terms.put("XYZ", 0.375);
        while (terms.size() < 6) {
            String label = random.ints(QUBITS, 0, 4)
                    .mapToObj(code -> "IXYZ".substring(code, code + 1))
                    .collect(Collectors.joining());
            if (!label.equals("III")) {
                terms.put(label, (2 * random.nextInt(40) - 39) / 16.0);
            }
        }
    }

    private String each(String between, BiFunction<String, Double, String> term) {
        return terms.entrySet().stream()
                .map(entry -> term.apply(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(between));
    }

    /** The form takes the letter and then its qubit. */
    private static String factors(String label, String form, String between) {
        return IntStream.range(0, QUBITS)
                .filter(k -> label.charAt(k) != 'I')
                .mapToObj(k -> form.formatted(label.charAt(k), k))
                .collect(Collectors.joining(between));
    }

    private static String mirrored(String label) {
        return new StringBuilder(label).reverse().toString();
    }

    private List<List<String>> rows(List<String> header, BiFunction<String, Double, List<String>> row) {
        return Stream.concat(
                        Stream.of(header),
                        terms.entrySet().stream().map(term -> row.apply(term.getKey(), term.getValue())))
                .filter(cells -> !cells.isEmpty())
                .toList();
    }

    Map<String, String> texts() {
        Map<String, String> sums = new LinkedHashMap<>();
        sums.put("plain", each("\n", (label, c) -> c + " " + label));
        sums.put("signed labels", each("\n", (label, c) -> Math.abs(c) + (c < 0 ? " -" : " +") + label));
        sums.put("line pairs", each("\n", (label, c) -> label + "\n(" + c + "+0j)"));
        sums.put("indexed", each(" + ", (label, c) -> c + " " + factors(label, "%s%s", " ")));
        String operator = "SparsePauliOp([" + each(", ", (label, c) -> "'" + mirrored(label) + "'") + "],\n  coeffs=["
                + each(", ", (label, c) -> c + "+0.j") + "])";
        sums.put("SparsePauliOp", operator);
        sums.put("to_ising", "(" + operator + ", 0.0)");
        sums.put("Qiskit list", "[" + each(", ", (label, c) -> "('" + mirrored(label) + "', " + c + ")") + "]");
        sums.put(
                "sparse list",
                "["
                        + each(
                                ", ",
                                (label, c) -> "('" + label.replace("I", "") + "', [" + factors(label, "%2$s", ", ")
                                        + "], " + c + ")")
                        + "]");
        sums.put("opflow", each("\n+ ", (label, c) -> c + " * " + mirrored(label)));
        sums.put(
                "SparseObservable",
                "<SparseObservable with 6 terms on 3 qubits: "
                        + each(" + ", (label, c) -> "(" + c + "+0j)(" + factors(label, "%s_%s", " ") + ")") + ">");
        sums.put("OpenFermion", each(" +\n", (label, c) -> c + " [" + factors(label, "%s%s", " ") + "]"));
        sums.put("PennyLane", each(" + ", (label, c) -> c + " * (" + factors(label, "%s(%s)", " @ ") + ")"));
        sums.put("Cirq", each("+", (label, c) -> "(" + c + ")*" + factors(label, "%s(q(%s))", "*")));
        sums.put("CUDA-Q", each("\n", (label, c) -> "[" + c + "+0j] " + label));
        sums.put("Paddle", each("\n", (label, c) -> c + " " + factors(label, "%s%s", ", ")));
        sums.put(
                "myQLM",
                each(
                        " +\n",
                        (label, c) ->
                                c + " * (" + label.replace("I", "") + "|[" + factors(label, "%2$s", ", ") + "])"));
        sums.put(
                "QuEST",
                each(
                        "\n",
                        (label, c) -> c
                                + label.replace("I", " 0")
                                        .replace("X", " 1")
                                        .replace("Y", " 2")
                                        .replace("Z", " 3")));
        sums.put(
                "iQCC",
                "3 6 real\n"
                        + each(
                                "\n",
                                (label, c) -> mirrored(label).replace('I', 'e').toLowerCase(Locale.ROOT) + " " + c));
        sums.put("LaTeX", "H = " + each(" + ", (label, c) -> c + " " + factors(label, "%s_{%s}", " \\otimes ")));
        sums.put(
                "numpy's print",
                "["
                        + matrixRows("%.6f%+.6fj").stream()
                                .map(row -> "[" + String.join(" ", row) + "]")
                                .collect(Collectors.joining("\n "))
                        + "]");
        sums.put("numpy's repr", "array(" + matrixRows("%.6f %+.6fj").toString().replace("], ", "],\n ") + ")");
        sums.replaceAll((name, text) -> untidy.titled(text));

        Map<String, String> texts = new LinkedHashMap<>(sums);
        texts.put("table", untidy.table(rows(List.of("term", "weight"), (label, c) -> List.of(label, "" + c)), true));
        texts.put(
                "table of parts",
                untidy.table(rows(List.of("pauli", "real", "imag"), (label, c) -> List.of(label, "" + c, "0")), true));
        texts.put(
                "table of qubits",
                untidy.table(
                        rows(
                                List.of("pauli", "qubits", "coeff"),
                                (label, c) -> List.of(
                                        label.replace("I", ""), "[" + factors(label, "%2$s", " ") + "]", "" + c)),
                        true));
        texts.put("table without a header", untidy.laidOut(rows(List.of(), (label, c) -> List.of(label, "" + c))));
        texts.put("table of a matrix", untidy.laidOut(matrixRows("(%.6f%+.6fj)")));
        texts.put("map", untidy.nested("{" + each(", ", (label, c) -> "\"" + label + "\": ~" + c + "~") + "}"));
        texts.put(
                "map with its order",
                untidy.nested("{\"endianness\": \"little\", \"terms\": {"
                        + each(", ", (label, c) -> "\"" + mirrored(label) + "\": ~" + c + "~") + "}}"));
        texts.put(
                "Aqua",
                untidy.nested("{\"paulis\": ["
                        + each(
                                ", ",
                                (label, c) ->
                                        "{\"label\": \"" + mirrored(label) + "\", \"coeff\": {\"real\": ~" + c + "~}}")
                        + "]}"));
        texts.put(
                "columns",
                untidy.nested("{\"paulis\": [" + each(", ", (label, c) -> '"' + label + '"') + "], \"coeffs\": ["
                        + each(", ", (label, c) -> "~" + c + "~") + "]}"));
        texts.put(
                "pytket",
                untidy.nested("["
                        + each(
                                ", ",
                                (label, c) -> "{\"string\": [" + factors(label, "[[\"q\", [%2$s]], \"%1$s\"]", ", ")
                                        + "], \"coefficient\": [~" + c + "~, 0]}")
                        + "]"));
        texts.put(
                "Orquestra",
                untidy.nested("{\"terms\": ["
                        + each(
                                ", ",
                                (label, c) -> "{\"pauli_ops\": ["
                                        + factors(label, "{\"qubit\": %2$s, \"op\": \"%1$s\"}", ", ")
                                        + "], \"coefficient\": {\"real\": ~" + c + "~}}")
                        + "]}"));
        texts.put("matrix in JSON", untidy.nested("{\"matrix\": " + matrixRows("[%.6f, %.6f]") + "}"));
        return texts;
    }

    byte[] npy() {
        ByteBuffer data = ByteBuffer.allocate(16 << (2 * QUBITS)).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 1 << (2 * QUBITS))
                .mapToObj(i -> entry(i >> QUBITS, i % (1 << QUBITS)))
                .forEach(entry -> data.putDouble(entry[0]).putDouble(entry[1]));
        return Npy.of("<c16", "8, 8", data.array());
    }

    private List<List<String>> matrixRows(String form) {
        return IntStream.range(0, 1 << QUBITS)
                .mapToObj(row -> IntStream.range(0, 1 << QUBITS)
                        .mapToObj(column -> entry(row, column))
                        .map(entry -> String.format(Locale.ROOT, form, entry[0], entry[1]))
                        .toList())
                .toList();
    }

    /** The real and the imaginary part, from the Pauli matrices one qubit at a time. */
    private double[] entry(int row, int column) {
        double[] sum = new double[2];
        terms.forEach((label, coefficient) -> {
            double real = coefficient;
            double imaginary = 0;
            for (int k = 0; k < QUBITS; k++) {
                int place = 2 * (row >> (QUBITS - 1 - k) & 1) + (column >> (QUBITS - 1 - k) & 1);
                int letter = "IXYZ".indexOf(label.charAt(k));
                double byReal = new int[][] {{1, 0, 0, 1}, {0, 1, 1, 0}, {0, 0, 0, 0}, {1, 0, 0, -1}}[letter][place];
                double byImaginary = letter == 2 ? new int[] {0, -1, 1, 0}[place] : 0;
                double next = real * byReal - imaginary * byImaginary;
                imaginary = real * byImaginary + imaginary * byReal;
                real = next;
            }
            sum[0] += real;
            sum[1] += imaginary;
        });
        return sum;
    }
}
