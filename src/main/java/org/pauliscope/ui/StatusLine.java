package org.pauliscope.ui;

import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.pauliscope.figure.Numbers;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Workbench;

/** What was understood of the input, and what is running, with a way to stop it. */
final class StatusLine extends HBox {
    private final Workbench bench;
    private final Label message = Controls.identified(new Label(), "status");
    private final ProgressBar progress = Controls.styled(new ProgressBar(0), "medium");
    private final Button stop;
    private final Button resume;
    private final PauseTransition patience = new PauseTransition(Duration.millis(200));
    private boolean slow;

    StatusLine(Workbench bench) {
        super(8);
        this.bench = bench;
        Jobs jobs = bench.jobs;
        getStyleClass().add("status-line");
        Label input = Controls.identified(new Label(), "input-summary");
        stop = Controls.styled(Controls.button("stop", "Stop", jobs::stop), "small");
        resume = Controls.styled(Controls.button("resume", "Resume", jobs::resume), "small");
        progress.setAccessibleText("Progress");
        getChildren().addAll(input, Controls.spacer(), message, progress, stop, resume);
        Controls.follow(
                () -> {
                    Document document = bench.study.document();
                    Hamiltonian hamiltonian = document.hamiltonian();
                    input.setText(String.join(
                            "   ·   ",
                            document.reading().format(),
                            Numbers.count(hamiltonian.qubits(), "qubit"),
                            Numbers.count(hamiltonian.terms().size(), "term"),
                            "constant " + Numbers.brief(hamiltonian.constant()),
                            "order: " + document.reading().order().description()
                                    + (document.reading().orderGuessed() ? " (a guess)" : "")));
                },
                bench.study.subject);
        // Work that is over in a moment is not worth a flicker.
        patience.setOnFinished(event -> {
            slow = true;
            update();
        });
        Controls.follow(this::update, jobs.activity, jobs.fraction, jobs.resumable, bench.notices.status);
    }

    private void update() {
        Jobs jobs = bench.jobs;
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
                        : stopped ? "Stopped, so some figures are missing." : bench.notices.status.get());
        // A hidden bar must not go on animating.
        progress.setProgress(slow ? jobs.fraction.get() : 0);
        Controls.setShown(progress, slow);
        Controls.setShown(stop, slow);
        Controls.setShown(resume, stopped);
    }
}
