package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line in a folder of its own. */
abstract class CommandFixture {
    final ObjectMapper json = new ObjectMapper();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    /** A word that starts with @ is a file in the test's folder. */
    int run(String call) {
        out = new StringWriter();
        err = new StringWriter();
        String[] args = Arrays.stream(call.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Commands.run(args, file -> {}, new PrintWriter(out), new PrintWriter(err));
    }

    void succeed(String call) {
        assertThat(run(call)).as("%s: %s", call, err).isZero();
    }

    JsonNode printed(String call) throws IOException {
        succeed(call + " --json");
        return json.readTree(out.toString());
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    String content(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<String> zipped(String name) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(name).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
