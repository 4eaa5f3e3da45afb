package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pauliscope.method.Methods;

/** What commit 2d61cc0 left in the settings folder after a crash. The variances are the ones that it showed. */
class ReleasedHomeTest extends WorkbenchFixture {
    @BeforeEach
    void startInThatFolder() throws IOException {
        Files.createDirectories(folder.resolve("home/recovery"));
        for (String file : List.of("settings.properties", "recovery/5943-1.pauliscope")) {
            Files.copy(
                    Path.of("src/test/resources/workspaces/home-2d61cc0", file),
                    folder.resolve("home").resolve(file));
        }
        start();
    }

    @Test
    void thePreferencesHold() {
        assertThat(bench.preferences.dark.get()).isTrue();
        assertThat(bench.preferences.number("width", 0)).isEqualTo(1300);
        assertThat(bench.preferences.number("finished.Why measure cleverly", 0)).isEqualTo(1);
        assertThat(bench.preferences.recent).containsExactly(Path.of("h2.pauliscope"));
        assertThat(bench.comparison.charted.get()).contains(Methods.LBCS).doesNotContain(Methods.UNIFORM);
    }

    @Test
    void theRecoveryCopyOpensWhole() {
        bench.opening.offerRecovery();
        drain();
        bench.notices.banner.get().choices().get(0).action().run();
        drain();
        List<Double> variances = new ArrayList<>();
        for (int id = 0; id < 3; id++) {
            bench.variants.select(id);
            drain();
            variances.add(bench.analysis.evaluation.get().variance());
        }
        assertThat(shown().variants())
                .extracting(variant -> variant.method().id())
                .containsExactly("dd", "split", "ics");
        assertThat(variances.stream().mapToDouble(variance -> variance).toArray())
                .containsExactly(
                        new double[] {1.2002007458536947, 1.1948259636194911, 1.1157906626552967}, within(1e-9));
    }
}
