package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pauliscope.api.Workspace;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.Samples;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;

class StateIdentityTest extends WorkbenchFixture {
    private static final String FIRST = "{'1010': 0.96, '0101': -0.28}";

    private void scoreOn(String file, String amplitudes) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        chosen.add(Files.writeString(folder.resolve(file), amplitudes));
        workbench.opening.chooseState();
        drain();
    }

    @BeforeEach
    void tuneOnTheFirstRun() throws IOException {
        workbench.opening.sample(Samples.byId("h2"));
        drain();
        scoreOn("run1/state.txt", FIRST);
        workbench.tune();
        drain();
    }

    @Test
    void anotherStateOfTheSameNameIsAnotherEvenAfterSaving() throws IOException {
        scoreOn("run2/state.txt", "{'1010': 0.8, '0101': -0.6}");
        workbench.saving.save();
        start();
        workbench.opening.file(folder.resolve("saved.pauliscope"));
        drain();

        assertThat(names()).containsExactly("DD, tuned (for earlier state in state.txt)");
        assertThat(workbench.planning.offer().orElseThrow().label()).isEqualTo("Tune again");
        assertThat(shown().active().knowledge(workbench.study.settings().state()))
                .isEqualTo("other state");
        assertThat(workbench.playback.scene.get().frame().caption())
                .contains("tuned for the earlier state in state.txt");
        assertThat(Workspace.open(folder.resolve("saved.pauliscope"))
                        .plan("DD, tuned")
                        .score()
                        .notes()
                        .toString())
                .contains("tuned for the earlier state");
    }

    @Test
    void theSameAmplitudesAreTheSameStateUnderAnyNameAndInAnyOrder() throws IOException {
        scoreOn("copy.txt", "{'0101': -0.28, '1010': 0.96}");

        assertThat(names()).containsExactly("DD, tuned");
        assertThat(workbench.planning.offer()).isEmpty();
    }

    @Test
    void theSameFileOnAnotherEncodingIsAnotherState() throws IOException {
        workbench.opening.encode(Encoding.BK, () -> {});
        drain();
        assertThat(names().get(0)).isEqualTo("DD, Jordan-Wigner, tuned");

        scoreOn("run1/state.txt", FIRST);
        assertThat(names().get(0)).endsWith("(for earlier state in state.txt)");
    }

    @Test
    void longBitStringsDifferBeyondWhatIsShownOfThem() {
        TuningConditions tuned =
                TuningConditions.under(new Conditions(StateChoice.parse("0".repeat(30)), Estimator.WEIGHTED));

        assertThat(tuned.isFor(StateChoice.parse("0".repeat(30)))).isTrue();
        assertThat(tuned.isFor(StateChoice.parse("0".repeat(29) + "1"))).isFalse();
    }
}
