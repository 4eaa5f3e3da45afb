package org.pauliscope.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void stringsInASentenceAreMonospacedAndWordsAreNot() {
        assertThat(Prose.runs("If XXYY meets Z3, an X edge of MIX stays."))
                .filteredOn(Prose.Run::pauli)
                .extracting(Prose.Run::text)
                .containsExactly("XXYY", "Z3");
    }

    @Test
    void aSubscriptIsASmallLowDigit() {
        List<Typeface.Piece> pieces = Typeface.REGULAR.pieces("H₂O", 12);

        assertThat(pieces).extracting(Typeface.Piece::text).containsExactly("H", "2", "O");
        assertThat(pieces.get(1).size()).isLessThan(12);
        assertThat(pieces.get(1).drop()).isPositive();
    }
}
