package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.bench.Variant;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.model.Model;

/** The ways in which work could be lost: a second window, a finished search, a crash. */
class LostWorkTest extends WorkbenchFixture {
    private final List<String> deletions = new ArrayList<>();

    @Override
    public Answer aboutChanged(Path file) {
        return answers.remove();
    }

    @Override
    public boolean mayDelete(String work) {
        deletions.add(work);
        return answers.remove() == Answer.DISCARD;
    }

    @Override
    public Optional<Path> fileToSave(String purpose, String suggestedName, String extension) {
        return chosen.isEmpty() ? super.fileToSave(purpose, suggestedName, extension) : Optional.of(chosen.remove());
    }

    private Path saved() {
        return folder.resolve("saved.pauliscope");
    }

    private static double weightIn(Path file) {
        return BenchFile.read(file).bench().active().diagram().weight(ROOT_Z);
    }

    private void edit(double weight) {
        bench.editor.setWeight(ROOT_Z, weight);
        drain();
    }

    /** Another window opens the file, and saves this weight in it. */
    private void saveElsewhere(double weight) {
        Workbench first = bench;
        bench = new Workbench(background::add, foreground::add, new Preferences(folder.resolve("other")), this);
        bench.opening.file(saved());
        drain();
        edit(weight);
        assertThat(bench.saving.save()).isTrue();
        bench = first;
    }

    private Notices.Notice banner() {
        return bench.notices.banner.get();
    }

    private void press(String label) {
        Notices.Notice shown = banner();
        bench.notices.banner.set(null);
        shown.choices().stream()
                .filter(choice -> choice.label().equals(label))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
        drain();
    }

