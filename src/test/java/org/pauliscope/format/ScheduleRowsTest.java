package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.task.Progress;

class ScheduleRowsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "basis,shots\nXZ,3\nZZ,120",
                "XZ 3\nzz 1.2e2",
                "3;XZ\n120;ZZ",
                "shots,basis,note\n3,XZ,a\n120,ZZ,b",
                ",basis,shots\n0,XZ,3\n1,ZZ,120",
                "{\"circuits\": [{\"basis\": \"XZ\", \"shots\": 3}, {\"basis\": \"ZZ\", \"shots\": 120}]}",
                "{'XZ': 3, 'ZZ': 120}",
                "[('XZ', 3), ('ZZ', 120)]"
            })
    void keepsTheOrderOfTheRows(String text) {
        assertThat(ScheduleRows.read(text, Progress.NONE))
                .containsExactly(
                        new ScheduleRows.Row(Circuit.parse("XZ"), 3), new ScheduleRows.Row(Circuit.parse("ZZ"), 120));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "basis,shots|no bases",
                "basis,shots/XZ,1,200|not a row",
                "XZ;1,200|thousands",
                "XZ,-1|no sign",
                "XZ,1/Z,1|1 letters",
                "XZ/ZZ,1|not a row"
            })
    void refusesWithTheCause(String lines, String cause) {
        assertThatThrownBy(() -> ScheduleRows.read(lines.replace('/', '\n'), Progress.NONE))
                .hasMessageContaining(cause);
    }
}
