package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.pauliscope.format.workspace.BenchFile;

class BackgroundSavingTest extends WorkbenchFixture {
    private double savedWeight() {
        return BenchFile.read(folder.resolve("saved.pauliscope"))
                .bench()
                .active()
                .diagram()
                .weight(ROOT_Z);
    }

    private void editAndStartSaving() {
        workbench.editor.setWeight(ROOT_Z, 0.4);
        drain();
        assertThat(workbench.saving.saveInBackground(false)).isTrue();
    }

    @Test
    void nothingIsWrittenOnTheInterfaceThread() throws IOException {
        editAndStartSaving();
        assertThat(folder.resolve("saved.pauliscope")).doesNotExist();
        assertThat(workbench.saving.unsaved.get()).isTrue();

        background.remove().run();
        assertThat(savedWeight()).isEqualTo(0.4);
        drain();
        assertThat(workbench.saving.unsaved.get()).isFalse();
        assertThat(recoveryCopies()).isEmpty();
    }

    @Test
    void anEditDuringTheSavingStaysUnsaved() throws IOException {
        editAndStartSaving();
        workbench.editor.setWeight(ROOT_Z, 0.6);
        drain();

        assertThat(savedWeight()).isEqualTo(0.4);
        assertThat(workbench.saving.unsaved.get()).isTrue();
        assertThat(recoveryCopies()).hasSize(1);
    }

    @Test
    void closingWaitsForTheSavingAndAsksNothing() {
        editAndStartSaving();

        assertThat(workbench.saving.mayClose()).isTrue();
        assertThat(savedWeight()).isEqualTo(0.4);
    }

    @Test
    void aFailureIsToldAndTheWorkStaysUnsaved() throws IOException {
        Files.createDirectory(folder.resolve("saved.pauliscope"));
        editAndStartSaving();
        drain();

        assertThat(workbench.notices.banner.get().text()).contains("it is a folder");
        assertThat(workbench.saving.unsaved.get()).isTrue();
    }
}
