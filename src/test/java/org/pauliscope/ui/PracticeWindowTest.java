package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.practice.Exercise;
import org.pauliscope.practice.Handout;
import org.pauliscope.practice.Question;
import org.pauliscope.ui.practice.PracticePicture;

class PracticeWindowTest extends WindowFixture {
    private void begin() {
        click("#lessons");
        click("#lesson-practice");
    }

    /** Clicks the first place of the picture that stands for this answer. */
    private void point(Question question, String answer) {
        await("the question's picture", () -> picture(question) != null);
        await(
                "the picture to rest",
                () -> !lookup("#practice-picture").<PracticePicture>query().isGliding());
        settle();
        DiagramPicture picture = fx(() -> picture(question));
        Region area = lookup("#practice-picture").query();
        clickOn(fx(() -> IntStream.iterate(0, y -> y < area.getHeight(), y -> y + 4)
                .boxed()
                .flatMap(y -> IntStream.iterate(0, x -> x < area.getWidth(), x -> x + 4)
                        .mapToObj(x -> new Point2D(x, y)))
                .filter(at -> Stream.of(at.add(-3, -3), at.add(3, 3))
                        .allMatch(near -> question.answerAt(picture, near.getX(), near.getY())
                                .equals(Optional.of(answer))))
                .findFirst()
                .map(area::localToScreen)
                .orElseThrow()));
        settle();
    }

    private DiagramPicture picture(Question question) {
        DiagramPicture picture =
                (DiagramPicture) lookup("#practice-picture").query().getUserData();
        return picture != null
                        && picture.frame().caption().isEmpty()
                        && picture.frame().diagram().isSameAs(question.posed().diagram())
                ? picture
                : null;
    }

    @Test
    void aRunIsAnsweredInThePictureAndByTyping() {
        begin();
        choose("#practice-source", "A random Hamiltonian");
        List<Question> questions = Exercise.random(1).questions();

        for (Question question : questions) {
            assertThat(text("#practice-prompt")).isEqualTo(question.prompt());
            assertThat(text("#practice-working")).isEmpty();
            switch (question.kind()) {
                case STRING, VERTEX -> point(question, question.answer());
                case RULE -> click("#practice-rule-" + question.answer());
                case WEIGHT, ZETA ->
                    enter("#practice-answer", question.answer().equals("0.48") ? "6/12.5" : question.answer());
            }
            assertThat(text("#practice-remark")).isEqualTo("Right.");
            assertThat(text("#practice-working"))
                    .isEqualTo(question.solved().caption().replace('\u00a0', ' '));
            if (questions.indexOf(question) < questions.size() - 1) {
                keys(KeyCode.ENTER);
            }
        }
        assertThat(text("#practice-score")).isEqualTo("Finished: 8 of 8 right at once.");
        assertThat(fx(workbench.editor.canUndo::get)).isFalse();
    }

    @Test
    void aWrongAnswerGetsAHintAndThenTheStepAndClosingForgetsNothing() {
        begin();
        enter("#practice-answer", "no idea");
        assertThat(text("#practice-remark")).contains("not in the list");
        enter("#practice-answer", "xxyy");
        assertThat(text("#practice-remark")).startsWith("XXYY is compatible with 0 others, and one string is with 9.");
        enter("#practice-answer", "IZII");
        assertThat(text("#practice-remark")).isEqualTo("The answer is ZIII.");
        assertThat(text("#practice-working")).contains("9 partners");
        click("#practice-next");

        click("#close-dialog");
        begin();
        assertThat(text("#practice-position")).startsWith("Question 2 of");
    }

    @Test
    void aLargeHamiltonianGivesWayToARandomOneWhoseHandoutIsSaved() throws IOException {
        openSample("lih");
        begin();
        chosen.add(folder.resolve("key.pdf"));
        click("#handout");
        click("#handout-key-letter");

        assertThat(Files.readAllBytes(folder.resolve("key.pdf")))
                .isEqualTo(Handout.pdf(Exercise.random(1), Handout.Paper.LETTER, true));
        choose("#practice-source", "The open Hamiltonian");
        assertThat(text("#practice-prompt")).contains("630 terms");
    }
}
