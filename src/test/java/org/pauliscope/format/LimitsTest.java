package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pauliscope.format.LargeInputs.Layout;
import org.pauliscope.format.internal.text.Limits;

@Tag("slow")
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aHundredThousandTermsOnAThousandQubitsFitInASmallHeap() throws IOException, InterruptedException {
        List<Path> files = List.of(
                LargeInputs.wide(folder.resolve("labels"), Layout.JSON, 100_000),
                LargeInputs.wide(folder.resolve("indices"), Layout.OPENFERMION, 100_000));
        assertThat(ReadingBenchmark.inSmallHeap(files))
                .hasSize(2)
                .allMatch(line -> line.endsWith(": 100000 terms on 1000 qubits"));
    }

    @Test
    void whatIsPastALimitIsRefusedInASmallHeap() throws IOException, InterruptedException {
        Map<Path, String> files = LargeInputs.pastTheLimits(folder);
        assertThat(ReadingBenchmark.inSmallHeap(List.copyOf(files.keySet())))
                .zipSatisfy(files.values(), (line, words) -> assertThat(line).contains(words));
    }

    @Test
    void theLastQubitWithinTheLimitIsRead() {
        assertThat(Readings.read("Z4095").hamiltonian().qubits()).isEqualTo(Limits.QUBITS);
        assertThat(Readings.refusal("Z4096")).hasMessageContaining("4,096 qubits");
    }

    @Test
    void soAreResultsCalibrationsSchedulesStatesAndWorkspaces() throws IOException, InterruptedException {
        Map<List<String>, String> calls = LargeInputs.callsPastTheLimits(folder);
        assertThat(SmallHeap.run(512, calls.keySet()))
                .zipSatisfy(
                        calls.values(),
                        (line, words) ->
                                assertThat(line).contains("status 1", words).doesNotContain("simpler"));
    }

    @Test
    void manyBlocksAreWrittenInASmallHeapOrRefusedBeforehand() throws IOException, InterruptedException {
        Function<String, List<String>> blocks =
                call -> List.of(("schedule samples/h2-jw.txt --method ldf --block 1 --shots "
                                + call.replace("@", folder + File.separator))
                        .split(" ", -1));
        assertThat(SmallHeap.run(
                        64,
                        Stream.of(
                                        "125000 -o @many.zip",
                                        "1000000 -o @many.json",
                                        "1000000 -o @many.qasm",
                                        "1000000 -o @more.zip")
                                .map(blocks)
                                .toList()))
                .zipSatisfy(
                        List.of("status 0", "status 0", "status 0", "The zip is past the limit of"),
                        (line, words) -> assertThat(line).contains(words));
        try (ZipFile zip = new ZipFile(folder.resolve("many.zip").toFile())) {
            assertThat(zip.size()).isEqualTo(125_001);
        }
        assertThat(folder.resolve("more.zip")).doesNotExist();
    }

    @Test
    void longStringsAreSplitOnANoisyDeviceInASmallHeap() throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("long"),
                "1 " + "Z".repeat(1000) + "\n0.5 " + "X".repeat(1000) + "\n0.25 " + "XZ".repeat(500));
        assertThat(SmallHeap.run(
                        64, List.of(List.of("report", file.toString(), "--methods", "split", "--readout", "1%"))))
                .singleElement()
                .asString()
                .contains("status 0")
                .doesNotContain("falls back");
    }

    @Test
    void splittingSaysWhenASmallHeapShortensItsModel() throws IOException, InterruptedException {
        assertThat(SmallHeap.run(
                        96,
                        List.of(List.of(
                                "report",
                                "samples/nh3.fcidump",
                                "--methods",
                                "split",
                                "--readout",
                                "1%",
                                "--state",
                                "reference"))))
                .singleElement()
                .asString()
                .contains("status 0", "To fit in memory");
    }

    @Test
    void moreDifferentOutcomesThanFitAreRefused() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("wide"), "1 " + "X".repeat(60));
        assertThat(SmallHeap.run(
                        64,
                        List.of(List.of(
                                "schedule",
                                file.toString(),
                                "--shots",
                                "1000000000000",
                                "-o",
                                folder.resolve("s.csv").toString(),
                                "--simulate",
                                folder.resolve("c.json").toString()))))
                .singleElement()
                .asString()
                .contains("status 1", "different outcomes");
    }
}