    @Test
    void savingAsksBeforeItReplacesAnotherWindowsWork() {
        edit(0.5);
        bench.saving.save();
        edit(0.55);
        assertThat(bench.saving.save())
                .as("its own earlier save raises no question")
                .isTrue();
        saveElsewhere(0.6);
        edit(0.7);

        answers.add(Answer.CANCEL);
        assertThat(bench.saving.save()).isFalse();
        assertThat(weightIn(saved())).isEqualTo(0.6);
        assertThat(bench.saving.unsaved.get()).isTrue();

        answers.add(Answer.DISCARD);
        assertThat(bench.saving.save()).isTrue();
        assertThat(weightIn(saved())).isEqualTo(0.7);

        saveElsewhere(0.8);
        assertThat(bench.saving.unsaved.get()).isFalse();
        answers.add(Answer.CANCEL);
        bench.saving.save();
        assertThat(bench.saving.unsaved.get()).as("its work is in no file now").isTrue();
        answers.add(Answer.SAVE);
        chosen.add(folder.resolve("mine.pauliscope"));
        assertThat(bench.saving.save()).isTrue();
        assertThat(List.of(weightIn(saved()), weightIn(folder.resolve("mine.pauliscope"))))
                .containsExactly(0.8, 0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "search-ref", "ics", "split"})
    void aFinishedSearchIsWork(String method) throws IOException {
        bench.showMethod(Methods.LDF);
        drain();
        assertThat(bench.saving.unsaved.get()).as("a quick method").isFalse();
        bench.showMethod(Methods.byId(method));
        drain();
        answers.add(Answer.CANCEL);
        assertThat(bench.saving.mayClose()).isFalse();
        Variant copy = BenchFile.read(recoveryCopies().get(0)).bench().active();
        assertThat(copy.stopped()).isFalse();
        assertThat(copy.diagram().isSameAs(bench.editor.diagram())).isTrue();
        bench.saving.save();
        drain();
        start();
        bench.opening.file(saved());
        drain();
        assertThat(bench.saving.unsaved.get()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSaveDuringASearchDoesNotHoldItsResult(boolean begun) {
        bench.opening.sample(Samples.byId("lih"));
        drain();
        bench.search(Methods.SEARCH);
        while (begun && bench.editor.diagram() == null) {
            step();
        }
        bench.saving.save();
        assertThat(bench.saving.unsaved.get()).isFalse();
        drain();
        assertThat(bench.saving.unsaved.get()).isTrue();
    }

    @Test
    void choicesOutliveACrashAndAnotherWindow() {
        Preferences otherWindow = new Preferences(folder.resolve("home"));
        bench.preferences.dark.set(true);
        assertThat(new Preferences(folder.resolve("home")).dark.get()).isTrue();
        bench.comparison.chart(Methods.LBCS, false);
        otherWindow.put("width", 1500);
        otherWindow.save();
        start();
        assertThat(bench.preferences.dark.get()).isTrue();
        assertThat(bench.comparison.charted.get()).doesNotContain(Methods.LBCS);
        assertThat(bench.preferences.number("width", 0)).isEqualTo(1500);
    }

    @Test
    void aSearchThatTookAWhileOutlivesAnotherMethod() {
        bench.opening.sample(Samples.byId("lih"));
        drain();
        bench.search(Methods.SEARCH);
        drain();
        for (Method method : List.of(Methods.DD, Methods.LDF)) {
            bench.showMethod(method);
            drain();
        }
        assertThat(names()).containsExactly("Search", "LDF");
        assertThat(bench.saving.unsaved.get()).isTrue();
    }

    @Test
    void aFileThatWasDeletedIsWrittenAgainUnasked() throws IOException {
        edit(0.5);
        bench.saving.save();
        Files.delete(saved());
        assertThat(bench.saving.save()).isTrue();
        assertThat(weightIn(saved())).isEqualTo(0.5);
    }

    @Test
    void restoredWorkKnowsItsFileAndWhatThatHeld() throws IOException {
        edit(0.5);
        bench.saving.save();
        edit(0.7);
        saveElsewhere(0.6);
        crashAndRestore();
        drain();
        assertThat(bench.saving.file.get()).isEqualTo(saved());
        assertThat(bench.saving.unsaved.get()).isTrue();
        answers.add(Answer.DISCARD);
        bench.saving.save();
        assertThat(answers).isEmpty();
        assertThat(weightIn(saved())).isEqualTo(0.7);
        assertThat(Files.readString(saved())).doesNotContain("recoveryOf");
    }

    @Test
    void everyCopyIsOfferedByNameAndTimeAndNoneGoesUnasked() throws IOException {
        edit(0.5);
        bench.saving.save();
        edit(0.7);
        Path copies = folder.resolve("home/recovery");
        Path older = Files.move(recoveryCopies().get(0), folder.resolve("1-1.pauliscope"));
        start();
        bench.opening.open(
                new Document("Typed\nchain", Document.of(Model.ISING, 3, false).reading()), true);
        drain();
        Files.move(recoveryCopies().get(0), copies.resolve("1-2.pauliscope"));
        older = Files.move(older, copies.resolve(older.getFileName()));
        Files.setLastModifiedTime(
                older,
                FileTime.from(LocalDateTime.of(2020, 3, 4, 15, 6)
                        .atZone(ZoneId.systemDefault())
                        .toInstant()));
        Files.setLastModifiedTime(
                Files.writeString(copies.resolve("1-3.pauliscope"), "{\"pauliscopeWork"), FileTime.fromMillis(1000));
        start();

        bench.opening.offerRecovery();
        assertThat(banner().text()).contains("“Typed", "chain”", "copy 1 of 3").doesNotContain("\n");
        press("Next copy");
        assertThat(banner().text()).contains(saved().toString(), "4 March 2020 at 15:06", "copy 2 of 3");
        answers.add(Answer.CANCEL);
        press("Discard…");
        assertThat(deletions).singleElement().asString().contains("4 March 2020");
        assertThat(older).exists();
        press("Restore");
        assertThat(bench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.7);
        assertThat(banner().text()).contains("a damaged workspace", "copy 2 of 2");
        press("Restore");
        assertThat(banner().text()).contains("is damaged", "1-3.pauliscope");
        press("Back");
        answers.add(Answer.DISCARD);
        press("Discard…");
        assertThat(banner().text()).contains("“Typed").doesNotContain("copy 1");
        assertThat(recoveryCopies()).hasSize(2);
    }
}
