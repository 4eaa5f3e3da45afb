package org.pauliscope.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Notices;
import org.pauliscope.ui.model.Study;

/** What was understood of the input, and what is running, with a way to stop it. */
final class StatusLine extends StatusBar {
    private final Jobs jobs;
    private final Notices notices;

    private final Label message = Controls.identified(new Label(), "status");

    private final Button stop;
    private final Button resume;
    private final PauseTransition patience = new PauseTransition(Duration.millis(200));
    private boolean slow;

    StatusLine(Study study, Jobs jobs, Notices notices) {
        setText("");
        this.jobs = jobs;
        this.notices = notices;

        getStyleClass().add("status-line");
        Label input = Controls.identified(new Label(), "input-summary");
        stop = Controls.smallButton("stop", "Stop", jobs::stop);
        resume = Controls.smallButton("resume", "Resume", jobs::resume);
        getLeftItems().add(input);
        getRightItems().add(Controls.row(message, stop, resume));
        message.setPadding(new Insets(0, 0, 0, 8));
        Controls.follow(
                () -> {
                    Document document = study.document();
                    Hamiltonian hamiltonian = document.hamiltonian();
                    input.setText(String.join(
                            "   ·   ",
                            document.reading().format(),
                            Numbers.count(hamiltonian.qubits(), "qubit"),
                            Numbers.count(hamiltonian.terms().size(), "term"),
                            "constant " + Numbers.brief(hamiltonian.constant()),
                            "order: "
                                    + (document.reading().order() == QubitOrder.UNKNOWN
                                            ? "not stated"
                                            : document.reading().order().description())
                                    + (document.reading().orderGuessed() ? " (a guess)" : "")));
                },
                study.subject);
        // Work that is over in a moment is not worth a flicker.
        patience.setOnFinished(event -> {
            slow = true;
            update();
        });
        Controls.follow(this::update, jobs.activity, jobs.fraction, jobs.resumable, notices.status);
    }

    private void update() {

        if (jobs.activity.get().isEmpty()) {
            patience.stop();
            slow = false;
        } else if (!slow) {
            patience.play();
        }
        boolean stopped = !slow && jobs.resumable.get();
        message.setText(
                slow
                        ? jobs.activity.get() + "…"
                        : stopped ? "Stopped, so some values are missing." : notices.status.get());
        // At 0 the bar is hidden.
        setProgress(!slow ? 0 : jobs.fraction.get() < 0 ? -1 : Math.max(0.01, jobs.fraction.get()));
        Controls.setShown(stop, slow);
        Controls.setShown(resume, stopped);
    }
}
