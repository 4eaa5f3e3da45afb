package org.pauliscope.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.state.StateChoice;

class GuessFallBackTest {
    /** The guess of a real Hamiltonian is out of reach only at sizes too slow for a test, so the reference is put in its place. */
    @Test
    void onlyAScoreThatIsReallyOnTheGuessSaysSo() {
        Scenario guess = Scenario.read(Path.of("samples/h2.fcidump")).withState(StateChoice.GUESS);
        Scenario fallen = guess.preparedAs(
                guess.withState(StateChoice.REFERENCE).prepare().variance());

        assertThat(guess.plan("ics").score().notes()).contains(SplitCautions.ON_THE_GUESS);
        assertThat(fallen.plan("ics").score().notes()).doesNotContain(SplitCautions.ON_THE_GUESS);
        assertThat(fallen.plan("ics").score().conditions().state()).isEqualTo(StateChoice.REFERENCE);
    }
}
