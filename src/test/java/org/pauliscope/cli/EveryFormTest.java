package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pauliscope.testing.ResultForms.counted;
import static org.pauliscope.testing.ResultForms.download;
import static org.pauliscope.testing.ResultForms.each;
import static org.pauliscope.testing.ResultForms.packedDigits;
import static org.pauliscope.testing.ResultForms.pub;
import static org.pauliscope.testing.ResultForms.quoted;
import static org.pauliscope.testing.ResultForms.rows;
import static org.pauliscope.testing.ResultForms.samples;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.pauli.Term;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.ResultForms;

/** One asymmetric run, written in every form, order and layout, has one energy: the one that is added up here. */
@Tag("slow")
class EveryFormTest extends CommandFixture {
    private static final int QUBITS = 5;
    private static final int DEVICE = 21;
    private static final int SHOTS = 64;

    /** Character k of a basis or a shot is qubit k. */
    private record Run(String basis, List<String> shots) {
        Run map(UnaryOperator<String> basisChange, UnaryOperator<String> shotChange) {
            return new Run(
                    basisChange.apply(basis), shots.stream().map(shotChange).toList());
        }

        List<String> part(int from, int to) {
            return shots.stream()
                    .map(shot -> shot.substring(from, Math.min(to, shot.length())))
                    .toList();
        }

        List<String> zeros() {
            return shots.stream().map(shot -> "0".repeat(shot.length())).toList();
        }

        int width() {
            return shots.get(0).length();
        }

        String counts() {
            return counted(shots, ResultForms::quoted);
        }
    }

    /** {@code sized} forms show how many bits an outcome has. */
    private record Form(String name, boolean sized, Function<List<Run>, String> text) {}

    private static Form named(String name, boolean sized, Function<Run, String> outcomes) {
        return new Form(
                name, sized, runs -> "{" + each(runs, run -> quoted(run.basis) + ": " + outcomes.apply(run)) + "}");
    }

    private static Form listed(String name, String around, Function<Run, String> result) {
        return new Form(name, true, runs -> around.formatted(each(runs, result)));
    }

    private static Form lines(String name, Function<Run, String> line) {
        return new Form(
                name,
                true,
                runs -> "Job on a device (21 qubits), Tom's\n"
                        + runs.stream().map(line).collect(Collectors.joining("\n")) + "\nDone.");
    }

    private static Form ibm(String name, List<String> registers, Function<Run, List<List<String>>> shots) {
        return new Form(
                name,
                true,
                runs -> download(runs.stream()
                        .map(run -> pub(
                                registers,
                                shots.apply(run).stream()
                                        .map(ResultForms::bitArray)
                                        .toList()))
                        .toList()));
    }

    private static final List<Form> IN_ORDER = List.of(
            named("counts", true, Run::counts),
            named("defaultdict", true, run -> "defaultdict(<function <lambda> at 0x7f3a>, " + run.counts() + ")"),
            named(
                    "pairs",
                    true,
                    run -> "OrderedDict(["
                            + run.counts()
                                    .replaceAll("(\"\\d+\"): (\\d+)", "($1, $2)")
                                    .replaceAll("[{}]", "") + "])"),
            named("tuples", true, run -> counted(run.shots, shot -> "(" + String.join(", ", shot.split("")) + ")")),
            named(
                    "CUDA-Q",
                    true,
                    run -> counted(run.shots, shot -> shot).replace(": ", ":").replace(",", "")),
            named(
                    "numpy's print",
                    true,
                    run -> rows(run.shots).replace("], ", "]\n ").replace(",", "")),
            named("booleans", true, run -> rows(run.shots).replace("0", "false").replace("1", "true")),
            named(
                    "spaced registers",
                    true,
                    run -> counted(run.shots, shot -> quoted(shot.substring(0, 2) + " " + shot.substring(2)))),
            named(
                    "probabilities",
                    true,
                    run -> counted(run.shots, ResultForms::quoted, count -> "" + count / (double) SHOTS)),
            named("integers", false, run -> counted(run.shots, shot -> new BigInteger(shot, 2).toString())),
            named("hexadecimal", false, run -> counted(run.shots, ResultForms::hex)),
            named("unpadded", false, run -> counted(run.shots, shot -> quoted(new BigInteger(shot, 2).toString(2)))),
            new Form(
                    "nested",
                    true,
                    runs ->
                            "{\"basis\": \"sto-3g\", \"layout\": {\"0\": 3, \"1\": 5}, \"coupling\": [[0, 1], [1, 0]], \"job\": {\"when\": datetime.datetime(2024, 1, 2, tzinfo=tzutc()), \"raw\": {"
                                    + each(runs, run -> quoted("basis_" + run.basis) + ": " + run.counts())
                                    + "}}, \"terms\": {\"ZZ\": 0.5}}"),
            new Form(
                    "numbered",
                    true,
                    runs -> "{"
                            + each(
                                    List.of(2, 0, 1),
                                    i -> quoted("circuit-" + 5 * i) + ": "
                                            + runs.get(i).counts()) + "}"),
            lines("a loop's print", Run::counts),
            lines("captions", run -> "Counts for " + run.basis + ": " + run.counts()),
            listed(
                    "Qiskit's result",
                    "{\"backend_name\": \"b\", \"results\": [%s]}",
                    run -> "{\"shots\": 64, \"header\": {\"memory_slots\": " + run.width()
                            + "}, \"data\": {\"memory\": [" + each(run.shots, ResultForms::hex) + "], \"counts\": "
                            + counted(run.shots, ResultForms::hex) + "}}"),
            listed(
                    "REST",
                    "{\"results\": [%s]}",
                    run -> "{\"data\": {\"lo\": " + samples(run.part(2, DEVICE)) + ", \"hi\": "
                            + samples(run.part(0, 2)) + "}}"),
            listed(
                    "Cirq",
                    "[%s]",
                    run -> "{\"cirq_type\": \"ResultDict\", \"records\": {\"m\": " + packedDigits(run.shots) + "}}"),
            listed(
                    "Cirq's repr",
                    "[%s]",
                    run -> "cirq.ResultDict(params=cirq.ParamResolver({}), records={'a': np.array("
                            + rows(run.part(0, 2))
                                    .replace("], [", "]], [[")
                                    .replace("[[", "[[[")
                                    .replace("]]", "]]]")
                                    .replace("]]], [[[", "]], [[")
                            + ", dtype=np.dtype('int8')), 'b': " + rows(run.part(2, DEVICE)) + "})"),
            ibm("a download", List.of("c"), run -> List.of(run.shots)),
            ibm("two registers", List.of("low", "high"), run -> List.of(run.part(3, DEVICE), run.part(0, 3))));

