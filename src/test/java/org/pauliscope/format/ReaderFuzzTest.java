package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pauliscope.api.Measurements;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.StateVector;
import org.pauliscope.format.internal.calibration.CalibrationReader;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** Spoils good files at random, and hands each to every reader. All must end in a reading or in a clear refusal. */
@Tag("slow")
class ReaderFuzzTest {
    private static final int SEEDS = Integer.getInteger("seeds", 40);
    private static final List<String> PIECES = List.of(
            "",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\"",
            "'",
            "\\",
            "\\\"",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "[]",
            "{}",
            ":",
            "-",
            "+",
            ".",
            "...",
            "#",
            "0",
            "1",
            "-1",
            "0.5",
            "1e999",
            "99999999999",
            "nan",
            "null",
            "1j",
            "X",
            "ZZ",
            "q",
            "|",
            "=",
            "%",
            "é",
            "\u0000");

    private static final Pattern VALUE = Pattern.compile("\"\\w*\"|\\[[-\\d., ]*]|-?\\d++(?:\\.\\d++)?|[IXYZ]++");
    private static final List<String> VALUES = List.of(
            "0",
            "1",
            "2",
            "-1",
            "0.5",
            "4097",
            "1e300",
            "99999999999",
            "null",
            "[]",
            "[[]]",
            "[0]",
            "[1, 0]",
            "{}",
            "\"\"",
            "\"0x\"",
            "\"counts\"",
            "I",
            "f()");

    @TempDir
    Path folder;

    private final Scenario scenario = Scenario.parse(RunForms.HAMILTONIAN);
    private final Map<String, String> faults = new TreeMap<>();
    private int readings;
    private int refusals;

    @Test
    void spoiltFilesAreReadOrRefused() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Untidy untidy = new Untidy(new Random(seed));
            HamiltonianForms hamiltonian = new HamiltonianForms(untidy);
            RunForms run = new RunForms(untidy);
            List<byte[]> files = Stream.concat(
                            Stream.of(hamiltonian.npy(), run.npy()),
                            Stream.of(
                                            hamiltonian.texts(),
                                            run.texts(),
                                            new CalibrationForms(untidy).texts(),
                                            Map.of("schedule", "basis,shots\nZZZZ,32\nprepared-0,8"))
                                    .flatMap(texts -> texts.values().stream())
                                    .map(text -> text.getBytes(StandardCharsets.UTF_8)))
                    .toList();
            for (byte[] content : files) {
                readInEveryWay(Files.write(folder.resolve("spoilt"), spoilt(content, untidy)), untidy);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(List.of(readings, refusals)).allMatch(count -> count > 10 * SEEDS);
    }

    private static byte[] spoilt(byte[] content, Untidy untidy) {
        Random random = untidy.random();
        StringBuilder text = new StringBuilder(new String(content, StandardCharsets.ISO_8859_1));
        for (int change = random.nextInt(3); change >= 0 && !text.isEmpty(); change--) {
            List<MatchResult> values = VALUE.matcher(text).results().toList();
            if (random.nextInt(3) > 0 && !values.isEmpty()) {
                // Whole values keep the syntax sound, and so reach further than stray characters do.
                MatchResult value = untidy.any(values);
                text.replace(
                        value.start(),
                        value.end(),
                        random.nextBoolean()
                                ? untidy.any(VALUES)
                                : untidy.any(values).group());
                continue;
            }
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + untidy.any(List.of(0, 1, 1, 1, 2, 4, 12, 1000)));
            int copied = random.nextInt(text.length());
            text.replace(
                    from,
                    to,
                    random.nextInt(5) == 0
                            ? text.substring(copied, Math.min(text.length(), copied + 20))
                            : untidy.any(PIECES));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void readInEveryWay(Path file, Untidy untidy) throws IOException {
        String format = untidy.any(List.of(Interpretation.values())).id();
        List<Supplier<Double>> readers = List.of(
                () -> HamiltonianReader.read(file, ReadOptions.DEFAULT.withFormat(format))
                        .hamiltonian()
                        .l1Norm(),
                () -> scenario.estimate(Measurements.read(file)
                                .withBasis("Z")
                                .withShots(32)
                                .withFormat(format))
                        .value(),
                () -> CalibrationReader.read(file, Progress.NONE).medianRate(),
                () -> ScheduleRows.read(file, Progress.NONE).get(0).shots(),
                () -> scenario.amplitudesOf(StateVector.read(file)).probability(0));
        for (Supplier<Double> reader : readers) {
            try {
                assertThat(reader.get()).isFinite();
                readings++;
            } catch (InputException e) {
                assertThat(e.getMessage()).hasSizeBetween(15, 900).doesNotContain("Exception", "java.", "\u0000");
                refusals++;
            } catch (RuntimeException e) {
                faults.putIfAbsent(
                        e.getClass() + " in "
                                + Stream.of(e.getStackTrace())
                                        .filter(frame -> frame.getClassName().startsWith("org.pauliscope"))
                                        .findFirst(),
                        format + ": " + Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
    }
}
