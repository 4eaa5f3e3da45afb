package org.pauliscope.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.format.SmallHeap;
import org.pauliscope.task.InputException;

class LessonFileTest {
    private static final String HEAD =
            "{'format': 'pauliscope-lesson', 'version': 1, 'title': 'T', 'hamiltonians': {'Own': 'ZZ + 0.5 XX'}, 'pages': [{'text': 'One', 'setup': {'open': 'Own'}}, ";

    @TempDir
    Path folder;

    private Lesson read(String json) throws IOException {
        return LessonFile.read(Files.writeString(folder.resolve("own.json"), json.replace('\'', '"')));
    }

    @Test
    void ourOwnLessonsAndTheExamplePassTheCheck() {
        assertThat(Lesson.all()).hasSize(8).allSatisfy(LessonCheck::run);
        assertThat(LessonFile.read(Path.of("samples/bell-pair.lesson.json")).pages())
                .hasSize(2);
    }

    @Test
    void aLessonOfTheFirstVersionOpensWhole() {
        Lesson lesson = LessonFile.read(Path.of("src/test/resources/lessons/version-1.lesson.json"));

        assertThat(lesson.title()).isEqualTo("Measuring a Bell pair");
        assertThat(lesson.hamiltonians()).containsOnlyKeys("Bell pair");
        assertThat(lesson.pages()).hasSize(2);
        assertThat(lesson.pages().get(1).setups())
                .containsEntry("weight", "Z 0.9")
                .containsEntry("tab", "edge");
    }

    @Test
    void valuesMayBeNumbersFlagsOrLists() throws IOException {
        Lesson.Page page = read(HEAD
                        + "{'text': 'Two', 'setup': {'panels': ['terms', 'results'], 'precision': 0.00001, 'map': true}}]}")
                .pages()
                .get(1);

        assertThat(Stream.of(WindowPart.values()).filter(page::shows))
                .containsExactly(WindowPart.TERMS, WindowPart.RESULTS);
        assertThat(new Value(page.setups().get("precision")).number()).isEqualTo(1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'setup': {'smaple': 'h2'}|Page 2, setup.smaple|sample, model
    'setup': {'sample': 'h3o'}|Page 2, setup.sample|h2-jw
    'setup': {'sample': 'h2 best'}|Page 2, setup.sample|best
    'setup': {'method': 'lbcs', 'open': 'Own'}|Page 2, setup.open|put it first
    'setup': {'open': 'Other'}|Page 2, setup.open|hamiltonians
    'setup': {'model': 'ising 1'}|Page 2, setup.model|from 2 to 1000
    'setup': {'weight': 'Y 0.5'}|Page 2, setup.weight|edges of the root
    'setup': {'weight': 'Z 1.5'}|Page 2, setup.weight|from 0 to 1
    'setup': {'bases': 'XYZ 0.1'}|Page 2, setup.bases|2 letters
    'setup': {'bases': 'XI 0.1'}|Page 2, setup.bases|one of X, Y and Z
    'setup': {'merge': 'X ZZ'}|Page 2, setup.merge|one level
    'setup': {'merge': 'X Y'}|Page 2, setup.merge|letters of a path
    'setup': {'method': 'lbcs', 'before': 'merged'}|Page 2, setup.before|built in steps
    'setup': {'tab': 'sweep'}|Page 2, setup.tab|compare
    'setup': {'panels': 'terms chart'}|Page 2, setup.panels|toolbar
    'setup': {'readout': '5 %'}|Page 2, setup.readout|from 0 to 0.25
    'setup': {'tab': {}}|Page 2, setup.tab|should be text
    'task': 'Do', 'goal': {'selected': 'XXX'}|Page 2, goal.selected|2 letters
    'task': 'Do', 'goal': {'varianceBelow': 'low'}|Page 2, goal.varianceBelow|a number
    'task': 'Do', 'goal': {'event': 'Merge'}|Page 2, goal.event|Merged
    'task': 'Do', 'goal': {'won': true}|Page 2, goal.won|varianceBelow
    'task': 'Do', 'goal': {'tuned': true}, 'done': '{varience}'|Page 2, done|variance, cost
    'task': 'Do'|Page 2, goal|is missing
    'goal': {'tuned': true}|Page 2, task|is missing
    'taks': 'Do'|Page 2, taks|no field
    'text': 'Again'|line 1|Duplicate
    """)
    void aFaultyPageIsNamedWithItsField(String fields, String place, String cause) {
        assertThatThrownBy(() -> read(HEAD + "{'text': 'Two', " + fields + "}]}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'version': 1|'version': 2|version 2
    'version': 1,||version should be 1
    'title': 'T',||title is missing
    ZZ + 0.5 XX|ZZ + 0.5 XQ|hamiltonians.Own
    {'open': 'Own'}|{'tab': 'lab'}|Page 1, setup: No Hamiltonian
    {'text': 'Two'}|7|Page 2
    ]}|]|The JSON is faulty at line 1
    """)
    void aFaultyLessonIsRefusedWhole(String sound, String faulty, String cause) {
        assertThatThrownBy(
                        () -> read((HEAD + "{'text': 'Two'}]}").replace(sound, Objects.requireNonNullElse(faulty, ""))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLessonTooLargeForTheHeapIsRefused() throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("large.lesson.json"),
                "{\"format\": \"pauliscope-lesson\", \"version\": 1, \"pages\": [" + "{},".repeat(10_000_000) + "{}]}");
        assertThat(SmallHeap.linesOf(512, Reader.class, List.of(file.toString())))
                .singleElement()
                .asString()
                .contains("The lesson has too many values", "limit");
    }

    static final class Reader {
        public static void main(String[] files) {
            System.out.println(catchThrowable(() -> LessonFile.read(Path.of(files[0]))));
        }
    }
}
