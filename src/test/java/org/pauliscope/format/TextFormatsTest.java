package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pauliscope.format.Readings.read;
import static org.pauliscope.format.Readings.refusal;
import static org.pauliscope.format.Readings.spelt;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pauliscope.format.Readings.Case;
import org.pauliscope.pauli.Encoding;

class TextFormatsTest {
    static List<Case> accepted() {
        return Readings.cases("accepted.txt");
    }

    static List<Case> refused() {
        return Readings.cases("refused.txt");
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void isUnderstood(Case input) {
        Reading reading = read(input.text());
        assertThat(List.of(reading.format(), reading.order().name(), spelt(reading)))
                .as("%s", input)
                .isEqualTo(input.heading().subList(0, 3));
        if (input.heading().size() > 3) {
            assertThat(String.join("\n", reading.warnings()))
                    .contains(input.heading().get(3));
        } else {
            assertThat(reading.warnings()).as("%s", input).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void readsTheSameWhenUntidy(Case input) {
        String text = input.text();
        for (String untidy : List.of(
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", "\n\n"),
                text.replace("\n", " \t\n"),
                text.replace("\n", "\u00A0\n"),
                text.strip(),
                "\uFEFF" + text,
                "# saved on Monday\n\n" + text + "\n# end",
                "Exported from the notebook\n" + text)) {
            assertThat(spelt(read(untidy))).as(untidy).isEqualTo(input.heading().get(2));
        }
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void readsTheSameInLowerCase(Case input) {
        assertThat(spelt(read(input.text().toLowerCase(Locale.ROOT))))
                .as("%s", input)
                .isEqualTo(input.heading().get(2));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void isRefusedAtItsPlace(Case input) {
        for (String text : List.of(input.text(), input.text().replace("\n", "\r\n"))) {
            FormatException refusal = refusal(text);
            assertThat(refusal.getMessage())
                    .as("%s", input)
                    .contains(input.heading().get(1))
                    .startsWith("Line " + refusal.line() + ", column " + refusal.column() + ": ");
            assertThat(refusal.line() + ":" + refusal.column())
                    .as("%s: %s", input, refusal.getMessage())
                    .isEqualTo(input.heading().get(0));
        }
    }

    @Test
    void keyChoosesAmongTheOperatorsOfAJsonFile() {
        String json = "{\"a\": {\"XZ\": 1}, \"b\": {\"paulis\": [[\"ZZ\", 2]]}}";
        assertThat(spelt(HamiltonianReader.read(json, new ReadOptions(Encoding.JW, "b", false))))
                .isEqualTo("2.0 ZZ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [SparsePauliOp(['XZ']), SparsePauliOp(['ZZ'], coeffs=[2.+0.j])]        | 1     | 2.0 ZZ
        [[("XZ", 1), ("XX", 3)], [("ZZ", 2)]]                                  | 0     | 1.0 XZ, 3.0 XX
        ["XZ", "ZZ"]                                                           | 1     | 1.0 ZZ
        [X(0) @ Z(1), 2 * Z(0)]                                                | 1     | 2.0 ZI
        {"obs": [SparsePauliOp(['XZ']), SparsePauliOp(['ZZ'])]}                | obs/1 | 1.0 ZZ
        {"parts": [{"terms": {"XZ": 1}}, {"terms": {"ZZ": 2}}], "n": {"IZ": 1}} | parts | 1.0 XZ, 2.0 ZZ
        """)
    void keyChoosesOneOfAListOrSumsItsGroups(String text, String key, String operator) {
        assertThat(spelt(HamiltonianReader.read(text, new ReadOptions(Encoding.JW, key, false))))
                .isEqualTo(operator);
        assertThatThrownBy(() -> HamiltonianReader.read(text, new ReadOptions(Encoding.JW, "7", false)))
                .hasMessageContainingAll("--key", '"' + key + '"');
    }

    @Test
    void messagesCarryNoControlCharacters() {
        assertThat(refusal("XZ,1\nZZ,\u001B[2J").getMessage()).contains("?[2J").doesNotContain("\u001B");
    }
}
