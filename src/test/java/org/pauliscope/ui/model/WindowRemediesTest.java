package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pauliscope.format.internal.text.Keys;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

class WindowRemediesTest {
    @ParameterizedTest
    @EnumSource(Remedy.Action.class)
    void theCommandsNameAnOptionAndTheWindowNone(Remedy.Action action) {
        Note note = Note.doubt("Facts.").with(action, "4", "jw");

        assertThat(note.text()).startsWith("Facts. ").contains("--");
        assertThat(WindowRemedies.text(note)).startsWith("Facts.").doesNotContain("--");
    }

    @Test
    void theFactsAreNeverRewritten() {
        String facts = "A calibration needs two circuits, each with two shots or more. The key is \"--layout\".";

        assertThat(WindowRemedies.text(new InputException(facts))).isEqualTo(facts);
    }

    @Test
    void oneSpaceStandsBetweenTheFactsAndTheRemedy() {
        assertThat(Keys.refusal("c", List.of("a", "b")).text())
                .isEqualTo("The key \"c\" does not name one operator. Choose one with --key: \"a\", \"b\".");
    }
}
