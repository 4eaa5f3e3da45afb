package org.pauliscope.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs this build's classes in fresh Java processes, so that start-up and heap limits count. */
final class Processes {
    record Finished(double seconds, int status, String output) {}

    private Processes() {}

    /** The runnable jar, with these options for Java. */
    static List<String> app(String javaOptions, String... arguments) {
        return java(javaOptions + " -jar", System.getProperty("pauliscope.jar"), arguments);
    }

    /** A class among the tests, on the runnable jar. */
    static List<String> driver(String javaOptions, String mainClass, String... arguments) {
        String jar = System.getProperty("pauliscope.jar");
        List<String> all = new ArrayList<>(List.of(mainClass));
        all.addAll(List.of(arguments));
        return java(
                javaOptions + " -cp",
                jar + File.pathSeparator + Path.of(jar).resolveSibling("test-classes"),
                all.toArray(String[]::new));
    }

    private static List<String> java(String options, String path, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options.strip().split(" +", -1)));
        command.add(path);
        command.addAll(List.of(arguments));
        return command;
    }

    static Finished run(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        return new Finished((System.nanoTime() - start) / 1e9, status, output);
    }

    static Finished succeeding(List<String> command) throws IOException, InterruptedException {
        Finished run = run(command);
        if (run.status() != 0) {
            throw new IllegalStateException(run.output());
        }
        return run;
    }

    /** The run of median length among three. */
    static Finished median(List<String> command) throws IOException, InterruptedException {
        return Stream.of(succeeding(command), succeeding(command), succeeding(command))
                .sorted(Comparator.comparingDouble(Finished::seconds))
                .toList()
                .get(1);
    }
}