    private final List<Term> terms = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final List<Integer> layout = new ArrayList<>();
    private Random random = new Random(0);
    private double energy;

    private void makeRun(long seed) {
        random = new Random(seed);
        for (String basis : List.of("ZZZZZ", "XYZXX", "YXXZY")) {
            runs.add(new Run(
                    basis,
                    Stream.generate(() -> text(QUBITS, k -> random.nextDouble() < 0.1 + 0.2 * k ? '1' : '0'))
                            .limit(SHOTS)
                            .toList()));
            for (int mask : new int[] {1, 2, 3, 24, 14}) {
                terms.add(Term.of(
                        text(QUBITS, k -> (mask >> k & 1) == 0 ? 'I' : basis.charAt(k)), random.nextGaussian()));
            }
        }
        for (Term term : terms) {
            energy += term.coefficient()
                    * runs.stream()
                            .filter(run -> BruteForce.covers(run.basis, term))
                            .flatMap(run -> run.shots.stream())
                            .mapToInt(shot -> 1
                                    - 2
                                            * (int) (Arrays.stream(term.string().support())
                                                            .filter(k -> shot.charAt(k) == '1')
                                                            .count()
                                                    % 2))
                            .average()
                            .orElseThrow();
        }
        IntStream.range(0, DEVICE).forEach(layout::add);
        Collections.shuffle(layout, random);
        layout.subList(QUBITS, DEVICE).clear();
    }

