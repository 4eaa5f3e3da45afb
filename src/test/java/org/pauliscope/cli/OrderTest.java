package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** H = Z0 + 2 Z1 + 4 Z2 with qubit 0 flipped has the energy 5, and −1 if the order is lost on the way. */
class OrderTest extends CommandFixture {
    private static final String AQUA =
            "{\"paulis\": [{\"label\": \"IIZ\", \"coeff\": {\"real\": 1}}, {\"label\": \"IZI\", \"coeff\": {\"real\": 2}}, {\"label\": \"ZII\", \"coeff\": {\"real\": 4}}]}";

    static Stream<Arguments> routes() {
        return Stream.of(
                Arguments.of(AQUA, ""),
                Arguments.of("Z0 + 2 Z1 + 4 Z2", ""),
                Arguments.of("[[\"IIZ\", 1], [\"IZI\", 2], [\"ZII\", 4]]", " --qubit-order rightmost"),
                Arguments.of("1*ZII+2*IZI+4*IIZ", " --qubit-order leftmost"),
                Arguments.of("1*IIZ+2*IZI+4*ZII", " --qubit-order rightmost --flip-order"));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void theEnergyIsRightOrTheOrderIsAskedFor(String input, String options) throws IOException {
        write("h.txt", input);
        succeed("schedule @h.txt --shots 10 -o @s.zip");
        assertThat(err.toString().contains("--qubit-order")).isEqualTo(!options.isEmpty());
        for (String dialect : List.of("qasm2", "qasm3")) {
            succeed("schedule @h.txt --shots 10 -o @s.zip --dialect " + dialect + options);
            assertThat(err.toString()).isEmpty();
            try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("s.zip"))) {
                Matcher flipped = Pattern.compile(
                                dialect.equals("qasm2")
                                        ? "measure q\\[0] -> c\\[(\\d)];"
                                        : "c\\[(\\d)] = measure q\\[0];")
                        .matcher(Files.readString(zip.getPath("000-ZZZ.qasm")));
                assertThat(flipped.find()).isTrue();
                write("c.txt", "{'ZZZ': {" + (1 << Integer.parseInt(flipped.group(1))) + ": 10}}");
            }
            assertThat(printed("estimate @h.txt @c.txt" + options).get("energy").asDouble())
                    .isEqualTo(5);
            assertThat(printed("estimate @h.txt @c.txt" + options).get("warnings"))
                    .isEmpty();
        }
        write("shadow.txt", "3\nZ -1 Z 1 Z 1");
        assertThat(printed("estimate @h.txt @shadow.txt" + options)
                        .get("energy")
                        .asDouble())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"jw, reference state", "parity, numbers of electrons"})
    void countsThatRunTheOtherWayAreNoticed(String encoding, String evidence) throws IOException {
        String molecule = "samples/lih.fcidump --encoding " + encoding;
        succeed("schedule " + molecule + " --method ldf --shots 5000 -o @s.csv --simulate @c.json");
        assertThat(printed("estimate " + molecule + " @c.json").get("warnings").toString())
                .doesNotContain("bit order");
        assertThat(printed("estimate " + molecule + " @c.json --reverse-bits")
                        .get("warnings")
                        .toString())
                .contains("bit order", evidence);
    }

    @Test
    void namesSortInTheSchedulesOrderAndAnotherOrderIsNoticed() throws IOException {
        succeed("schedule samples/lih.fcidump --method ldf --shots 5000 -o @s.zip --dialect qasm3 --simulate @c.json");
        List<String> names = zipped("s.zip").stream().skip(1).toList();
        assertThat(names).hasSizeGreaterThan(11).isSorted();
        JsonNode counts = json.readTree(content("c.json"));
        List<JsonNode> results =
                names.stream().map(name -> counts.get(name.substring(4, 16))).toList();
        write("listed.json", json.writeValueAsString(results));
        JsonNode estimate = printed("estimate samples/lih.fcidump @listed.json --schedule @s.zip");
        assertThat(estimate).isEqualTo(printed("estimate samples/lih.fcidump @c.json"));

        write(
                "listed.json",
                json.writeValueAsString(IntStream.range(0, names.size())
                        .boxed()
                        .sorted(Comparator.comparing(String::valueOf))
                        .map(results::get)
                        .toList()));
        assertThat(printed("estimate samples/lih.fcidump @listed.json --schedule @s.zip")
                        .get("warnings")
                        .toString())
                .contains("schedule's order");
    }

    @Test
    void theSingleProgramSteersQiskitUsersToTheZip() {
        succeed("schedule samples/h2.fcidump --shots 10 -o @s.qasm");
        assertThat(err.toString()).contains("Qiskit", "zip");
        assertThat(run("schedule samples/h2.fcidump --shots 10 -o @s.qasm --dialect qasm2"))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "qiskit", "openfermion"})
    void convertingKeepsEachLetterOnItsQubit(String form) throws IOException {
        write("h.json", AQUA);
        succeed("convert @h.json -o @h.txt --to " + form);
        succeed("convert @h.txt -o @back.txt --to openfermion");
        assertThat(content("back.txt")).isEqualTo("QubitOperator:\n1.0 [Z0] +\n2.0 [Z1] +\n4.0 [Z2]\n");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void convertingDoesNotTurnAGuessIntoAStatement() throws IOException {
        write("h.txt", "3*XZ");
        succeed("convert @h.txt -o @plain.txt");
        assertThat(content("plain.txt")).isEqualTo("3.0 XZ\n");
        succeed("convert @h.txt -o @other.txt --to openfermion");
        assertThat(err.toString()).contains("--qubit-order", "Z on qubit 0, X on qubit 1");
    }
}
