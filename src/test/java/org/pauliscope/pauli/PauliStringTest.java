package org.pauliscope.pauli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PauliStringTest {
    @Test
    void keepsLettersAcrossWordBoundaries() {
        String label = "IXYZ".repeat(40);
        PauliString string = PauliString.parse(label);
        assertThat(string).hasToString(label);
        assertThat(string.weight()).isEqualTo(120);
        assertThat(string.support()).hasSize(120).contains(65, 159).doesNotContain(64);
        assertThat(string.mirrored()).hasToString("ZYXI".repeat(40));
    }

    @Test
    void unitesCompatibleStrings() {
        PauliString left = PauliString.parse("XIYI");
        assertThat(left.isCompatibleWith(PauliString.parse("XZII"))).isTrue();
        assertThat(left.isCompatibleWith(PauliString.parse("XZZI"))).isFalse();
        assertThat(left.union(PauliString.parse("XZII"))).hasToString("XZYI");
    }

    @Test
    void sortsAlphabetically() {
        assertThat(PauliString.parse("IYZ")).isLessThan(PauliString.parse("IZX"));
    }

    @Test
    void refusesOtherLetters() {
        assertThatThrownBy(() -> PauliString.parse("XQ")).hasMessageContaining("Letter 2");
    }
}