    private static String text(int length, IntUnaryOperator character) {
        return IntStream.range(0, length)
                .map(character)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static String mirrored(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    private static String spread(String narrow, List<Integer> places, IntSupplier filling) {
        return text(DEVICE, k -> places.contains(k) ? narrow.charAt(places.indexOf(k)) : filling.getAsInt());
    }

    private String noisy(String shot, List<Integer> places) {
        return spread(shot, places, () -> '0' + random.nextInt(2));
    }

    private void writeHamiltonian(boolean rightmost, UnaryOperator<String> label) throws IOException {
        write(
                "h",
                "# qubit 0 is " + (rightmost ? "rightmost" : "leftmost")
                        + terms.stream()
                                .map(term -> "\n" + term.coefficient() + " "
                                        + label.apply(term.string().toString()))
                                .collect(Collectors.joining()));
    }

    private void check(String what, String results, List<Run> written, String options) throws IOException {
        write("c", results);
        write("s", written.stream().map(run -> run.basis + "," + SHOTS).collect(Collectors.joining("\n")));
        JsonNode estimate = printed("estimate @h @c --schedule @s" + options);
        assertThat(estimate.get("energy").asDouble()).as(what + options).isCloseTo(energy, within(1e-9));
        assertThat(estimate.get("shots").asInt()).as(what + options).isEqualTo(3 * SHOTS);
    }

    private List<Run> changed(UnaryOperator<String> basis, UnaryOperator<String> shot) {
        return runs.stream().map(run -> run.map(basis, shot)).toList();
    }

    private void checkInOrder(String what, boolean needsWidth, List<Run> written, String options) throws IOException {
        List<Run> reversed = written.stream()
                .map(run -> run.map(basis -> basis, EveryFormTest::mirrored))
                .toList();
        for (Form form : IN_ORDER) {
            if (form.sized || !needsWidth) {
                check(form.name + ", " + what, form.text.apply(written), written, options);
                check(form.name + ", " + what, form.text.apply(reversed), written, options + " --reverse-bits");
            }
        }
    }

    private String layoutOption() {
        return " --layout " + each(layout, String::valueOf).replace(" ", "");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true"})
    void formsThatDoNotNameTheirQubitsFollowTheLabels(long seed, boolean rightmost) throws IOException {
        makeRun(seed);
        UnaryOperator<String> shown = rightmost ? EveryFormTest::mirrored : text -> text;
        writeHamiltonian(rightmost, shown);
        List<Run> plain = changed(shown, shown);
        checkInOrder("as wide as the labels", false, plain, "");
        checkInOrder("over the device", true, changed(shown, shot -> shown.apply(noisy(shot, layout))), layoutOption());
        check(
                "an unwritten register",
                ibm("", List.of("c", "meas"), run -> List.of(run.zeros(), run.shots))
                        .text
                        .apply(plain),
                plain,
                "");
        check(
                "a register by key",
                ibm("", List.of("flags", "meas"), run -> List.of(runs.get(1).shots, run.shots))
                        .text
                        .apply(plain),
                plain,
                " --key meas");

        List<Integer> places = layout.stream().sorted().toList();
        writeHamiltonian(rightmost, label -> shown.apply(spread(label, places, () -> 'I')));
        UnaryOperator<String> wideBasis = basis -> shown.apply(spread(basis, places, () -> 'Z'));
        checkInOrder("padded", false, changed(wideBasis, shot -> shown.apply(noisy(shot, places))), "");
        checkInOrder("padded, with narrow bits", true, changed(wideBasis, shown), "");
        checkInOrder("padded, with narrow bases too", true, plain, "");
    }

    @ParameterizedTest
    @CsvSource({"3, false", "4, true"})
    void formsThatNameTheirQubitsAreFollowedInAnyOrder(long seed, boolean rightmost) throws IOException {
        makeRun(seed);
        UnaryOperator<String> shown = rightmost ? EveryFormTest::mirrored : text -> text;
        List<Integer> own = IntStream.range(0, QUBITS).boxed().toList();
        List<Integer> ascending = layout.stream().sorted().toList();
        writeHamiltonian(rightmost, shown);
        checkNamed(own, shown, "");
        checkNamed(own, shown, " --reverse-bits");
        checkNamed(own, basis -> mirrored(shown.apply(basis)), " --flip-order");
        checkNamed(layout, shown, layoutOption());
        checkNamed(own, shown, layoutOption());
        checkNamed(ascending, shown, "");
        write(
                "c",
                runs.stream()
                        .flatMap(run -> run.shots.stream()
                                .map(shot -> IntStream.range(0, QUBITS)
                                        .mapToObj(k -> run.basis.charAt(k) + (shot.charAt(k) == '1' ? " -1" : " 1"))
                                        .collect(Collectors.joining(" "))))
                        .collect(Collectors.joining("\n", "My shadows\n", "")));
        assertThat(printed("estimate @h @c").get("energy").asDouble()).isCloseTo(energy, within(1e-9));

        writeHamiltonian(rightmost, label -> shown.apply(spread(label, ascending, () -> 'I')));
        assertThat(printed("estimate @h @c").get("energy").asDouble()).isCloseTo(energy, within(1e-9));
        writeHamiltonian(rightmost, label -> shown.apply(spread(label, layout, () -> 'I')));
        checkNamed(layout, basis -> shown.apply(spread(basis, layout, () -> 'Z')), "");
    }

    /** Qubit k has the name {@code names[k]}, and the columns are shuffled. */
    private void checkNamed(List<Integer> names, UnaryOperator<String> basis, String options) throws IOException {
        List<Integer> columns = new ArrayList<>(names);
        Collections.shuffle(columns, random);
        List<Run> written = changed(basis, shot -> text(QUBITS, i -> shot.charAt(names.indexOf(columns.get(i)))));
        String measured = "\"measuredQubits\": " + columns + ", \"taskMetadata\": {\"shots\": 64}}";
        Function<List<Integer>, String> key =
                qubits -> quoted(each(qubits, qubit -> "q(" + qubit + ")").replace(" ", ""));
        for (Form form : List.of(
                listed("Braket", "[%s]", run -> "{\"measurements\": " + rows(run.shots) + ", " + measured),
                listed(
                        "Braket's probabilities",
                        "[%s]",
                        run -> "{\"measurements\": null, \"measurementProbabilities\": "
                                + counted(run.shots, ResultForms::quoted, count -> "" + count / (double) SHOTS) + ", "
                                + measured),
                listed(
                        "Braket's print",
                        "[%s]",
                        run -> "GateModelQuantumTaskResult(measured_qubits=" + columns + ", measurement_counts=Counter("
                                + run.counts() + "))"),
                listed(
                        "Cirq's keys",
                        "[%s]",
                        run -> "{\"records\": {" + key.apply(columns.subList(0, 2)) + ": "
                                + packedDigits(run.part(0, 2)) + ", " + key.apply(columns.subList(2, QUBITS)) + ": "
                                + packedDigits(run.part(2, QUBITS)) + "}}"))) {
            check(form.name + " " + columns, form.text.apply(written), written, options);
        }
    }
}
