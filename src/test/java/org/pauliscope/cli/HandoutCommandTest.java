package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.practice.Exercise;
import org.pauliscope.practice.Question;

class HandoutCommandTest extends CommandFixture {
    private String text(String name) throws IOException {
        try (PDDocument document = Loader.loadPDF(folder.resolve(name).toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void theWorksheetAsksWhatTheWindowAsksAndOnlyTheKeyAnswers() throws IOException {
        succeed("handout --random 1 -o @sheet.pdf");
        succeed("handout --random 1 --answers -o @key.pdf");

        List<Question> questions = Exercise.random(1).questions();
        assertThat(text("sheet.pdf").replace(" ", ""))
                .containsSubsequence(questions.stream()
                        .map(question -> question.prompt().replace(" ", ""))
                        .toList());
        List<String> numbers = questions.stream()
                .filter(question -> question.answer().contains("."))
                .map(Question::answer)
                .toList();
        assertThat(numbers).containsExactly("0.48", "0.185", "0.556", "0.352");
        assertThat(text("key.pdf")).contains(numbers);
        assertThat(text("sheet.pdf")).doesNotContain(numbers).doesNotContain("0.52", "0.815");
    }

    @ParameterizedTest
    @CsvSource({"a4, 595.3, 841.9", "letter, 612, 792"})
    void everyPageHasThePapersSize(String paper, float width, float height) throws IOException {
        succeed("handout samples/h2-jw.txt -o @h.pdf --paper " + paper);

        try (PDDocument document = Loader.loadPDF(folder.resolve("h.pdf").toFile())) {
            assertThat(document.getPages()).hasSize(4).allSatisfy(page -> {
                assertThat(page.getMediaBox().getWidth()).isCloseTo(width, within(0.1f));
                assertThat(page.getMediaBox().getHeight()).isCloseTo(height, within(0.1f));
            });
        }
    }

    @Test
    void theConstructionsOptionsAndTheFilesNameCarryOver() throws IOException {
        Files.copy(Path.of("samples/identity-rules.txt"), folder.resolve("(a)\\b<c>\t.txt"));
        succeed("handout @(a)\\b<c>\t.txt --no-reduce --answers -o @k.pdf");

        assertThat(text("k.pdf")).contains("(a)\\b<c> .txt", "rule 1", "rule 2", "rule 3");
    }

    @ParameterizedTest
    @CsvSource({
        "samples/lih.fcidump -o @h.pdf, 1, 630 terms",
        "samples/h2-jw.txt -o @h.png, 2, .pdf",
        "-o @h.pdf, 2, either FILE or --random",
        "samples/h2-jw.txt --random 3 -o @h.pdf, 2, either FILE or --random",
        "samples/bell-pair.lesson.json -o @h.pdf, 1, is a lesson"
    })
    void aRefusalNamesItsCause(String call, int status, String cause) {
        assertThat(run("handout " + call)).isEqualTo(status);
        assertThat(err.toString()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
