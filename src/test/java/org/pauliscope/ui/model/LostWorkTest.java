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
        workbench.editor.setWeight(ROOT_Z, weight);
        drain();
    }

    /** Another window opens the file, and saves this weight in it. */
    private void saveElsewhere(double weight) {
        Workbench first = workbench;
        workbench = new Workbench(background::add, foreground::add, new Preferences(folder.resolve("other")), this);
        workbench.opening.file(saved());
        drain();
        edit(weight);
        assertThat(workbench.saving.save()).isTrue();
        workbench = first;
    }

    private Notices.Notice banner() {
        return workbench.notices.banner.get();
    }

    private void press(String label) {
        Notices.Notice shown = banner();
        workbench.notices.banner.set(null);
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
        workbench.saving.save();
        edit(0.55);
        assertThat(workbench.saving.save())
                .as("its own earlier save raises no question")
                .isTrue();
        saveElsewhere(0.6);
        edit(0.7);

        answers.add(Answer.CANCEL);
        assertThat(workbench.saving.save()).isFalse();
        assertThat(weightIn(saved())).isEqualTo(0.6);
        assertThat(workbench.saving.unsaved.get()).isTrue();

        answers.add(Answer.DISCARD);
        assertThat(workbench.saving.save()).isTrue();
        assertThat(weightIn(saved())).isEqualTo(0.7);

        saveElsewhere(0.8);
        assertThat(workbench.saving.unsaved.get()).isFalse();
        answers.add(Answer.CANCEL);
        workbench.saving.save();
        assertThat(workbench.saving.unsaved.get())
                .as("its work is in no file now")
                .isTrue();
        answers.add(Answer.SAVE);
        chosen.add(folder.resolve("mine.pauliscope"));
        assertThat(workbench.saving.save()).isTrue();
        assertThat(List.of(weightIn(saved()), weightIn(folder.resolve("mine.pauliscope"))))
                .containsExactly(0.8, 0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "search-ref", "ics", "split"})
    void aFinishedSearchIsWork(String method) throws IOException {
        workbench.showMethod(Methods.LDF);
        drain();
        assertThat(workbench.saving.unsaved.get()).as("a quick method").isFalse();
        workbench.showMethod(Methods.byId(method));
        drain();
        answers.add(Answer.CANCEL);
        assertThat(workbench.saving.mayClose()).isFalse();
        Variant copy = BenchFile.read(recoveryCopies().get(0)).bench().active();
        assertThat(copy.stopped()).isFalse();
        assertThat(copy.diagram().isSameAs(workbench.editor.diagram())).isTrue();
        workbench.saving.save();
        drain();
        start();
        workbench.opening.file(saved());
        drain();
        assertThat(workbench.saving.unsaved.get()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSaveDuringASearchDoesNotHoldItsResult(boolean begun) {
        workbench.opening.sample(Samples.byId("lih"));
        drain();
        workbench.search(Methods.SEARCH);
        while (begun && workbench.editor.diagram() == null) {
            step();
        }
        workbench.saving.save();
        assertThat(workbench.saving.unsaved.get()).isFalse();
        drain();
        assertThat(workbench.saving.unsaved.get()).isTrue();
    }

    @Test
    void choicesOutliveACrashAndAnotherWindow() {
        Preferences otherWindow = new Preferences(folder.resolve("home"));
        workbench.preferences.dark.set(true);
        assertThat(new Preferences(folder.resolve("home")).dark.get()).isTrue();
        workbench.comparison.chart(Methods.LBCS, false);
        otherWindow.put("width", 1500);
        otherWindow.save();
        start();
        assertThat(workbench.preferences.dark.get()).isTrue();
        assertThat(workbench.comparison.charted.get()).doesNotContain(Methods.LBCS);
        assertThat(workbench.preferences.number("width", 0)).isEqualTo(1500);
    }

    @Test
    void aSearchThatTookAWhileOutlivesAnotherMethod() {
        workbench.opening.sample(Samples.byId("lih"));
        drain();
        workbench.search(Methods.SEARCH);
        drain();
        for (Method method : List.of(Methods.DD, Methods.LDF)) {
            workbench.showMethod(method);
            drain();
        }
        assertThat(names()).containsExactly("Search", "LDF");
        assertThat(workbench.saving.unsaved.get()).isTrue();
    }

    @Test
    void aFileThatWasDeletedIsWrittenAgainUnasked() throws IOException {
        edit(0.5);
        workbench.saving.save();
        Files.delete(saved());
        assertThat(workbench.saving.save()).isTrue();
        assertThat(weightIn(saved())).isEqualTo(0.5);
    }

    @Test
    void restoredWorkKnowsItsFileAndWhatThatHeld() throws IOException {
        edit(0.5);
        workbench.saving.save();
        edit(0.7);
        saveElsewhere(0.6);
        crashAndRestore();
        drain();
        assertThat(workbench.saving.file.get()).isEqualTo(saved());
        assertThat(workbench.saving.unsaved.get()).isTrue();
        answers.add(Answer.DISCARD);
        workbench.saving.save();
        assertThat(answers).isEmpty();
        assertThat(weightIn(saved())).isEqualTo(0.7);
        assertThat(Files.readString(saved())).doesNotContain("recoveryOf");
    }

    @Test
    void everyCopyIsOfferedByNameAndTimeAndNoneGoesUnasked() throws IOException {
        edit(0.5);
        workbench.saving.save();
        edit(0.7);
        Path copies = folder.resolve("home/recovery");
        Path older = Files.move(recoveryCopies().get(0), folder.resolve("1-1.pauliscope"));
        start();
        workbench.opening.open(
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

        workbench.opening.offerRecovery();
        assertThat(banner().text()).contains("“Typed", "chain”", "copy 1 of 3").doesNotContain("\n");
        press("Next copy");
        assertThat(banner().text()).contains(saved().toString(), "4 March 2020 at 15:06", "copy 2 of 3");
        answers.add(Answer.CANCEL);
        press("Discard…");
        assertThat(deletions).singleElement().asString().contains("4 March 2020");
        assertThat(older).exists();
        press("Restore");
        assertThat(workbench.editor.diagram().weight(ROOT_Z)).isEqualTo(0.7);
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
