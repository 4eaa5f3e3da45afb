package org.pauliscope.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.Threads;
import org.pauliscope.ui.input.EntryPicker;
import org.pauliscope.ui.model.Prompts;

/** Asks the user with dialogs and the platform's file choosers. */
class DialogPrompts implements Prompts {
    private static final int UNNOTICED_MILLIS = 80;

    private final Stage main;
    private @Nullable File folder;

    DialogPrompts(Stage main) {
        this.main = main;
    }

    /** The dialog that is asking, if there is one. */
    private Window owner() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(main);
    }

    private Dialog<ButtonType> question(String title, String text) {
        Label label = Controls.paragraph(text);
        label.setPrefWidth(420);
        return Dialogs.of(owner(), title, label, "Cancel");
    }

    @Override
    public Answer aboutUnsaved(String title, String loss) {
        return answer(
                question("Save your work?", "Save “" + title + "” as a workspace first? " + loss),
                "unsaved",
                "Save",
                "Discard");
    }

    @Override
    public Answer aboutChanged(Path file) {
        return answer(
                question(
                        "The file has changed",
                        file.getFileName()
                                + " has been changed elsewhere since this window opened or saved it. Replacing it loses those changes."),
                "changed",
                "Save as…",
                "Replace");
    }

    @Override
    public boolean mayDelete(String work) {
        return confirm(
                question("Discard this work?", "Delete the only copy of " + work + "? This cannot be undone."),
                "delete-work",
                "Delete",
                false);
    }

    @Override
    public void waitFor(String activity, Runnable work) {
        CompletableFuture<Void> running = CompletableFuture.runAsync(
                work, task -> Threads.named("waiting").newThread(task).start());
        // A dialog that closed at once would only flicker.
        if (!running.thenApply(result -> true)
                .completeOnTimeout(false, UNNOTICED_MILLIS, TimeUnit.MILLISECONDS)
                .join()) {
            Dialog<ButtonType> dialog = question("One moment", activity);
            var unused = running.whenCompleteAsync((result, failure) -> dialog.close(), Platform::runLater);
            dialog.showAndWait();
        }
    }

    private static Answer answer(Dialog<ButtonType> dialog, String id, String save, String discard) {
        focusFirst(dialog, Dialogs.button(dialog, id + "-save", save, true, () -> dialog.setResult(ButtonType.YES)));
        Dialogs.button(dialog, id + "-discard", discard, false, () -> dialog.setResult(ButtonType.NO));
        ButtonType pressed = dialog.showAndWait().orElse(ButtonType.CANCEL);
        return pressed.equals(ButtonType.YES)
                ? Answer.SAVE
                : pressed.equals(ButtonType.NO) ? Answer.DISCARD : Answer.CANCEL;
    }

    private static boolean confirm(Dialog<ButtonType> dialog, String id, String text, boolean usual) {
        Dialogs.button(dialog, id, text, usual, () -> dialog.setResult(ButtonType.YES));
        focusFirst(
                dialog,
                dialog.getDialogPane()
                        .lookupButton(dialog.getDialogPane().getButtonTypes().get(usual ? 1 : 0)));
        return dialog.showAndWait().filter(ButtonType.YES::equals).isPresent();
    }

    /** Otherwise the leftmost button has the focus, and Space would destroy something. */
    private static void focusFirst(Dialog<ButtonType> dialog, Node button) {
        dialog.setOnShown(event -> Platform.runLater(button::requestFocus));
    }

    @Override
    public Optional<Path> fileToOpen(String purpose) {
        return ask(chooser(purpose)::showOpenDialog);
    }

    @Override
    public List<Path> filesToOpen(String purpose) {
        List<File> all = new ArrayList<>();
        ask(owner -> {
            all.addAll(Objects.requireNonNullElse(chooser(purpose).showOpenMultipleDialog(owner), List.of()));
            return all.isEmpty() ? null : all.get(0);
        });
        return all.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> fileToSave(String purpose, String suggestedName, String extension) {
        return chooseTarget(purpose, suggestedName, extension).flatMap(chosen -> {
            if (chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
                return Optional.of(chosen);
            }
            // The chooser asked about the name that was typed, not about this one.
            Path completed = Path.of(chosen + "." + extension);
            return !Files.exists(completed) || mayReplace(completed) ? Optional.of(completed) : Optional.empty();
        });
    }

    Optional<Path> chooseTarget(String purpose, String suggestedName, String extension) {
        FileChooser chooser = chooser(purpose);
        chooser.setInitialFileName(suggestedName + "." + extension);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("." + extension + " files", "*." + extension));
        return ask(chooser::showSaveDialog);
    }

    private boolean mayReplace(Path file) {
        return confirm(
                question("Replace the file?", file.getFileName() + " already exists. Replace it?"),
                "replace-file",
                "Replace",
                true);
    }

    @Override
    public Optional<String> entry(String fileName, List<String> keys) {
        return EntryPicker.ask(main, fileName, keys);
    }

    @Override
    public Optional<QubitOrder> qubitOrder(Reading reading) {
        return QubitOrderDialog.ask(owner(), reading);
    }

    @Override
    public Optional<IntegralOptions> integralOptions(String reason, IntegralOptions tried) {
        return IntegralsDialog.ask(
                main, Controls.identified(Controls.paragraph(reason, "problem"), "integrals-problem"), tried, 4);
    }

    @Override
    public Optional<IntegralOptions> integralOptions(Reading open, IntegralOptions current) {
        ElectronSector sector = Objects.requireNonNull(open.hamiltonian().sector());
        String now = "Now " + Numbers.count(sector.up() + sector.down(), "electron") + " in "
                + Numbers.count(sector.orbitals(), "orbital") + " take "
                + open.hamiltonian().qubits() + " qubits. An active space leaves out orbitals that hardly change.";
        return IntegralsDialog.ask(
                main, Controls.paragraph(now, "text-muted"), current, Math.max(1, sector.orbitals() - 1));
    }

    private FileChooser chooser(String purpose) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(purpose);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> ask(Function<Window, @Nullable File> chooser) {
        boolean maximised = main.isMaximized();
        double width = main.getWidth();
        File chosen = chooser.apply(owner());
        if (maximised) {
            // Under GTK a chooser takes a maximised window back to its small size, and tells of it late.
            PauseTransition wait = new PauseTransition(Duration.millis(250));
            wait.setOnFinished(event -> {
                if (main.getWidth() < width) {
                    main.setMaximized(false);
                    main.setMaximized(true);
                }
            });
            wait.play();
        }
        if (chosen != null) {
            folder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
