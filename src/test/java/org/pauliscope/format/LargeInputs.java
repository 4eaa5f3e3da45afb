package org.pauliscope.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pauliscope.format.internal.text.Limits;

/** Files at the limits and past them, for the tests and the benchmark. */
final class LargeInputs {
    enum Layout {
        PLAIN("", "", "0.5 %1$s\n"),
        CSV("label,coefficient\n", "", "%1$s,0.5\n"),
        QISKIT("[", "]", "('%1$s', (0.5+0j)), "),
        JSON("{\"paulis\": [", "]}", "{\"label\": \"%1$s\", \"coeff\": {\"real\": 0.5, \"imag\": 0.0}},"),
        OPENFERMION("", "1 [I999]", "(0.5+0j) [X%2$d Y%3$d Z%4$d] +\n"),
        PENNYLANE("", "I(999)", "0.5 * (X(%2$d) @ Y(%3$d) @ Z(%4$d)) + ");

        private final String opening;
        private final String closing;
        private final String term;

        Layout(String opening, String closing, String term) {
            this.opening = opening;
            this.closing = closing;
            this.term = term;
        }
    }

    private LargeInputs() {}

    /** Up to 100,000 distinct terms on 1,000 qubits. */
    static Path wide(Path file, Layout layout, int terms) throws IOException {
        return repeated(file, layout.opening, terms, layout.closing, t -> {
            int[] qubits = {t % 500, 500 + t / 500, 700 + t % 300};
            StringBuilder label = new StringBuilder("I".repeat(1000));
            for (int k = 0; k < 3; k++) {
                label.setCharAt(qubits[k], "XYZ".charAt(k));
            }
            return layout.term.formatted(label, qubits[0], qubits[1], qubits[2]);
        });
    }

    private static Path repeated(Path file, String opening, int count, String closing, IntFunction<String> part)
            throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(opening);
            for (int i = 0; i < count; i++) {
                out.write(part.apply(i));
            }
            out.write(closing);
        }
        return file;
    }

    /** Each file with words that its refusal must hold. */
    static Map<Path, String> pastTheLimits(Path folder) throws IOException {
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(Files.writeString(folder.resolve("index"), "Z999999999"), "4,096 qubits");
        files.put(Files.writeString(folder.resolve("label"), "1 " + "Z".repeat(5_000_000)), "4,096 qubits");
        files.put(Files.writeString(folder.resolve("power"), "Z^{\\otimes 999999999}"), "4,096 qubits");
        files.put(Files.writeString(folder.resolve("digits"), "1".repeat(5_000_000) + " Z"), "400 digits");
        files.put(Files.writeString(folder.resolve("brackets"), "(".repeat(1_000_000)), "100 levels");
        files.put(Files.writeString(folder.resolve("objects"), "{\"a\":".repeat(1_000_000)), "100 levels");
        files.put(Files.writeString(folder.resolve("exponents"), "10^".repeat(1_000_000)), "100 levels");
        files.put(Files.writeString(folder.resolve("lines"), "1 ZZ\n".repeat(2_000_000)), "250,000 terms");
        files.put(Files.writeString(folder.resolve("rows"), "ZZ,1\n".repeat(2_000_000)), "250,000 terms");
        files.put(Files.writeString(folder.resolve("letters"), "Z4000 + ".repeat(100_000) + "1"), "on 4,001 qubits");
        files.put(
                Files.writeString(
                        folder.resolve("values"), "{\"a\":[" + ("[" + "1,".repeat(99) + "1],").repeat(90_000)),
                "3,000,000 values");
        String pair = "('" + "XZ".repeat(200) + "', 0.5), ";
        files.put(repeated(folder.resolve("longest"), "[", 300_000, "]", t -> pair), "250,000 terms");
        files.put(repeated(folder.resolve("expansion"), "", 60, "", q -> "(X" + q + "+Z" + q + ")"), "250,000 terms");
        String sum = IntStream.range(0, 4000).mapToObj(q -> "Z" + q).collect(Collectors.joining("+", "(", ")"));
        files.put(Files.writeString(folder.resolve("products"), sum + "*2".repeat(100_000)), "4,000,000 products");
        Random random = new Random(1);
        for (int rows : List.of(50_000, 2_000_000)) {
            files.put(
                    repeated(
                            folder.resolve("integrals-" + rows),
                            "&FCI NORB=60, NELEC=2 /\n1 1 1 0 0\n",
                            rows,
                            "",
                            row -> random.ints(4, 1, 61)
                                    .mapToObj(Integer::toString)
                                    .collect(Collectors.joining(" ", "1 ", "\n"))),
                    "too many integrals");
        }
        try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            huge.setLength(Limits.TEXT_BYTES + 1L);
        }
        files.put(folder.resolve("huge"), "128 MB");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("zip")))) {

            zip.putNextEntry(new ZipEntry("spaces.hdf5"));
            writeSpaces(zip, 100);
        }
        files.put(folder.resolve("zip"), "zip expands");
        try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(folder.resolve("gzip")))) {
            writeSpaces(gzip, 140);
        }
        files.put(folder.resolve("gzip"), "128 MB");
        return files;
    }

    /** Commands on files that go with a Hamiltonian, each with words that it must print. */
    static Map<List<String>, String> callsPastTheLimits(Path folder) throws IOException {
        String operator = Files.writeString(folder.resolve("operator"), "1 Z0 + 2 Z1 + 4 Z2")
                .toString();
        String counts = Files.writeString(folder.resolve("counts"), "{'ZZZ': {'000': 1}}")
                .toString();
        String line = "12,0.015,0.025,100.5\n".repeat(1000);
        Path spaces = folder.resolve("spaces");
        try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(spaces))) {
            writeSpaces(gzip, 300);
        }
        String empties = "{},".repeat(10_000_000) + "{}";
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(
                repeated(
                        folder.resolve("huge.csv"),
                        "qubit,zero_read_as_one,one_read_as_zero,T1\n",
                        6900,
                        "",
                        i -> line),
                "limit of 128 MB");
        files.put(
                repeated(
                        folder.resolve("long.csv"),
                        "qubit,zero_read_as_one,one_read_as_zero,T1\n",
                        6000,
                        "",
                        i -> line),
                " lines.");
        files.put(spaces, "limit of 128 MB");
        files.put(Files.writeString(folder.resolve("empties"), "[" + empties + "]"), "7,000,000 values");

        Map<List<String>, String> calls = new LinkedHashMap<>();
        files.forEach((file, words) -> {
            calls.put(List.of("estimate", operator, file.toString()), words);
            calls.put(List.of("estimate", operator, counts, "--readout", file.toString()), words);
            calls.put(List.of("estimate", operator, counts, "--schedule", file.toString()), words);
            calls.put(
                    List.of("report", operator, "--state-file", file.toString()),
                    words.equals(" lines.") ? "7,000,000 values" : words);
        });
        calls.put(
                List.of(
                        "report",
                        Files.writeString(
                                        folder.resolve("empties.pauliscope"),
                                        "{\"pauliscopeWorkspace\": 3, \"variants\": [" + empties + "]}")
                                .toString()),
                "too many values");
        return calls;
    }

    private static void writeSpaces(OutputStream out, int megabytes) throws IOException {
        byte[] spaces = " ".repeat(1 << 20).getBytes(UTF_8);
        for (int i = 0; i < megabytes; i++) {
            out.write(spaces);
        }
    }
}
