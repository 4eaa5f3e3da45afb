package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<Optional<Path>> windows = new ArrayList<>();

    private int run(String... args) {
        return Commands.run(args, windows::add, new PrintWriter(out), new PrintWriter(err));
    }

    private JsonNode json() throws IOException {
        assertThat(err.toString()).isEmpty();
        return new ObjectMapper().readTree(out.toString());
    }

    @Test
    void printsTheDocumentedJson() throws IOException {
        assertThat(run("report", "samples/h2.fcidump", "--json", "--methods", "dd,ldf", "--estimator", "averaged"))
                .isZero();
        JsonNode json = json();
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "format",
                        "qubitOrder",
                        "qubitOrderInDoubt",
                        "integralSymmetry",
                        "qubits",
                        "terms",
                        "constant",
                        "l1Norm",
                        "warnings",
                        "state",
                        "estimator",
                        "methods");
        assertThat(json.at("/state/energy").asDouble()).isCloseTo(-1.1373060358, within(1e-7));
        assertThat(json.at("/methods/dd/variance").asDouble()).isCloseTo(0.210, within(1e-3));
        assertThat(json.at("/methods/dd/paths").asInt()).isEqualTo(5);
    }

    @Test
    void onlyReadsWhenNoMethodIsWanted() throws IOException {
        assertThat(run("report", "src/test/resources/workspaces/version-1.pauliscope", "--json", "--methods", "none"))
                .isZero();
        assertThat(json().has("state")).isFalse();
        assertThat(json().get("terms").asInt()).isEqualTo(3);
    }

    @Test
    void notesADegenerateGroundLevel() throws IOException {
        assertThat(run(
                        "report",
                        Files.writeString(folder.resolve("h.txt"), "Z0 + Z1 + Z0 Z1")
                                .toString()))
                .isZero();
        assertThat(out.toString()).contains("degenerate", "dd-opt");
    }

    @Test
    void tellsBadInputFromAWrongCall() throws IOException {
        assertThat(run(
                        "report",
                        Files.writeString(folder.resolve("h.txt"), "1 XX\n2 ZZZ")
                                .toString()))
                .isEqualTo(1);
        assertThat(run("report", "samples/h2-jw.txt", "--state", "10")).isEqualTo(1);
        assertThat(run("report", "samples/h2-jw.txt", "--methods", "best")).isEqualTo(2);
        assertThat(run("report")).isEqualTo(2);
        assertThat(err.toString())
                .contains("Line 2", "2 bits", "no method 'best'")
                .doesNotContain("\tat ");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void opensTheWindowWithoutACommand() {
        run("some.txt");
        run();
        assertThat(windows).containsExactly(Optional.of(Path.of("some.txt")), Optional.empty());
    }
}
