package org.pauliscope.ui.input;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.HamiltonianFile;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.task.Failures;
import org.pauliscope.task.Note;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.ReadingChoices;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.WindowRemedies;
import org.pauliscope.ui.model.Workbench;

/** Takes a typed or pasted Hamiltonian, and shows what it understands as the text changes. Its text outlives a Cancel. */
public final class TextDialog {
    private static final String INVITATION = """
            Type or paste a Hamiltonian, such as

            0.5 XX + 0.3 ZI

            Output from Qiskit, OpenFermion, PennyLane, Cirq and others, tables, matrices, JSON, LaTeX and FCIDUMP \
            are all understood.""";
    private static final int EXCERPT = 28;

    private final Opening opening;
    private final Lane lane;
    private final TextArea text = Controls.styled(Controls.identified(new TextArea(), "hamiltonian-text"), "mono");
    private final CheckBox flip = Controls.identified(new CheckBox("Flip the qubit order"), "flip-order");
    private final ReadingPreview preview = new ReadingPreview();
    private final Label excerpt = Controls.identified(Controls.styled(new Label(), "mono", "excerpt"), "fault-place");
    private final Button goToFault;
    private final Dialog<ButtonType> dialog;
    private final Button open;

    /** Absent where the text holds several operators. */
    private @Nullable Reading understood;

    private int faultAt;

    /** With the readings that the user has chosen for this text. */
    private ReadOptions options = ReadOptions.DEFAULT;

    private final ReadingChoices readings = new ReadingChoices(format -> {
        options = options.withFormat(format.id());
        read();
    });

    public TextDialog(Workbench workbench, Window owner) {
        opening = workbench.opening;
        lane = workbench.jobs.lane(Lane.Kind.QUIET);
        text.setAccessibleText("The Hamiltonian as text");
        text.setPrefSize(520, 380);
        VBox.setVgrow(text, Priority.ALWAYS);
        goToFault = Controls.smallButton("go-to-fault", "Go there", this::selectFault);
        HBox faultRow = Controls.row(excerpt, Controls.spacer(), goToFault);
        faultRow.setMinHeight(40);
        VBox left = new VBox(8, text, faultRow, readings, flip);
        HBox.setHgrow(left, Priority.ALWAYS);
        dialog = Dialogs.of(owner, "Type or paste a Hamiltonian", new HBox(14, left, preview), "Cancel");
        open = Dialogs.button(dialog, "open-text", "Open", true, this::open);
        text.textProperty().addListener((property, old, now) -> {
            options = ReadOptions.DEFAULT;
            readings.clear();
        });
        Controls.follow(this::read, text.textProperty(), flip.selectedProperty());
    }

    /** Shows it with this text, or with its last text when this is empty. */
    public void show(String initial) {
        if (!initial.isEmpty()) {
            text.setText(initial);
            flip.setSelected(false);
        }
        dialog.show();
    }

    private void read() {
        String source = text.getText();
        ReadOptions chosen = options;

        open.setDisable(true);
        if (source.isBlank()) {
            lane.cancel();
            markFault(source, null);
            preview.showText(INVITATION, false);
            return;
        }
        lane.run(
                "",
                job -> {
                    // A pause in the typing, so that a long text is not read at every key.
                    job.pause(120);
                    job.report("", -1);
                    return HamiltonianFile.parse("", source, chosen, job);
                },
                opened -> {
                    Reading reading = flip.isSelected() ? opened.reading().mirrored() : opened.reading();
                    understood = opened.keys().size() > 1 ? null : reading;
                    open.setDisable(false);
                    markFault(source, null);
                    preview.show(reading);
                    readings.show(reading.notes(), chosen.formats());
                },
                failure -> {
                    Note cause = Failures.note(failure);
                    readings.show(List.of(cause), chosen.formats());
                    if (cause.callsFor(Remedy.Action.CHOOSE_OPERATOR)) {
                        understood = null;
                        open.setDisable(false);
                        markFault(source, null);
                        preview.showText(
                                "There are several operators here: " + Quotes.some(cause.values())
                                        + ". Open asks which.",
                                false);
                        return;
                    }
                    markFault(
                            source, failure instanceof FormatException located && located.line() > 0 ? located : null);
                    preview.showText(WindowRemedies.text(failure), true);
                });
    }

    /** Quotes the faulty line, with a caret under the place. */
    private void markFault(String source, @Nullable FormatException fault) {
        excerpt.setVisible(fault != null);
        goToFault.setVisible(fault != null);
        if (fault == null) {
            return;
        }
        int lineStart = 0;
        for (int line = 1; line < fault.line() && source.indexOf('\n', lineStart) >= 0; line++) {
            lineStart = source.indexOf('\n', lineStart) + 1;
        }
        int lineEnd = source.indexOf('\n', lineStart) < 0 ? source.length() : source.indexOf('\n', lineStart);
        faultAt = Math.min(lineEnd, lineStart + Math.max(0, fault.column() - 1));
        int from = Math.max(lineStart, faultAt - EXCERPT);
        String prefix = fault.line() + ": ";
        excerpt.setText(prefix
                + source.substring(from, Math.min(lineEnd, faultAt + EXCERPT / 2))
                        .replace('\t', ' ') + "\n" + " ".repeat(prefix.length() + faultAt - from) + "^");
    }

    private void selectFault() {
        text.requestFocus();
        text.selectRange(faultAt, Math.min(text.getLength(), faultAt + 1));
    }

    private void open() {
        if (understood == null) {
            dialog.close();
            opening.typed(text.getText(), flip.isSelected());
        } else if (opening.open(new Document("Typed Hamiltonian", understood), true)) {
            dialog.close();
        }
    }
}
