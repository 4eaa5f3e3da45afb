package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pauliscope.method.Methods;

/** What releases left in the settings folder after a crash. The variances are the ones that they showed. */
class ReleasedHomeTest extends WorkbenchFixture {
    private void startInTheFolderOf(String release) throws IOException {
        Files.createDirectories(folder.resolve("home/recovery"));
        for (String file : List.of("settings.properties", "recovery/5943-1.pauliscope")) {
            Files.copy(
                    Path.of("src/test/resources/workspaces/home-" + release, file),
                    folder.resolve("home").resolve(file));
        }
        start();
    }

    @Test
    void thePreferencesHold() throws IOException {
        startInTheFolderOf("2d61cc0");
        assertThat(workbench.preferences.dark.get()).isTrue();
        assertThat(workbench.preferences.number("width", 0)).isEqualTo(1300);
        assertThat(workbench.preferences.number("finished.Why measure cleverly", 0))
                .isEqualTo(1);
        assertThat(workbench.preferences.recent).containsExactly(Path.of("h2.pauliscope"));
        assertThat(workbench.comparison.charted.get()).contains(Methods.LBCS).doesNotContain(Methods.UNIFORM);
    }

    private double[] restoredVariances() {
        workbench.opening.offerRecovery();
        drain();
        workbench.notices.banner.get().choices().get(0).action().run();
        drain();
        return shown().variants().stream()
                .mapToDouble(variant -> {
                    workbench.variants.select(variant.id());
                    drain();
                    return workbench.analysis.evaluation.get().variance();
                })
                .toArray();
    }

    @Test
    void theThirdReleasesFolderOpensWhole() throws IOException {
        startInTheFolderOf("a7d7e33");

        assertThat(restoredVariances())
                .containsExactly(new double[] {0.4466825798474548, 0.47627264483816556}, within(1e-9));
        assertThat(names()).containsExactly("DD, Jordan-Wigner, tuned", "DD, Bravyi-Kitaev");
        assertThat(shown().experiment().saved().circuits().shots()).isEqualTo(4000);
        assertThat(shown().experiment().results().origin()).isEqualTo("in counts.json");
        assertThat(workbench.display.viewing.map.get()).isTrue();
        assertThat(workbench.preferences.dark.get()).isTrue();
        assertThat(workbench.preferences.number("width", 0)).isEqualTo(1400);
        assertThat(workbench.comparison.charted.get()).contains(Methods.SPLIT);
    }

    @Test
    void theRecoveryCopyOpensWhole() throws IOException {
        startInTheFolderOf("2d61cc0");
        double[] variances = restoredVariances();

        assertThat(shown().variants())
                .extracting(variant -> variant.method().id())
                .containsExactly("dd", "split", "ics");
        assertThat(variances)
                .containsExactly(
                        new double[] {1.2002007458536947, 1.1948259636194911, 1.1157906626552967}, within(1e-9));
    }
}
