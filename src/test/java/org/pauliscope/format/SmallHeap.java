package org.pauliscope.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.pauliscope.cli.CommandRunner;

/** Runs commands in a new virtual machine with a small heap. */
public final class SmallHeap {
    private static final String BETWEEN_CALLS = "--then";

    private SmallHeap() {}

    /** Prints a line for each call: its milliseconds, its status, and all that it printed. */
    public static void main(String[] words) {
        List<String> call = new ArrayList<>();
        for (String word : words) {
            if (word.equals(BETWEEN_CALLS)) {
                long start = System.nanoTime();
                String outcome = CommandRunner.outcome(call);
                System.out.println((System.nanoTime() - start) / 1_000_000 + " ms, " + outcome.replace('\n', ' '));
                call.clear();
            } else {
                call.add(word);
            }
        }
    }

    static List<String> run(int megabytes, Collection<List<String>> calls) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>();
        calls.forEach(call -> {
            words.addAll(call);
            words.add(BETWEEN_CALLS);
        });
        return linesOf(megabytes, SmallHeap.class, words);
    }

    public static List<String> linesOf(int megabytes, Class<?> program, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output.lines().toList();
    }
}
