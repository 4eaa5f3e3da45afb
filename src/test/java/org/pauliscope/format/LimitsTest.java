package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
}
