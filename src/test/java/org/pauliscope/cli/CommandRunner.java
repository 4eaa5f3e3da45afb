package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs a command that must succeed, for tests of other packages. */
public final class CommandRunner {
    private CommandRunner() {}

    public static String printed(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
        assertThat(Commands.run(args, file -> {}, new PrintWriter(out), new PrintWriter(err)))
                .as("%s: %s", List.of(args), err)
                .isZero();
        return out.toString();
    }

    public static JsonNode json(Object... words) throws IOException {
        return new ObjectMapper()
                .readTree(printed(
                        Stream.concat(Arrays.stream(words), Stream.of("--json")).toArray()));
    }

    /** The status of a command that may fail, and all that it printed. */
    public static String outcome(List<String> words) {
        StringWriter printed = new StringWriter();
        return "status "
                + Commands.run(
                        words.toArray(String[]::new), file -> {}, new PrintWriter(printed), new PrintWriter(printed))
                + ": " + printed;
    }
}
